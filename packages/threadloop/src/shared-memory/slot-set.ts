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

  forEach(visit: (slot: number) => void): void {
    this.take(visit, -1);
  }

  /** Visits the members and removes them: it reads each word, and clears all but its `keep` bits. */
  take(visit: (slot: number) => void, keep = 0): void {
    const words = this.#words;
    let groups = Atomics.load(words, this.#at) && Atomics.and(words, this.#at, keep);
    for (; groups !== 0; groups &= groups - 1) {
      for (let word = 31 - Math.clz32(groups & -groups); word < MEMBER_WORDS; word += 32) {
        let bits = Atomics.and(words, this.#at + 1 + word, keep);
        for (; bits !== 0; bits &= bits - 1) visit(word * 32 + 31 - Math.clz32(bits & -bits));
      }
    }
  }
}
