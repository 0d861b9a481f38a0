// Node's real clock and timers, so that a test's fake timers leave the runtime alone.
import { createHook } from 'node:async_hooks';
import { performance } from 'node:perf_hooks';
import timers from 'node:timers';
import { joinCommonClock } from './platforms/common-clock.js';
import { nodeGlobals } from './sandbox.js';

type Timers = Pick<typeof timers, 'setTimeout' | 'clearTimeout' | 'setImmediate'>;

joinCommonClock();

/** @sinonjs/fake-timers marks the global that it fakes, and hides the real method of this one too. */
const clock: typeof performance =
  'clock' in nodeGlobals.performance ? Object.getPrototypeOf(performance) : performance;

export const now: () => number = clock.now.bind(performance);
export const { setTimeout, clearTimeout, setImmediate } = areFaked() ? rebuildTimers() : timers;
/** The fake of @sinonjs/fake-timers, which jest and vitest use too, leads to the real one. */
export const nextTick: typeof process.nextTick =
  Reflect.get(nodeGlobals.process.nextTick, 'clock')?._nextTick ?? nodeGlobals.process.nextTick;

/** By @sinonjs/fake-timers, or by `node:test`. Any other wrapper, such as an agent's, is used as it is. */
function areFaked(): boolean {
  const isFake = (fn: { name: string }): boolean => 'clock' in fn || fn.name.startsWith('bound #');
  return [timers.setTimeout, timers.setImmediate].some(isFake);
}

/** Fakes replace the functions of `node:timers`, but not its classes, which Node goes on using itself. */
function rebuildTimers(): Timers {
  // biome-ignore lint/suspicious/noExplicitAny: Node does not export these classes.
  const classes: Record<string, any> = {};
  const hook = createHook({
    init(_id, type, _trigger, resource) {
      classes[type] = resource.constructor;
    },
  }).enable();
  new (process.getBuiltinModule('node:net').Socket)().setTimeout(1).setTimeout(0);
  process.getBuiltinModule('node:timers/promises').scheduler.yield();
  hook.disable();
  const { Timeout, Immediate } = classes;
  if (Timeout === undefined || Immediate === undefined) return timers;
  type Callback = (...args: unknown[]) => void;
  return {
    setTimeout: (callback: Callback, delay: number, ...args: unknown[]) =>
      new Timeout(callback, delay, args, false, true).refresh(),
    clearTimeout: (timer: NodeJS.Timeout | undefined) => void timer?.close(),
    setImmediate: (callback: Callback, ...args: unknown[]) => new Immediate(callback, args),
  } as Timers;
}

/** jest's jsdom sandbox has none. */
export const structuredClone: typeof globalThis.structuredClone = (value, options) =>
  nodeGlobals.structuredClone(value, options);

/** Node would run a timer with a longer delay at once. */
const MAX_NODE_DELAY = 2 ** 31 - 1;

const ownTimers = new WeakSet<NodeJS.Timeout>();

/** A Node timer for about `time`. It can fire before then, so its callback checks the clock. */
export function setTimerFor(time: number, callback: () => void): NodeJS.Timeout {
  const delay = Math.min(Math.max(Math.ceil(time - now()), 1), MAX_NODE_DELAY);
  const timer = setTimeout(callback, delay);
  ownTimers.add(timer);
  return timer;
}

/** Whether `setTimerFor` made it. Such a timer goes on working while its thread drains. */
export function isOwnTimer(timer: NodeJS.Timeout): boolean {
  return ownTimers.has(timer);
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
