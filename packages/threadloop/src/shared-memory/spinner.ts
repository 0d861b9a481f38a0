// Waiting without sleeping, for as long as that pays.
//
// An answer that comes within microseconds is far cheaper to spin for than to sleep for. But when
// the other thread is slow, idle or short of a core, a spin is wasted and may be the very thing that
// holds it up. So each failure in a row doubles the number of waits that go straight to sleep.
import { availableParallelism } from 'node:os';
import { now } from '../base/platform.js';

const SPIN_MS = 0.05;
const POLLS_PER_CLOCK_READ = 16;
const MAX_PENALTY = 256;

export class Spinner {
  readonly #source: { hasInput(): boolean };
  readonly #hasSpareCore = availableParallelism() > 1;
  #penalty = 0;
  #waitsToSkip = 0;

  constructor(source: { hasInput(): boolean }) {
    this.#source = source;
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

  #poll(): boolean {
    for (let i = 0; i < POLLS_PER_CLOCK_READ; i++) if (this.#source.hasInput()) return true;
    return false;
  }
}
