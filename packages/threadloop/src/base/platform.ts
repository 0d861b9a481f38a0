// Node's clock and timers, taken at load so that a test's fake timers leave the runtime alone.
import { performance } from 'node:perf_hooks';
import timers from 'node:timers';

/** Whether the runtime is in a `vm` context, whose `Object`, `Error` and the rest are not Node's. */
export const isSandboxed = !(timers.setTimeout instanceof Function);

export const now: () => number = performance.now.bind(performance);
export const { setTimeout, clearTimeout, setImmediate } = timers;
export const { nextTick } = process;

/** Node would run a timer with a longer delay at once. */
const MAX_NODE_DELAY = 2 ** 31 - 1;

/** A Node timer for about `time`. It can fire before then, so its callback checks the clock. */
export function setTimerFor(time: number, callback: () => void): NodeJS.Timeout {
  return setTimeout(callback, Math.min(Math.max(Math.ceil(time - now()), 1), MAX_NODE_DELAY));
}

/** Lets the event loop run for a moment, for code that polls. */
export function pause(): Promise<void> {
  return new Promise((resume) => setTimeout(resume, 1));
}

/** Makes `error` an uncaught exception without unwinding the caller. */
export function throwUncaught(error: unknown): void {
  nextTick(() => {
    throw error;
  });
}
