// NSTimer. Its handles are those of CFRunLoopTimer, so the functions of either work on both.
import { RunLoop, Timer } from 'threadloop';
import { CFRunLoopTimerGetInterval, CFRunLoopTimerSetNextFireDate } from '../core/timer.js';
import { badArgument } from '../support/arguments.js';
import {
  type CFTimeInterval,
  type DateArgument,
  toDate,
  toLoopTime,
  toMilliseconds,
} from '../support/clock.js';
import { bindSelector, type Selector, type Target, withTarget } from '../support/selectors.js';

/** What a timer calls, in each of the forms that Cocoa has, and in the first without its target. */
export type TimerAction =
  | [target: Target, selector: Selector<Timer>, userInfo: unknown, repeats: boolean]
  | [selector: Selector<Timer>, userInfo: unknown, repeats: boolean]
  | [invocation: (timer: Timer) => void, repeats: boolean]
  | [repeats: boolean, block: (timer: Timer) => void];

/** Cocoa's stand-in for an interval of 0, which would mean "once" to the runtime. */
const SHORTEST_INTERVAL = 0.1;

const callouts = new WeakMap<Timer, (timer: Timer) => void>();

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
  const timer = new Timer<unknown>(callout, { at, interval: repeats ? interval : 0, userInfo });
  callouts.set(timer, callout);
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
  return createTimer(toLoopTime(date, 'date'), interval, action);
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
  const callout = callouts.get(timer);
  if (!callout) throw badArgument('timer', 'an NSTimer that this thread made', timer);
  if (!timer.isValid) return;
  try {
    callout(timer);
  } finally {
    if (timer.interval === 0) timer.invalidate();
  }
}

export function fireDate(timer: Timer): Date {
  return toDate(timer.nextFireTime);
}

export const setFireDate = CFRunLoopTimerSetNextFireDate;
export const timeInterval = CFRunLoopTimerGetInterval;

export const NSTimer = { initWithFireDate, scheduledTimerWithTimeInterval, timerWithTimeInterval };

export { initWithFireDate as timerWithFireDate, scheduledTimerWithTimeInterval as scheduledTimer };
