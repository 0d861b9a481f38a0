// NSObject's perform methods.
import { performOnThread, RunLoop, Thread } from 'threadloop';
import { type CFTimeInterval, toMilliseconds } from '../support/clock.js';
import { type Modes, modesOption } from '../support/modes.js';
import {
  bindSelector,
  type Selector,
  type Target,
  withoutColon,
  withTarget,
} from '../support/selectors.js';

/**
 * `selector` names one of the thread's selectors, or is a function that is sent as source. Gives
 * its result if `waitUntilDone`, and else a promise of it. Default modes: the common ones.
 */
export function performSelectorOnThread<A>(
  selector: Selector<A>,
  thread: Thread<unknown>,
  withObject?: A,
  waitUntilDone = false,
  modes?: Modes,
): unknown {
  return performOnThread(thread as Thread, withoutColon(selector), {
    args: [withObject as A],
    waitUntilDone: Boolean(waitUntilDone),
    ...modesOption(modes),
  });
}

export function performSelectorOnMainThread<A>(
  selector: Selector<A>,
  withObject?: A,
  waitUntilDone = false,
  modes?: Modes,
): unknown {
  return performSelectorOnThread(selector, Thread.main, withObject, waitUntilDone, modes);
}

type Delayed<A> = [selector: Selector<A>, withObject: A, delay: CFTimeInterval, inModes?: Modes];

/** Performs on this thread, in a later pass. Default modes: the default one. */
export function performSelectorAfterDelay<A>(...args: Delayed<A>): void;
export function performSelectorAfterDelay<A>(target: Target, ...args: Delayed<A>): void;
export function performSelectorAfterDelay(...args: unknown[]): void {
  const [target, selector, withObject, delay, modes] = withTarget(args);
  RunLoop.current.performAfter(
    toMilliseconds(delay as number, 'delay'),
    bindSelector(target, selector),
    { target, argument: withObject ?? null, ...modesOption(modes as Modes) },
  );
}

type Match = [selector?: Selector | null, object?: unknown];

/**
 * Cancels this thread's delayed performs for a target: all, those of a selector, or those of a
 * selector and an object. Returns how many.
 */
export function cancelPreviousPerformRequestsWithTarget(...args: Match): number;
export function cancelPreviousPerformRequestsWithTarget(target: Target, ...args: Match): number;
export function cancelPreviousPerformRequestsWithTarget(...args: unknown[]): number {
  const [target, selector, ...object] = withTarget(args);
  if (selector === undefined || selector === null)
    return RunLoop.current.cancelPerforms({ target });
  return RunLoop.current.cancelPerforms({
    target,
    fn: bindSelector(target, selector),
    ...(object.length > 0 && { argument: object[0] ?? null }),
  });
}

export {
  cancelPreviousPerformRequestsWithTarget as cancelPreviousPerformRequests,
  cancelPreviousPerformRequestsWithTarget as cancelPreviousPerformRequestsWithTargetSelectorObject,
  performSelectorAfterDelay as performSelectorWithObjectAfterDelay,
  performSelectorAfterDelay as performSelectorWithObjectAfterDelayInModes,
};
