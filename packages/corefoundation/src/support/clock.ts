// Converts between Apple's seconds and dates and the runtime's milliseconds.
import { badArgument, checkNumber } from './arguments.js';

/** Seconds. */
export type CFTimeInterval = number;
/** Seconds since 2001-01-01 00:00 UTC. */
export type CFAbsoluteTime = number;
/** A function is called for its Date, so `distantFuture` works with or without parentheses. */
export type DateArgument = Date | CFAbsoluteTime | (() => Date);

export const REFERENCE_DATE = Date.UTC(2001, 0, 1);
export const DISTANT_FUTURE = Date.UTC(4001, 0, 1);

/** C programs say "never" with DBL_MAX or infinity. Cutting those off keeps sums finite. */
const FOREVER = DISTANT_FUTURE - REFERENCE_DATE;

const origin: CFAbsoluteTime = (performance.timeOrigin - REFERENCE_DATE) / 1000;

function clamp(milliseconds: number, lowest: number): number {
  return Math.min(Math.max(milliseconds, lowest), FOREVER);
}

/** A negative duration counts as none, as in Core Foundation. */
export function toMilliseconds(seconds: CFTimeInterval, name: string): number {
  checkNumber(seconds, name, 'a number of seconds');
  return clamp(seconds * 1000, 0);
}

export function toSeconds(milliseconds: number): CFTimeInterval {
  return milliseconds / 1000;
}

export function toAbsoluteTime(loopTime: number): CFAbsoluteTime {
  return origin + toSeconds(loopTime);
}

/** The same instant on the `performance.now()` clock. */
export function toLoopTime(date: DateArgument, name: string): number {
  if (typeof date === 'function') return toLoopTime(date(), name);
  const time =
    date instanceof Date ? performance.now() + (date.getTime() - Date.now()) : fromAbsolute(date);
  if (Number.isNaN(time)) throw badArgument(name, 'a valid Date or a CFAbsoluteTime', date);
  return clamp(time, -FOREVER);
}

function fromAbsolute(time: unknown): number {
  return typeof time === 'number' ? (time - origin) * 1000 : Number.NaN;
}

export function toDate(loopTime: number): Date {
  return new Date(Math.round(Date.now() + (loopTime - performance.now())));
}

export function millisecondsUntil(date: DateArgument, name: string): number {
  return Math.max(toLoopTime(date, name) - performance.now(), 0);
}
