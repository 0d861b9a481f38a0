// Waiting without sleeping, for as long as that pays.
//
// An answer that comes soon is far cheaper to spin for than to sleep for. But when the other thread
// is slow, idle or short of a core, a spin is wasted and may be the very thing that holds it up. So
// each failure in a row doubles the number of waits that go straight to sleep.
import { now } from '../base/platform.js';
import { poller } from '../links/mail.js';
import { cores } from '../threads/tables.js';

const MAX_PENALTY = 32;
const MIN_STREAM_BATCH = 8;
const MAX_STREAM_BATCH = 200;
const HEAD_START_MS = 0.02;

const hasSpareCore = cores >= 2;

export class Spinner {
  /** Whether the latest wait of this kind was far too long to spin or block for. */
  wasLong = false;
  readonly #limit: number;
  #penalty = 0;
  #waitsToSkip = hasSpareCore ? 0 : Infinity;

  constructor(limit: number) {
    this.#limit = limit;
  }

  /** True as soon as there is input. False if it is time to sleep, or `deadline` has come. */
  spin(deadline: number): boolean {
    if (this.#waitsToSkip > 0) {
      this.#waitsToSkip--;
      return false;
    }
    // Input that is there already says nothing of whether spinning works.
    if (this.#penalty > 0 && poller.seemsToHaveInput()) return true;
    const end = now() + this.#limit;
    if (poller.spinUntil(Math.min(end, deadline))) {
      this.#penalty = 0;
      return true;
    }
    if (end < deadline) {
      this.#waitsToSkip = this.#penalty;
      this.#penalty = Math.min(this.#penalty * 2 + 1, MAX_PENALTY);
    }
    return false;
  }
}

export const replySpinner = new Spinner(0.05);
export const messageSpinner = new Spinner(0.05);

/**
 * A reader that follows close behind a streaming writer keeps taking the cache lines that it is
 * about to fill, and slows both. So after a small batch of a stream it lets the writer get ahead.
 */
export function fallBehind(lastBatch: number): void {
  if (lastBatch < MIN_STREAM_BATCH || lastBatch > MAX_STREAM_BATCH || !hasSpareCore) return;
  if (poller.seemsToHaveInput()) for (const until = now() + HEAD_START_MS; now() < until; );
}
