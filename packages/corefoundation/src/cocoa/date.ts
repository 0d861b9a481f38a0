// NSDate: a JavaScript Date.
import { checkNumber } from '../support/arguments.js';
import { type CFTimeInterval, DISTANT_FUTURE, toSeconds } from '../support/clock.js';

const DISTANT_PAST = Date.parse('0001-01-01T00:00:00Z');

export function distantFuture(): Date {
  return new Date(DISTANT_FUTURE);
}

export function distantPast(): Date {
  return new Date(DISTANT_PAST);
}

/** Rounds up to a Date's whole milliseconds. */
export function dateWithTimeIntervalSinceNow(seconds: CFTimeInterval): Date {
  checkNumber(seconds, 'seconds', 'a number of seconds');
  const time = Math.ceil(Date.now() + seconds * 1000);
  return new Date(Math.min(Math.max(time, DISTANT_PAST), DISTANT_FUTURE));
}

export function timeIntervalSinceNow(date: Date): CFTimeInterval {
  return toSeconds(date.getTime() - Date.now());
}

export const NSDate = {
  date: (): Date => new Date(),
  dateWithTimeIntervalSinceNow,
  distantFuture,
  distantPast,
};
