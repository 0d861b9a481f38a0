// What the two ends of one direction of a link tell each other, besides the records.
//
//   word           written by   holds
//   WRITTEN        sender       records committed to the ring
//   OVERTAKERS     sender       how many of those need not wait for the records before them
//   READ           receiver     records read from the ring
//   TAKEN          receiver     the total weight of the messages that have left its queues
//   IS_WANTED      sender       1 while it waits for a position to be cleared
//   WANTED (×2)    sender       the earliest such position
//   CLEARED (×2)   receiver     while one is wanted: every message before this has left its queues
//   HAS_CHANNEL    receiver     1 once it listens on the pair's own side channel
//
// A message's position is the total weight of those before it.
//
// Each end keeps its own counts whole. The first four words hold only their low 32 bits, which is
// enough since they differ from the other end's count by no more than what is queued. WANTED and
// CLEARED can be of any age, and so have 64 bits.
//
// The ends store the first three plainly, in `words`. WRITTEN only bounds a long read, and a stale
// value puts the rest off until the next. OVERTAKERS is published by the commit that follows it,
// and READ by the receiver's closing, or by `showRead`.
export const WRITTEN = 0;
export const READ = 32;
const TAKEN = 33;
const IS_WANTED = 34;
const HAS_CHANNEL = 35;
const WANTED = 36 / 2;
const CLEARED = 38 / 2;
export const OVERTAKERS = 64;
const WORDS = 96;

/** The shared memory of one direction of a link. */
export interface LinkBuffers {
  segment: SharedArrayBuffer;
  counters: SharedArrayBuffer;
  /** Where its counts start. */
  origin: number;
}

/** The memory for counters that all start at `origin`. */
export function createCounters(origin = 0): SharedArrayBuffer {
  const words = new Int32Array(new SharedArrayBuffer(WORDS * 4));
  for (const word of [WRITTEN, OVERTAKERS, READ, TAKEN]) words[word] = origin;
  return words.buffer;
}

export class LinkCounters {
  readonly words: Int32Array;
  readonly #wides: BigInt64Array;
  #answered = -1;

  constructor(buffer: SharedArrayBuffer) {
    this.words = new Int32Array(buffer);
    this.#wides = new BigInt64Array(buffer);
  }

  /** Sender: how many of the `written` records are still in the ring. */
  unread(written: number): number {
    return (written - Atomics.load(this.words, READ)) | 0;
  }

  /** Sender: how much of the weight up to `position` is still queued. */
  queued(position: number): number {
    return (position - Atomics.load(this.words, TAKEN)) >>> 0;
  }

  /** Sender: the mirror of `take`, with a look at `queued` after it. Each stores and then loads, so one sees the other. */
  want(position: number): void {
    Atomics.store(this.#wides, WANTED, BigInt(position));
    Atomics.store(this.words, IS_WANTED, 1);
  }

  /** Sender: the receiver can stop publishing CLEARED. */
  wantNothing(): void {
    Atomics.store(this.words, IS_WANTED, 0);
  }

  get cleared(): number {
    return Number(Atomics.load(this.#wides, CLEARED));
  }

  get hasChannel(): boolean {
    return Atomics.load(this.words, HAS_CHANNEL) === 1;
  }

  /** Receiver: the number of the latest record that has been sent, given how many it has `read`. */
  lastWritten(read: number): number {
    return read + ((Atomics.load(this.words, WRITTEN) - read) | 0);
  }

  /** Receiver: whether the ring holds an overtaker beyond those that it has `read`. */
  hasOvertaker(read: number): boolean {
    return this.words[OVERTAKERS] !== (read | 0);
  }

  showRead(count: number): void {
    Atomics.store(this.words, READ, count);
  }

  /** Receiver: publishes `taken`. True if the sender wants a position cleared. */
  take(taken: number): boolean {
    Atomics.store(this.words, TAKEN, taken);
    return Atomics.load(this.words, IS_WANTED) === 1;
  }

  /** The same without its fence, for when another take must follow, and will mend a missed want. */
  takeLoosely(taken: number): boolean {
    this.words[TAKEN] = taken;
    return this.words[IS_WANTED] === 1;
  }

  /** Receiver: true if this is the first answer to the want, so that the sender must be woken. */
  clear(position: number): boolean {
    Atomics.store(this.#wides, CLEARED, BigInt(position));
    // Read after the store: the sender may just have moved on to a later want.
    const wanted = Number(Atomics.load(this.#wides, WANTED));
    if (wanted === this.#answered || position < wanted) return false;
    this.#answered = wanted;
    return true;
  }

  confirmChannel(): void {
    Atomics.store(this.words, HAS_CHANNEL, 1);
  }
}
