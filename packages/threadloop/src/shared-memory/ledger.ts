// The accounts of one direction of a link. Counters wrap, so compare them with `isAtOrPast`.
//
//   word          written by   holds
//   WRITTEN       sender       records committed to the ring
//   OVERTAKER     sender       the latest record that need not wait for those before it
//   READ          receiver     records read from it
//   TAKEN         receiver     the total weight of the messages that have left its queues
//   WANTED        sender       the earliest position that it waits to see cleared, | 1; or 0
//   CLEARED       receiver     while one is wanted: every message before this has left its queues
//   HAS_CHANNEL   receiver     1 once it listens on the pair's own side channel
//
// A message's position is the total weight of those before it. Weights are even.
const WRITTEN = 0;
const READ = 32;
const TAKEN = 33;
const WANTED = 34;
const CLEARED = 35;
const HAS_CHANNEL = 36;
const OVERTAKER = 64;
const WORDS = 96;

export function isAtOrPast(counter: number, mark: number): boolean {
  return ((counter - mark) | 0) >= 0;
}

export class Ledger {
  readonly buffer: SharedArrayBuffer;
  readonly #words: Int32Array;
  #answered = 0;

  constructor(buffer: SharedArrayBuffer = new SharedArrayBuffer(WORDS * 4)) {
    this.buffer = buffer;
    this.#words = new Int32Array(buffer);
  }

  get written(): number {
    return Atomics.load(this.#words, WRITTEN);
  }

  /** A plain store: it only bounds a long read, and a stale value puts the rest off until the next. */
  set written(count: number) {
    this.#words[WRITTEN] = count;
  }

  get lastOvertaker(): number {
    return this.#words[OVERTAKER];
  }

  /** A plain store, which the commit of that record then publishes. */
  set lastOvertaker(number: number) {
    this.#words[OVERTAKER] = number;
  }

  get read(): number {
    return Atomics.load(this.#words, READ);
  }

  set read(count: number) {
    Atomics.store(this.#words, READ, count);
  }

  get taken(): number {
    return Atomics.load(this.#words, TAKEN);
  }

  /** Receiver: publishes `taken`, and returns the position that the sender wants cleared, or 0. */
  take(taken: number): number {
    Atomics.store(this.#words, TAKEN, taken);
    return Atomics.load(this.#words, WANTED);
  }

  /** The same without its fence, for when another take must follow, and will mend a missed want. */
  takeLoosely(taken: number): number {
    this.#words[TAKEN] = taken;
    return this.#words[WANTED];
  }

  /** Sender: the mirror of `take`. Each stores and then loads, so one of them sees the other. */
  want(position: number): number {
    Atomics.store(this.#words, WANTED, position | 1);
    return this.taken;
  }

  /** Sender: the receiver can stop publishing CLEARED. */
  wantNothing(): void {
    Atomics.store(this.#words, WANTED, 0);
  }

  /** Receiver: true if this is the first answer to the want, so that the sender must be woken. */
  clear(position: number, wanted: number): boolean {
    Atomics.store(this.#words, CLEARED, position);
    // Read again, after the store: the sender may just have moved on to a later want.
    const latest = Atomics.load(this.#words, WANTED) || wanted;
    if (latest === this.#answered || !isAtOrPast(position, latest & ~1)) return false;
    this.#answered = latest;
    return true;
  }

  get cleared(): number {
    return Atomics.load(this.#words, CLEARED);
  }

  get hasChannel(): boolean {
    return Atomics.load(this.#words, HAS_CHANNEL) === 1;
  }

  confirmChannel(): void {
    Atomics.store(this.#words, HAS_CHANNEL, 1);
  }
}
