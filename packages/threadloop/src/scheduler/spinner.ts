// Waiting without sleeping, for as long as that pays.
//
// An answer that comes soon is far cheaper to spin for than to sleep for. But when the other thread
// is slow, idle or short of a core, a spin is wasted and may be the very thing that holds it up. So a
// spin is short unless that thread is known to be on its way, and each failure in a row doubles the
// number of waits that go straight to sleep.

import { poller } from '../links/mail.js';
import { latestOutbox } from '../links/outbox.js';
import { now } from '../node/clock.js';
import { cores } from '../threads/tables.js';
import { slice } from './time-slice.js';

const SHORT_SPIN_MS = 0.05;
/** Some five times what a sleep costs, beyond which that is a small part of the wait. */
const LONG_SPIN_MS = 0.4;
const MAX_PENALTY = 16;
const MIN_STREAM_BATCH = 8;
const MAX_STREAM_BATCH = 200;
const HEAD_START_MS = 0.02;

const hasSpareCore = cores >= 2;

export class Spinner {
  /** Whether the latest wait of this kind was far too long to spin or block for. */
  wasLong = false;
  /** Set for a call after a quiet spell, whose receiver must wake first. */
  isPeerWaking = false;
  #penalty = 0;
  #waitsToSkip = hasSpareCore ? 0 : Infinity;

  /**
   * True as soon as there is input. False if it is time to sleep, or `deadline` has come. It
   * `mayLinger` if the thread has nothing else to wait for.
   */
  spin(deadline: number, mayLinger: boolean): boolean {
    const { isPeerWaking } = this;
    this.isPeerWaking = false;
    if (this.#waitsToSkip > 0) {
      this.#waitsToSkip--;
      return false;
    }
    // Input that is there already says nothing of whether spinning works.
    if (this.#penalty > 0 && poller.seemsToHaveInput()) return true;
    if (!poller.spin() && !this.#spinOn(deadline, mayLinger, isPeerWaking)) return false;
    this.#penalty = 0;
    return true;
  }

  #spinOn(deadline: number, mayLinger: boolean, isPeerWaking: boolean): boolean {
    const start = now();
    slice.stepsLeft = 0;
    if (spinUntil(Math.min(start + SHORT_SPIN_MS, deadline))) return true;
    const lingers = mayLinger && (isPeerWaking || isPeerRunning());
    if (lingers && spinUntil(Math.min(start + LONG_SPIN_MS, deadline))) return true;
    if (now() >= deadline) return false;
    this.#waitsToSkip = this.#penalty;
    // A long spin that fails has cost more, and is tried less often.
    this.#penalty = Math.min(this.#penalty * 2 + 1, lingers ? MAX_PENALTY * 8 : MAX_PENALTY);
    return false;
  }
}

export const replySpinner = new Spinner();
export const messageSpinner = new Spinner();

function spinUntil(time: number): boolean {
  while (now() < time) if (poller.spin()) return true;
  return false;
}

let writtenAtLastLook = 0;

/** Whether the thread that this one has just sent to has read that, and so has a core of its own. */
function isPeerRunning(): boolean {
  if (latestOutbox === undefined || latestOutbox.written === writtenAtLastLook) return false;
  writtenAtLastLook = latestOutbox.written;
  return latestOutbox.hasBeenRead(writtenAtLastLook);
}

/**
 * A reader that follows close behind a streaming writer keeps taking the cache lines that it is
 * about to fill, and slows both. So after a small batch of a stream it lets the writer get ahead.
 */
export function fallBehind(lastBatch: number): void {
  if (lastBatch < MIN_STREAM_BATCH || lastBatch > MAX_STREAM_BATCH) return;
  if (!hasSpareCore || !poller.seemsToHaveInput()) return;
  for (const until = now() + HEAD_START_MS; now() < until; );
}
