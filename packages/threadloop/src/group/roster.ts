// Which thread holds each place in a group, in memory that all its holders share.
//
// A place is one word: a thread's id × 2, plus 1 once no other thread will follow that one. Each
// change is a single atomic step, so a thread that is killed leaves nothing half done.

const FINAL = 1;

export interface Entry {
  readonly threadId: number;
  readonly isFinal: boolean;
}

export class Roster {
  readonly memory: SharedArrayBuffer;
  readonly #words: Int32Array;

  constructor(memory: SharedArrayBuffer) {
    this.memory = memory;
    this.#words = new Int32Array(memory);
  }

  static of(threadIds: number[]): Roster {
    const roster = new Roster(new SharedArrayBuffer(threadIds.length * 4));
    roster.#words.set(threadIds.map((id) => id * 2));
    return roster;
  }

  read(index: number): Entry {
    const word = Atomics.load(this.#words, index);
    return { threadId: word >> 1, isFinal: (word & FINAL) !== 0 };
  }

  /** False if the place was made final first, as by a close on another thread. */
  replace(index: number, oldId: number, newId: number): boolean {
    return Atomics.compareExchange(this.#words, index, oldId * 2, newId * 2) === oldId * 2;
  }

  makeFinal(index: number): void {
    Atomics.or(this.#words, index, FINAL);
  }

  makeAllFinal(): void {
    for (let index = 0; index < this.#words.length; index++) this.makeFinal(index);
  }
}
