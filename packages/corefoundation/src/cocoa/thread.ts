// NSThread.
import { spawn, Thread } from 'threadloop';
import { badArgument } from '../support/arguments.js';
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

export const NSThread = { currentThread, detachNewThreadSelector, isMainThread, mainThread };
