// One `performance.now()` for all threads, on a platform that starts it anew on each.
//
// A timer's date and a call's deadline pass between threads as readings of that clock, and users
// compare them with their own. So it is the thread's `performance` that is set, not a private clock.
import { performance } from 'node:perf_hooks';
import { getEnvironmentData, setEnvironmentData, threadId } from 'node:worker_threads';
import { engine } from './engine.js';

/** It names no build, since all copies of the package on a thread have the one clock. */
const KEY = 'threadloop.clock';
/** Two reckonings that are this close differ only by rounding and pauses. */
const AGREEMENT_MS = 100;

/** What a Worker inherits. Its getters are read as it is made. */
interface ParentClock {
  threadId: number;
  timeOrigin: number;
  reading: { now: number; wall: number };
}

export function joinCommonClock(): void {
  if (engine === 'node') return;
  const parent = getEnvironmentData(KEY) as ParentClock | undefined;
  if (parent?.threadId === threadId) return;
  if (parent !== undefined) setClock(parent);
  const now = performance.now.bind(performance);
  const own: ParentClock = {
    threadId,
    timeOrigin: performance.timeOrigin,
    get reading() {
      return { now: now(), wall: Date.now() };
    },
  };
  setEnvironmentData(KEY, own);
}

function setClock(parent: ParentClock): void {
  const lag = startOnClockOf(parent);
  const ownNow = performance.now.bind(performance);
  Object.defineProperties(performance, {
    now: { value: () => ownNow() + lag, configurable: true, writable: true },
    timeOrigin: { value: parent.timeOrigin, configurable: true },
  });
}

/**
 * The origins give it exactly, unless the system's time has been set, or the machine has slept, since
 * the process began. The parent's late reading is proof against that, but not against a faked `Date`.
 * Either fault leads far off, so the one to trust is nearer to when the Worker was made.
 */
function startOnClockOf({ timeOrigin, reading }: ParentClock): number {
  const byOrigin = performance.timeOrigin - timeOrigin;
  const byReading = performance.timeOrigin - reading.wall + reading.now;
  const errorOf = (start: number): number => Math.abs(start - reading.now);
  return errorOf(byOrigin) < errorOf(byReading) + AGREEMENT_MS ? byOrigin : byReading;
}
