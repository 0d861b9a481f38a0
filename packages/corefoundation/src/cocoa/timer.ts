// NSTimer. Its handles are those of CFRunLoopTimer, so the functions of either work on both.
import { RunLoop, type Timer } from 'threadloop';
import {
  CFRunLoopTimerGetInterval,
  CFRunLoopTimerGetTolerance,
  CFRunLoopTimerSetNextFireDate,
  CFRunLoopTimerSetTolerance,
} from '../core/timer.js';
import { badArgument } from '../support/arguments.js';
import {
  type CFTimeInterval,
  type DateArgument,
  readDate,
  toLoopTime,
  toMilliseconds,
} from '../support/clock.js';
import { bindSelector, type Selector, type Target, withTarget } from '../support/selectors.js';
import { CFRunLoopTimer } from '../support/timer-handle.js';
import { fireDateOf, noteDuration, noteFireDate } from '../support/timer-values.js';

/** What a timer calls, in each of the forms that Cocoa has, and in the first without its target. */
export type TimerAction =
  | [target: Target, selector: Selector<Timer>, userInfo: unknown, repeats: boolean]
  | [selector: Selector<Timer>, userInfo: unknown, repeats: boolean]
  | [invocation: (timer: Timer) => void, repeats: boolean]
  | [repeats: boolean, block: (timer: Timer) => void];

/** Cocoa's stand-in for an interval of 0, which would mean "once" to the runtime. */
const SHORTEST_INTERVAL = 0.1;

function readAction(action: unknown[]) {
  const args = typeof action[0] === 'boolean' ? action.toReversed() : action;
  const [target, selector, ...rest] = withTarget(args);
  const lacksUserInfo = rest.length === 1 && typeof rest[0] === 'boolean';
  const [userInfo = null, repeats] = lacksUserInfo ? [null, ...rest] : rest;
  return { callout: bindSelector(target, selector), userInfo, repeats };
}

function createTimer(at: number, seconds: CFTimeInterval, action: TimerAction): Timer {
  const interval = toMilliseconds(seconds, 'interval') || SHORTEST_INTERVAL;
  const { callout, userInfo, repeats } = readAction(action);
  const timer = new CFRunLoopTimer({ callout, userInfo }, at, repeats ? interval : 0);
  noteDuration(timer, 'interval', seconds);
  return timer;
}

/** Makes a timer that is in no mode yet. */
export function timerWithTimeInterval(interval: CFTimeInterval, ...action: TimerAction): Timer {
  return createTimer(performance.now() + toMilliseconds(interval, 'interval'), interval, action);
}

/** Makes a timer that is in no mode yet, and fires first at `date`. */
export function initWithFireDate(
  date: DateArgument,
  interval: CFTimeInterval,
  ...action: TimerAction
): Timer {
  const first = readDate(date, 'date');
  const timer = createTimer(toLoopTime(first), interval, action);
  noteFireDate(timer, first);
  return timer;
}

/** Makes a timer in the default mode of the current loop. */
export function scheduledTimerWithTimeInterval(
  interval: CFTimeInterval,
  ...action: TimerAction
): Timer {
  const timer = timerWithTimeInterval(interval, ...action);
  RunLoop.current.add(timer);
  return timer;
}

/** Calls out now. A repeating timer keeps its dates, and any other turns invalid. */
export function fire(timer: Timer): void {
  if (!(timer instanceof CFRunLoopTimer)) {
    throw badArgument('timer', 'an NSTimer that this thread made', timer);
  }
  timer.fire();
}

export function fireDate(timer: Timer): Date {
  return fireDateOf(timer);
}

export const setFireDate = CFRunLoopTimerSetNextFireDate;
export const timeInterval = CFRunLoopTimerGetInterval;
export const tolerance = CFRunLoopTimerGetTolerance;
export const setTolerance = CFRunLoopTimerSetTolerance;

export const NSTimer = { initWithFireDate, scheduledTimerWithTimeInterval, timerWithTimeInterval };

export { initWithFireDate as timerWithFireDate, scheduledTimerWithTimeInterval as scheduledTimer };
