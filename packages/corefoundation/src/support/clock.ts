// Converts between Apple's seconds and dates and the runtime's milliseconds.
import { types } from 'node:util';
import { badArgument, checkNumber } from './arguments.js';
import { wallClockOffset } from './wall-clock.js';

/** Seconds. */
export type CFTimeInterval = number;
/** Seconds since 2001-01-01 00:00 UTC. */
export type CFAbsoluteTime = number;
/**
 * Null is now. A function is called for its Date, so `distantFuture` works with or without
 * parentheses.
 */
export type DateArgument = Date | CFAbsoluteTime | (() => Date) | null;

export const REFERENCE_DATE = Date.UTC(2001, 0, 1);
export const DISTANT_PAST = Date.parse('0001-01-01T00:00:00Z');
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

export function toSecondsSince2001(date: Date): CFAbsoluteTime {
  return toSeconds(date.getTime() - REFERENCE_DATE);
}

export function fromAbsoluteTime(time: CFAbsoluteTime): Date {
  return dateWithinLimits(Math.round(REFERENCE_DATE + time * 1000));
}

export function dateWithinLimits(time: number): Date {
  return new Date(Math.min(Math.max(time, DISTANT_PAST), DISTANT_FUTURE));
}

export function readDate(argument: DateArgument, name: string): Date | CFAbsoluteTime {
  const date = typeof argument === 'function' ? argument() : argument;
  if (date === null) return new Date();
  const isDate = types.isDate(date) || typeof date === 'number';
  if (isDate && !Number.isNaN(Number(date))) return date;
  throw badArgument(name, 'a valid Date, a CFAbsoluteTime or null', date);
}

/** The same instant on the `performance.now()` clock. */
export function toLoopTime(date: Date | CFAbsoluteTime): number {
  const time =
    typeof date === 'number' ? (date - origin) * 1000 : date.getTime() - wallClockOffset();
  return clamp(time, -FOREVER);
}

export function toDate(loopTime: number): Date {
  return new Date(Math.round(loopTime + wallClockOffset()));
}

/** Negative for a date that has passed. `Date.now()` rounds down, so a wait never ends early. */
export function millisecondsFromNow(argument: DateArgument, name: string): number {
  if (argument === null) return 0;
  const date = readDate(argument, name);
  if (typeof date === 'number') return toLoopTime(date) - performance.now();
  return date.getTime() - Date.now();
}

export function millisecondsUntil(date: DateArgument, name: string): number {
  return clamp(millisecondsFromNow(date, name), 0);
}
