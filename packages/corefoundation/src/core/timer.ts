// CFRunLoopTimer: dates and intervals in seconds.
import type { Timer } from 'threadloop';
import { checkFunction } from '../support/arguments.js';
import {
  type CFAbsoluteTime,
  type CFTimeInterval,
  type DateArgument,
  readDate,
  toLoopTime,
  toMilliseconds,
} from '../support/clock.js';
import { type Context, copyContext, getContext } from '../support/context.js';
import { getNominalOrder, setNominalOrder } from '../support/order.js';
import { CFRunLoopTimer } from '../support/timer-handle.js';
import {
  absoluteFireTimeOf,
  durationOf,
  noteDuration,
  noteFireDate,
} from '../support/timer-values.js';
import type { CFAllocatorRef } from './base.js';

export type CFRunLoopTimerRef = Timer;
export type CFRunLoopTimerContext<I = unknown> = Context<I>;
export type CFRunLoopTimerCallBack<I = unknown> = (timer: Timer, info: I) => void;

/** An interval of 0 or less fires once. The context's `info` is also the timer's `userInfo`. */
export function CFRunLoopTimerCreate<I>(
  _allocator: CFAllocatorRef,
  fireDate: DateArgument,
  interval: CFTimeInterval,
  _flags: number,
  order: number,
  callout: CFRunLoopTimerCallBack<I>,
  context?: CFRunLoopTimerContext<I> | null,
): Timer {
  checkFunction(callout, 'callout');
  const copy = copyContext(context);
  const date = readDate(fireDate, 'fireDate');
  const timer = new CFRunLoopTimer(
    { callout: (fired) => callout(fired, copy.info), userInfo: copy.info, context: copy },
    toLoopTime(date),
    toMilliseconds(interval, 'interval'),
  );
  noteFireDate(timer, date);
  noteDuration(timer, 'interval', interval);
  setNominalOrder(timer, order);
  return timer;
}

export function CFRunLoopTimerCreateWithHandler(
  allocator: CFAllocatorRef,
  fireDate: DateArgument,
  interval: CFTimeInterval,
  flags: number,
  order: number,
  block: (timer: Timer) => void,
): Timer {
  checkFunction(block, 'block');
  return CFRunLoopTimerCreate(allocator, fireDate, interval, flags, order, (timer) => block(timer));
}

/** Gives 0 for an invalid timer. */
export function CFRunLoopTimerGetNextFireDate(timer: Timer): CFAbsoluteTime {
  return timer.isValid ? absoluteFireTimeOf(timer) : 0;
}

export function CFRunLoopTimerSetNextFireDate(timer: Timer, fireDate: DateArgument): void {
  const date = readDate(fireDate, 'fireDate');
  timer.nextFireTime = toLoopTime(date);
  if (timer.isValid) noteFireDate(timer, date);
}

export function CFRunLoopTimerGetInterval(timer: Timer): CFTimeInterval {
  return durationOf(timer, 'interval');
}

export function CFRunLoopTimerDoesRepeat(timer: Timer): boolean {
  return timer.interval > 0;
}

export function CFRunLoopTimerGetOrder(timer: Timer): number {
  return getNominalOrder(timer) ?? 0;
}

export function CFRunLoopTimerGetTolerance(timer: Timer): CFTimeInterval {
  return durationOf(timer, 'tolerance');
}

export function CFRunLoopTimerSetTolerance(timer: Timer, tolerance: CFTimeInterval): void {
  timer.tolerance = toMilliseconds(tolerance, 'tolerance');
  noteDuration(timer, 'tolerance', tolerance);
}

export function CFRunLoopTimerInvalidate(timer: Timer): void {
  timer.invalidate();
}

export function CFRunLoopTimerIsValid(timer: Timer): boolean {
  return timer.isValid;
}

export function CFRunLoopTimerGetContext(timer: Timer, context?: Context | null): Context {
  if (timer instanceof CFRunLoopTimer) return Object.assign(context ?? {}, timer.context);
  return getContext(timer, context);
}
