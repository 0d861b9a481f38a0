// NSThread.
import { spawn, Thread } from 'threadloop';
import { badArgument } from '../support/arguments.js';
import {
  type CFTimeInterval,
  type DateArgument,
  millisecondsUntil,
  toMilliseconds,
} from '../support/clock.js';
import { type Selector, withoutColon } from '../support/selectors.js';

/**
 * Starts a thread whose whole life is one call: the export `selector` of the module `toTarget`.
 * A function stands for the export of its name.
 */
export function detachNewThreadSelector<A>(
  selector: Selector<A>,
  toTarget: URL | string,
  withObject?: A,
): Thread {
  const entry = typeof selector === 'function' ? selector.name : withoutColon(selector);
  if (!entry) throw badArgument('selector', 'the name of an export', selector);
  if (typeof toTarget !== 'string' && !(toTarget instanceof URL)) {
    throw badArgument('toTarget', 'the URL or path of the module that exports it', toTarget);
  }
  return spawn(toTarget, { entry, data: withObject });
}

export function currentThread(): Thread {
  return Thread.current;
}

export function mainThread(): Thread {
  return Thread.main;
}

export function isMainThread(thread: Thread<unknown> = Thread.current): boolean {
  return thread === Thread.main;
}

/** A thread can name only itself. */
export function setName(name: string): void;
export function setName(thread: Thread<unknown>, name: string): void;
export function setName(...args: [string] | [Thread<unknown>, string]): void {
  const [thread, name] = args.length === 1 ? [Thread.current, ...args] : args;
  if (!(thread instanceof Thread)) throw badArgument('thread', 'a Thread', thread);
  thread.name = name;
}

export function isExecuting(thread: Thread<unknown> = Thread.current): boolean {
  return thread.isAlive;
}

export function isFinished(thread: Thread<unknown> = Thread.current): boolean {
  return !thread.isAlive;
}

/** Nobody notifies this word, so a wait on it ends only by its timeout. */
const silence = new Int32Array(new SharedArrayBuffer(4));

function sleep(milliseconds: number): void {
  const end = performance.now() + milliseconds;
  for (let left = milliseconds; left > 0; left = end - performance.now()) {
    Atomics.wait(silence, 0, 0, left);
  }
}

/** Blocks this thread. Its loop does not run meanwhile. */
export function sleepForTimeInterval(seconds: CFTimeInterval): void {
  sleep(toMilliseconds(seconds, 'seconds'));
}

export function sleepUntilDate(date: DateArgument): void {
  sleep(millisecondsUntil(date, 'date'));
}

export const NSThread = {
  currentThread,
  detachNewThreadSelector,
  isMainThread,
  mainThread,
  sleepForTimeInterval,
  sleepUntilDate,
};
