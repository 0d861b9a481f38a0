// Performs after a delay: timers that can be found again by what they were given.

import type { Loop } from '../loop/loop.js';
import { LoopTimer } from '../loop/timer.js';
import { now } from '../node/clock.js';

export interface DelayedPerform {
  target?: object;
  fn?: (argument: never) => void;
  argument?: unknown;
}

const pending = new Map<LoopTimer<unknown>, DelayedPerform>();

export function performAfter(
  loop: Loop,
  delay: number,
  perform: Required<Pick<DelayedPerform, 'fn'>> & DelayedPerform,
  modes: readonly string[],
): void {
  const callOutToDelayedPerform = (): void => {
    pending.delete(timer);
    Reflect.apply(perform.fn, perform.target, [perform.argument]);
  };
  const date = now() + Math.max(delay, 0);
  const timer = new LoopTimer<unknown>(loop, callOutToDelayedPerform, undefined, date, 0);
  pending.set(timer, perform);
  for (const mode of modes) loop.add(timer, mode);
}

/** A field that `match` has counts as given, also if it is an undefined `argument`. */
export function cancelPerforms(match: DelayedPerform): number {
  const before = pending.size;
  for (const [timer, { target, fn, argument }] of pending) {
    if (match.target !== undefined && match.target !== target) continue;
    if (match.fn !== undefined && match.fn !== fn) continue;
    if ('argument' in match && !Object.is(match.argument, argument)) continue;
    pending.delete(timer);
    timer.invalidate();
  }
  return before - pending.size;
}
