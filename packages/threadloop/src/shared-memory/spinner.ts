// Waiting without sleeping, for as long as that pays.
//
// An answer that comes within microseconds is far cheaper to spin for than to sleep for. But when
// the other thread is slow, idle or short of a core, a spin is wasted and may be the very thing that
// holds it up. So each failure in a row doubles the number of waits that go straight to sleep.
import { availableParallelism } from 'node:os';
import { now } from '../base/platform.js';

export const SPIN_MS = 0.05;
const POLLS_PER_CLOCK_READ = 128;
const MIN_STREAM_BATCH = 8;
const MAX_STREAM_BATCH = 200;
const HEAD_START_MS = 0.02;
const MAX_PENALTY = 256;

interface Watched {
  seemsToHaveInput(): boolean;
}

export class Spinner {
  readonly #source: Watched;
  readonly #hasSpareCore = availableParallelism() > 1;
  #penalty = 0;
  #waitsToSkip = 0;

  constructor(source: Watched) {
    this.#source = source;
  }

  /** Whether the next `spin` will give up at once. */
  get isResting(): boolean {
    return !this.#hasSpareCore || this.#waitsToSkip > 0;
  }

  /** True as soon as there is input. False if it is time to sleep, or `deadline` has come. */
  spin(deadline: number): boolean {
    if (!this.#hasSpareCore) return false;
    if (this.#waitsToSkip > 0) {
      this.#waitsToSkip--;
      return false;
    }
    let end = 0;
    while (!this.#poll()) {
      const time = now();
      if (time >= deadline) return false;
      end ||= time + SPIN_MS;
      if (time < end) continue;
      this.#waitsToSkip = this.#penalty;
      this.#penalty = Math.min(this.#penalty * 2 + 1, MAX_PENALTY);
      return false;
    }
    if (end !== 0) this.#penalty = 0;
    return true;
  }

  /**
   * A reader that follows close behind a streaming writer keeps taking the cache lines that it is
   * about to fill, and slows both. So after a small batch of a stream it lets the writer get ahead.
   */
  fallBehind(lastBatch: number): void {
    if (lastBatch < MIN_STREAM_BATCH || lastBatch > MAX_STREAM_BATCH || !this.#hasSpareCore) return;
    for (const until = now() + HEAD_START_MS; now() < until; );
  }

  #poll(): boolean {
    for (let i = 0; i < POLLS_PER_CLOCK_READ; i++) if (this.#source.seemsToHaveInput()) return true;
    return false;
  }
}
