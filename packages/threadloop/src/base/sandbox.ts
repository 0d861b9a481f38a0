// jest runs each test file in a sandbox: a `vm` context with its own globals, and its own `process`,
// which never exits. One real thread runs many of them in turn.
import channels, { type ChannelListener } from 'node:diagnostics_channel';
import timers from 'node:timers';
import { runInThisContext } from 'node:vm';

/** jest gives this to each CommonJS module that it loads. */
declare const jest: { isEnvironmentTornDown?(): boolean } | undefined;

/** jest announces the end of a sandbox to nobody, so it is asked this often. */
const END_CHECK_MS = 100;

/** The thread's real globals, whatever a sandbox has replaced or left out. */
export const nodeGlobals: typeof globalThis = runInThisContext('globalThis');
export const isSandboxed = nodeGlobals !== globalThis;

/** Calls `cleanUp` soon after jest has finished with this test file. Elsewhere it does nothing. */
export function onSandboxEnd(cleanUp: () => void): void {
  const hasEnded = typeof jest === 'object' ? jest.isEnvironmentTornDown : undefined;
  if (hasEnded === undefined) return;
  const timer = timers.setInterval(() => {
    if (!hasEnded()) return;
    timers.clearInterval(timer);
    cleanUp();
  }, END_CHECK_MS);
  timer.unref();
}

/** A diagnostics channel belongs to the real thread, and would keep a finished sandbox in memory. */
export function subscribe(name: string, listener: ChannelListener): void {
  channels.subscribe(name, listener);
  onSandboxEnd(() => channels.unsubscribe(name, listener));
}
