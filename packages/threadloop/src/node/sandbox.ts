// jest runs each test file in a sandbox: a `vm` context with its own globals, and its own `process`,
// which never exits. One real thread runs many of them in turn.
import channels, { type ChannelListener } from 'node:diagnostics_channel';
import timers from 'node:timers';
import { runInThisContext } from 'node:vm';

/** jest gives this to each CommonJS module that it loads, and load-runtime.ts passes it on. */
declare const jest: { isEnvironmentTornDown?(): boolean } | undefined;

/**
 * jest announces the end of a sandbox to nobody, so it is asked this often. `--detectOpenHandles`
 * allows 30 ms before it reports what is left.
 */
const END_CHECK_MS = 10;

/** The thread's real globals, whatever a sandbox has replaced or left out. */
export const nodeGlobals: typeof globalThis = runInThisContext('globalThis');
export const isSandboxed = nodeGlobals !== globalThis;

const hasEnded = typeof jest === 'object' ? jest.isEnvironmentTornDown : undefined;
const cleanUps: (() => void)[] = [];

/** For what the real thread holds, and would keep running or in memory after the sandbox's end. */
export function onSandboxEnd(cleanUp: () => void): void {
  if (isSandboxed) cleanUps.push(cleanUp);
}

/**
 * Cleans up soon after jest has finished with this test file. `halt` must succeed first, so that no
 * callback of the finished tests hears of it.
 */
export function watchForSandboxEnd(halt: () => boolean): void {
  if (hasEnded === undefined) return;
  const timer = timers.setInterval(() => {
    if (!hasEnded() || !halt()) return;
    timers.clearInterval(timer);
    for (const cleanUp of cleanUps) cleanUp();
  }, END_CHECK_MS);
  timer.unref();
}

/** Subscribes to a diagnostics channel for as long as the sandbox lasts, if this is one. */
export function subscribe(name: string, listener: ChannelListener): void {
  // The next sandbox can start before this one's end has been noticed.
  const whileItLasts: ChannelListener = (...args) => hasEnded?.() || listener(...args);
  channels.subscribe(name, whileItLasts);
  onSandboxEnd(() => channels.unsubscribe(name, whileItLasts));
}
