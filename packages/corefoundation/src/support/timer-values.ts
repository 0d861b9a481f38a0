// Gives a timer's date, interval and tolerance back exactly as they were given. Converting them to
// the runtime's milliseconds rounds, and cuts extreme dates off, so the originals are kept here.
import type { Timer } from 'threadloop';
import {
  type CFAbsoluteTime,
  type CFTimeInterval,
  fromAbsoluteTime,
  toAbsoluteTime,
  toDate,
  toSeconds,
  toSecondsSince2001,
} from './clock.js';

type Duration = 'interval' | 'tolerance';

interface Given {
  /** `time` is what the date became. Once the timer shows another, the date is out of date. */
  fire?: { date: Date | CFAbsoluteTime; time: number };
  interval?: CFTimeInterval;
  tolerance?: CFTimeInterval;
}

const given = new WeakMap<Timer, Given>();

export function noteFireDate(timer: Timer, date: Date | CFAbsoluteTime): void {
  const copy = typeof date === 'number' ? date : new Date(date);
  given.set(timer, { ...given.get(timer), fire: { date: copy, time: timer.nextFireTime } });
}

export function noteDuration(timer: Timer, name: Duration, seconds: CFTimeInterval): void {
  given.set(timer, { ...given.get(timer), [name]: seconds });
}

function givenDate(timer: Timer): Date | CFAbsoluteTime | undefined {
  const fire = given.get(timer)?.fire;
  return fire?.time === timer.nextFireTime ? fire.date : undefined;
}

export function fireDateOf(timer: Timer): Date {
  const date = givenDate(timer);
  if (date === undefined) return toDate(timer.nextFireTime);
  return typeof date === 'number' ? fromAbsoluteTime(date) : new Date(date);
}

export function absoluteFireTimeOf(timer: Timer): CFAbsoluteTime {
  const date = givenDate(timer);
  if (date === undefined) return toAbsoluteTime(timer.nextFireTime);
  return typeof date === 'number' ? date : toSecondsSince2001(date);
}

export function durationOf(timer: Timer, name: Duration): CFTimeInterval {
  const seconds = given.get(timer)?.[name];
  return seconds !== undefined && seconds * 1000 === timer[name] ? seconds : toSeconds(timer[name]);
}
