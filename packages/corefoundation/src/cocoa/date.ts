// NSDate: a JavaScript Date.
import { checkNumber } from '../support/arguments.js';
import {
  type CFTimeInterval,
  type DateArgument,
  DISTANT_FUTURE,
  DISTANT_PAST,
  dateWithinLimits,
  millisecondsFromNow,
  toSeconds,
} from '../support/clock.js';

export function distantFuture(): Date {
  return new Date(DISTANT_FUTURE);
}

export function distantPast(): Date {
  return new Date(DISTANT_PAST);
}

/** Rounds up to a Date's whole milliseconds. */
export function dateWithTimeIntervalSinceNow(seconds: CFTimeInterval): Date {
  checkNumber(seconds, 'seconds', 'a number of seconds');
  return dateWithinLimits(Math.ceil(Date.now() + seconds * 1000));
}

export function timeIntervalSinceNow(date: DateArgument): CFTimeInterval {
  return toSeconds(millisecondsFromNow(date, 'date'));
}

export const NSDate = {
  date: (): Date => new Date(),
  dateWithTimeIntervalSinceNow,
  distantFuture,
  distantPast,
};
