// The accounts of one direction of a link. Counters wrap, so compare them with `isAtOrPast`.
//
//   word          written by   holds
//   WRITTEN       sender       records committed to the ring
//   READ          receiver     records read from it
//   TAKEN         receiver     the total weight of the messages that have left its queues
//   WANTED        sender       the position that it waits for the receiver to clear, | 1; or 0
//   CLEARED       receiver     every message before this position has left its queues
//   HAS_CHANNEL   receiver     1 once it listens on the pair's own side channel
//
// A message's position is the total weight of those before it. Weights are even.
const WRITTEN = 0;
const READ = 32;
const TAKEN = 33;
const WANTED = 34;
const CLEARED = 35;
const HAS_CHANNEL = 36;
const WORDS = 64;

export function isAtOrPast(counter: number, mark: number): boolean {
  return ((counter - mark) | 0) >= 0;
}

export class Ledger {
  readonly buffer: SharedArrayBuffer;
  readonly #words: Int32Array;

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

  /** Sender: the mirror of `take`. Each stores and then loads, so one of them sees the other. */
  want(position: number): number {
    Atomics.store(this.#words, WANTED, position | 1);
    return this.taken;
  }

  /** Receiver: true if this answers the want, so that the sender must be woken. */
  clear(position: number, wanted: number): boolean {
    Atomics.store(this.#words, CLEARED, position);
    if (!isAtOrPast(position, wanted & ~1)) return false;
    Atomics.compareExchange(this.#words, WANTED, wanted, 0);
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
