// A set of thread slots that any thread adds to.
//
//   word      holds
//   0         a summary: bit b is set when word 1 + b or 33 + b may hold a member
//   1 …       one bit for each slot
//
// The summary makes a visit cost the same however many threads exist.
export const MAX_THREADS = 1056;
const MEMBER_WORDS = MAX_THREADS / 32;
export const SLOT_SET_WORDS = 1 + MEMBER_WORDS;

const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);

export class SlotSet {
  readonly #words: Int32Array;
  readonly #at: number;

  constructor(words: Int32Array, at: number) {
    this.#words = words;
    this.#at = at;
  }

  get isEmpty(): boolean {
    return Atomics.load(this.#words, this.#at) === 0;
  }

  add(slot: number): void {
    // The member goes first, so that whoever takes the summary bit finds it.
    Atomics.or(this.#words, this.#at + 1 + (slot >> 5), 1 << (slot & 31));
    Atomics.or(this.#words, this.#at, 1 << ((slot >> 5) & 31));
  }

  /** Visits the members and removes them. */
  take(visit: (slot: number) => void): void {
    if (!this.isEmpty) this.#visit(0, visit);
  }

  forEach(visit: (slot: number) => void): void {
    this.#visit(-1, visit);
  }

  /** Reads each word and, in the same step, clears all but its `keep` bits. */
  #visit(keep: number, visit: (slot: number) => void): void {
    for (
      let groups = Atomics.and(this.#words, this.#at, keep);
      groups !== 0;
      groups &= groups - 1
    ) {
      for (let word = lowestBit(groups); word < MEMBER_WORDS; word += 32) {
        for (
          let bits = Atomics.and(this.#words, this.#at + 1 + word, keep);
          bits !== 0;
          bits &= bits - 1
        ) {
          visit(word * 32 + lowestBit(bits));
        }
      }
    }
  }
}
