// Which thread holds each place in a group, in memory that all who have the group share.
//
//   word       written by                      holds
//   THREAD     the owner by CAS; any closes    a thread's id × 8, plus the flags below
//   RESTARTS   the owner                       how many threads have had the place before
//   CLOSER     the member                      1 once it waits for the group's close
//
// Each change is a single atomic step, so a thread that is killed leaves nothing half done.
const THREAD = 0;
const RESTARTS = 1;
const CLOSER = 2;
const PLACE_WORDS = 3;

const IS_LAST = 1;
const IS_RESTING = 2;
const IS_CLOSED = 4;

/** What follows a thread's end: another at once, another after a rest, or none. */
export type Succession = 'prompt' | 'afterRest' | 'none';

export interface RosterEntry {
  readonly threadId: number;
  readonly succession: Succession;
}

export class Roster {
  readonly memory: SharedArrayBuffer;
  readonly #words: Int32Array;

  constructor(memory: SharedArrayBuffer) {
    this.memory = memory;
    this.#words = new Int32Array(memory);
  }

  static ofSize(size: number): Roster {
    return new Roster(new SharedArrayBuffer(size * PLACE_WORDS * 4));
  }

  read(index: number): RosterEntry {
    const word = Atomics.load(this.#words, index * PLACE_WORDS + THREAD);
    const isLast = (word & (IS_LAST | IS_CLOSED)) !== 0;
    const succession = isLast ? 'none' : word & IS_RESTING ? 'afterRest' : 'prompt';
    return { threadId: word >> 3, succession };
  }

  /** The owner. False if the group was closed first, as by another thread. */
  write(index: number, { threadId, succession }: RosterEntry, restarts: number): boolean {
    const at = index * PLACE_WORDS;
    const old = Atomics.load(this.#words, at + THREAD) & ~IS_CLOSED;
    const word = threadId * 8 + { prompt: 0, afterRest: IS_RESTING, none: IS_LAST }[succession];
    Atomics.store(this.#words, at + RESTARTS, restarts);
    return Atomics.compareExchange(this.#words, at + THREAD, old, word) === old;
  }

  restarts(index: number): number {
    return Atomics.load(this.#words, index * PLACE_WORDS + RESTARTS);
  }

  get isClosed(): boolean {
    return (Atomics.load(this.#words, THREAD) & IS_CLOSED) !== 0;
  }

  /** From here on no place gets another thread. */
  close(): void {
    for (let at = 0; at < this.#words.length; at += PLACE_WORDS) {
      Atomics.or(this.#words, at + THREAD, IS_CLOSED);
    }
  }

  /** A member stores its own and then loads the others', so of two closers one sees the other. */
  markCloser(index: number): void {
    Atomics.store(this.#words, index * PLACE_WORDS + CLOSER, 1);
  }

  isCloser(index: number): boolean {
    return Atomics.load(this.#words, index * PLACE_WORDS + CLOSER) === 1;
  }
}
