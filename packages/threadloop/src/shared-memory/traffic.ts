// Message counts for each pair of threads, so that a third can tell how long a queue is.
//
// Each thread writes its own row, with one entry for each peer:
//
//   word    holds
//   OWNER   the key of the thread that wrote the entry
//   PEER    the key of the peer
//   SENT    messages sent to the peer
//   TAKEN   messages from the peer that have left the queues
//
// Nothing but a report depends on these, so the stores are plain.
import { indexOfKey } from './slot.js';
import { MAX_THREADS } from './slot-set.js';

const OWNER = 0;
const PEER = 1;
export const SENT = 2;
export const TAKEN = 3;
const ENTRY_WORDS = 4;

const entryAt = (owner: number, peer: number): number =>
  (indexOfKey(owner) * MAX_THREADS + indexOfKey(peer)) * ENTRY_WORDS;

export class Traffic {
  static readonly bytes = MAX_THREADS * MAX_THREADS * ENTRY_WORDS * 4;
  readonly #words: Int32Array;

  constructor(buffer: SharedArrayBuffer) {
    this.#words = new Int32Array(buffer);
  }

  /** Returns the entry to count in. */
  open(owner: number, peer: number): Int32Array {
    const entry = entryAt(owner, peer);
    if (!this.#isOf(entry, owner, peer)) this.#words.set([owner, peer, 0, 0], entry);
    return this.#words.subarray(entry, entry + ENTRY_WORDS);
  }

  /** How many of `sender`'s messages wait on `receiver`. */
  queued(sender: number, receiver: number): number {
    const taken = this.#read(receiver, sender, TAKEN);
    return Math.max((this.#read(sender, receiver, SENT) - taken) | 0, 0);
  }

  #read(owner: number, peer: number, word: number): number {
    const entry = entryAt(owner, peer);
    return this.#isOf(entry, owner, peer) ? Atomics.load(this.#words, entry + word) : 0;
  }

  #isOf(entry: number, owner: number, peer: number): boolean {
    return this.#words[entry + OWNER] === owner && this.#words[entry + PEER] === peer;
  }
}
