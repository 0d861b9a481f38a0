// NSRunLoop's performSelector:target:argument:order:modes:, and its two cancel methods.
import { Mode, Observer, type RunLoop, Thread, ThreadLoopError, Timer } from 'threadloop';
import { badArgument, checkNumber } from '../support/arguments.js';
import { loopMethod } from '../support/loop-method.js';
import { type Modes, modesOption } from '../support/modes.js';
import { bindSelector, type Selector, type Target, toTarget } from '../support/selectors.js';

interface Perform {
  target: object;
  method: (argument: unknown) => unknown;
  argument: unknown;
  /** Makes the call as a pass starts. A mode keeps its observers sorted by order. */
  observer: Observer;
  /** Is always due, so that the modes neither count as empty nor sleep before the call. */
  reminder: Timer;
}

const REMINDER_INTERVAL = 0.1;

const pending = new Set<Perform>();

function withdraw(perform: Perform): void {
  pending.delete(perform);
  perform.observer.invalidate();
  perform.reminder.invalidate();
}

function cancelWhere(matches: (perform: Perform) => boolean): number {
  const matching = [...pending].filter(matches);
  for (const perform of matching) withdraw(perform);
  return matching.length;
}

function checkOwn(loop: RunLoop): void {
  if (loop.thread === Thread.current) return;
  throw new ThreadLoopError(
    'ERR_WRONG_THREAD',
    "An ordered perform is only for the current thread's loop. Use performSelectorOnThread to reach another.",
  );
}

/** Performs once, at the start of the next pass in one of `modes`. The lowest `order` goes first. */
export const performSelectorTargetArgumentOrderModes = loopMethod(
  (loop, selector: Selector, to: Target, argument: unknown, order: number, modes?: Modes): void => {
    checkOwn(loop);
    checkNumber(order, 'order', 'a number');
    if (modes && !Array.isArray(modes)) throw badArgument('modes', 'an array or null', modes);
    const { modes: names = [Mode.default] } = modesOption(modes);
    const target = toTarget(to);
    const method = bindSelector(target, selector);
    const callOut = (): void => {
      withdraw(perform);
      // The mode may be empty now, and a pass sees that only if it does not sleep.
      loop.wakeUp();
      method(perform.argument);
    };
    const perform: Perform = {
      target,
      method,
      argument: argument ?? null,
      reminder: Timer.schedule(() => {}, { delay: 0, interval: REMINDER_INTERVAL, modes: names }),
      observer: new Observer(callOut, { activities: ['beforeTimers'], order }),
    };
    pending.add(perform);
    for (const mode of names) loop.add(perform.observer, mode);
  },
);

/** Returns how many it cancelled. */
export const cancelPerformSelectorTargetArgument = loopMethod(
  (loop, selector: Selector, target: Target, argument?: unknown): number => {
    checkOwn(loop);
    const owner = toTarget(target);
    const method = bindSelector(owner, selector);
    return cancelWhere(
      (perform) =>
        perform.target === owner &&
        perform.method === method &&
        Object.is(perform.argument, argument ?? null),
    );
  },
);

/** Returns how many it cancelled. */
export const cancelPerformSelectorsWithTarget = loopMethod((loop, target: Target): number => {
  checkOwn(loop);
  const owner = toTarget(target);
  return cancelWhere((perform) => perform.target === owner);
});

export {
  cancelPerformSelectorTargetArgument as cancelPerformSelector,
  performSelectorTargetArgumentOrderModes as performSelector,
};
