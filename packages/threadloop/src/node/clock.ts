// Node's clock and timers, taken at load so that a test's fake timers leave the runtime alone.
import { performance } from 'node:perf_hooks';
import timers from 'node:timers';
import { nodeGlobals } from './sandbox.js';

export const now: () => number = performance.now.bind(performance);
export const { setTimeout, clearTimeout, setImmediate } = timers;
export const { nextTick } = nodeGlobals.process;

/** jest's jsdom sandbox has none. */
export const structuredClone: typeof globalThis.structuredClone = (value, options) =>
  nodeGlobals.structuredClone(value, options);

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
