// The table of all threads that share this runtime.
//
//   words                       written by            holds
//   MAX_THREADS × SLOT_WORDS    see slot.ts
//   AWAKE                       see wake-word.ts      a bit for each thread that wants a core
//   CLAIMS                      any thread            how many rows have been tried, ever
//   MAX_THREADS × ERROR         who ends the thread   a length in bytes, then the error that ended it
//   2 × OUTLET_WORDS            see outlet.ts
import { OUTLET_WORDS, Outlet } from './outlet.js';
import { AWAKE, Slot } from './slot.js';
import { MAX_THREADS } from './slot-set.js';

const CLAIMS = AWAKE + 64;
const EXIT_ERRORS = CLAIMS + 32;
const EXIT_ERROR_WORDS = 4096;
const OUTLETS = EXIT_ERRORS + MAX_THREADS * EXIT_ERROR_WORDS;
export const MAX_EXIT_ERROR_BYTES = (EXIT_ERROR_WORDS - 1) * 4;

export class ThreadTable {
  static readonly bytes = (OUTLETS + 2 * OUTLET_WORDS) * 4;
  /** Those of stdout and stderr. */
  readonly outlets: readonly Outlet[];
  readonly #words: Int32Array;

  constructor(buffer: SharedArrayBuffer) {
    this.#words = new Int32Array(buffer);
    this.outlets = [new Outlet(buffer, OUTLETS), new Outlet(buffer, OUTLETS + OUTLET_WORDS)];
  }

  slot(key: number): Slot {
    return new Slot(this.#words, key);
  }

  slotAt(index: number): Slot {
    return Slot.at(this.#words, index);
  }

  /** Rows are taken in rotation, so that a dead thread's exit stays readable as long as can be. */
  claim(name: string, isVacant: (slot: Slot) => boolean): Slot | undefined {
    const first = Atomics.add(this.#words, CLAIMS, 1) >>> 0;
    for (let step = 0; step < MAX_THREADS; step++) {
      const previous = this.slotAt((first + step) % MAX_THREADS);
      const slot = isVacant(previous) ? previous.succeed(name) : undefined;
      if (slot === undefined) continue;
      Atomics.add(this.#words, CLAIMS, step);
      Atomics.store(this.#words, this.#exitErrorAt(slot), 0);
      return slot;
    }
    return undefined;
  }

  /** How many threads are awake, or have been woken. It is only a hint, so the reads are plain. */
  countAwake(): number {
    const words = this.#words;
    const rows = Math.min(words[CLAIMS] >>> 0, MAX_THREADS);
    let count = 0;
    for (let row = 0; row < rows; row += 32) {
      for (let bits = words[AWAKE + (row >> 5)]; bits !== 0; bits &= bits - 1) count++;
    }
    return count;
  }

  /** A thread that has ended cannot say that it is no longer awake. */
  forgetDeadAsAwake(): void {
    for (let row = 0; row < this.#rowsUsed; row += 32) {
      const at = AWAKE + (row >> 5);
      for (let bits = this.#words[at]; bits !== 0; bits &= bits - 1) {
        const bit = bits & -bits;
        if (!Slot.isLiving(this.#words, row + 31 - Math.clz32(bit)))
          Atomics.and(this.#words, at, ~bit);
      }
    }
  }

  get #rowsUsed(): number {
    return Math.min(Atomics.load(this.#words, CLAIMS) >>> 0, MAX_THREADS);
  }

  /** The present or last occupant of each row. */
  occupants(): Slot[] {
    return Array.from({ length: this.#rowsUsed }, (_, index) => this.slotAt(index));
  }

  living(): Slot[] {
    const used = this.#rowsUsed;
    const slots: Slot[] = [];
    for (let index = 0; index < used; index++) {
      if (Slot.isLiving(this.#words, index)) slots.push(this.slotAt(index));
    }
    return slots;
  }

  writeExitError(slot: Slot, bytes: Uint8Array): void {
    const at = this.#exitErrorAt(slot);
    new Uint8Array(this.#words.buffer, (at + 1) * 4, MAX_EXIT_ERROR_BYTES).set(bytes);
    Atomics.store(this.#words, at, bytes.length);
  }

  readExitError(slot: Slot): Uint8Array | undefined {
    const at = this.#exitErrorAt(slot);
    const bytes = new Uint8Array(this.#words.buffer, (at + 1) * 4, Atomics.load(this.#words, at));
    const copy = bytes.slice();
    return copy.length > 0 && slot.isCurrent ? copy : undefined;
  }

  #exitErrorAt(slot: Slot): number {
    return EXIT_ERRORS + slot.index * EXIT_ERROR_WORDS;
  }
}
