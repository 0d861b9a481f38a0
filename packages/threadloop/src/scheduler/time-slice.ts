import { now } from '../node/clock.js';

const SLICE_MS = 1;
/** A sleep may go on past the slice, since the kernel sets a later timeout more cheaply. */
const SLEEP_LIMIT_MS = 1.9;
/** While steps are this quick, the clock is read only now and then. */
const QUICK_MS = 0.02;
const MAX_STRIDE = 16;

/** The time for which calls, replies and streams together may keep Node's event loop waiting. */
export class TimeSlice {
  /** Set when promise callbacks must run before the next handler does. */
  isCutShort = false;
  end = 0;
  sleepLimit = 0;
  lastReading = 0;
  #stride = 1;
  /** Until the clock is read again. Set it to 0 after a sleep, which may have been long. */
  stepsLeft = 0;

  /** Returns the time. */
  restart(): number {
    const time = now();
    this.lastReading = time;
    this.end = time + SLICE_MS;
    this.sleepLimit = time + SLEEP_LIMIT_MS;
    this.#stride = 1;
    this.stepsLeft = 0;
    return time;
  }

  /** Call it after each step of work. */
  isOver(): boolean {
    if (--this.stepsLeft > 0) return false;
    const time = now();
    if (time >= this.end) return true;
    const isQuick = time - this.lastReading < QUICK_MS;
    this.#stride = isQuick ? Math.min(this.#stride * 2, MAX_STRIDE) : 1;
    this.stepsLeft = this.#stride;
    this.lastReading = time;
    return false;
  }
}
