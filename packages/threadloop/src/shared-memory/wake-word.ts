// The word that a thread sleeps on.
//
//   word      written by   holds
//   COUNT     any thread   how often the thread has been woken
//   SLEEPING  its thread   1 while a waker must call notify
//   RETIRED   any thread   1 once Node is about to tear the thread down
//
// The sleeper reads the count, looks for work, then sleeps only if the count is unchanged. A waker
// publishes its work, then raises the count. So one of the two always sees the other.
//
// Both also keep the thread's bit in the table's set of threads that are awake, which decides whether
// anyone may spin. The waker sets it, since a thread needs a core from the moment that it is woken.
const COUNT = 0;
const SLEEPING = 1;
const RETIRED = 2;
export const WAKE_WORD_WORDS = 3;

type AsyncWait = { async: false } | { async: true; value: Promise<string> };
type WithWaitAsync = { waitAsync(words: Int32Array, index: number, value: number): AsyncWait };

export class WakeWord {
  readonly words: Int32Array;
  /** Where the count is in `words`. */
  readonly at: number;
  readonly #awakeAt: number;
  readonly #awakeBit: number;
  #hasAsyncWait = false;

  /** `awakeBit` is the thread's bit in the word `awakeAt`, or 0 where there is no such set. */
  constructor(words: Int32Array, at: number, awakeAt: number, awakeBit: number) {
    this.words = words;
    this.at = at;
    this.#awakeAt = awakeAt;
    this.#awakeBit = awakeBit;
  }

  get count(): number {
    return Atomics.load(this.words, this.at + COUNT);
  }

  get isSleeping(): boolean {
    return Atomics.load(this.words, this.at + SLEEPING) === 1;
  }

  get isRetired(): boolean {
    return Atomics.load(this.words, this.at + RETIRED) === 1;
  }

  /** For a new thread. */
  renew(): void {
    Atomics.store(this.words, this.at + RETIRED, 0);
  }

  /** Ends the thread's async wait, a left-over one too, and keeps it from starting another. */
  retire(): void {
    Atomics.store(this.words, this.at + RETIRED, 1);
    Atomics.add(this.words, this.at + COUNT, 1);
    Atomics.notify(this.words, this.at + COUNT);
  }

  wake(): void {
    const { words, at } = this;
    Atomics.add(words, at + COUNT, 1);
    // Only the sleeper clears SLEEPING: a waker that cleared it and was then killed would leave
    // the next waker silent. All are notified, or a pending async wait could take a blocking one's turn.
    if (Atomics.load(words, at + SLEEPING) === 1) {
      if (this.#awakeBit !== 0) Atomics.or(words, this.#awakeAt, this.#awakeBit);
      Atomics.notify(words, at + COUNT);
    }
  }

  /** Blocks until the count is no longer `seen`, or for `timeout` ms: then it returns false. */
  sleep(seen: number, timeout: number): boolean {
    if (this.#awakeBit !== 0) Atomics.and(this.words, this.#awakeAt, ~this.#awakeBit);
    Atomics.store(this.words, this.at + SLEEPING, 1);
    const outcome = Atomics.wait(this.words, this.at + COUNT, seen, timeout);
    Atomics.store(this.words, this.at + SLEEPING, 0);
    if (this.#awakeBit !== 0) Atomics.or(this.words, this.#awakeAt, this.#awakeBit);
    return outcome !== 'timed-out';
  }

  /** Has `onWake` called once the count is no longer `seen`. False if that is so already, or if it is retired. */
  sleepAsync(seen: number, onWake: (count: number) => void): boolean {
    if (this.#awakeBit !== 0) Atomics.and(this.words, this.#awakeAt, ~this.#awakeBit);
    Atomics.store(this.words, this.at + SLEEPING, 1);
    if (this.isRetired) return false;
    // An async wait cannot be withdrawn, so one that is left over serves again.
    if (this.#hasAsyncWait) return Atomics.load(this.words, this.at + COUNT) === seen;
    const wait = (Atomics as unknown as WithWaitAsync).waitAsync(this.words, this.at + COUNT, seen);
    if (!wait.async) return false;
    this.#hasAsyncWait = true;
    wait.value.then(() => {
      this.#hasAsyncWait = false;
      Atomics.store(this.words, this.at + SLEEPING, 0);
      onWake(Atomics.load(this.words, this.at + COUNT));
    });
    return true;
  }

  markAwake(): void {
    Atomics.store(this.words, this.at + SLEEPING, 0);
    if (this.#awakeBit !== 0) Atomics.or(this.words, this.#awakeAt, this.#awakeBit);
  }
}

const neverWoken = new Int32Array(new SharedArrayBuffer(4));

/** Blocks for `ms`, deaf to wake-ups. */
export function nap(ms: number): void {
  Atomics.wait(neverWoken, 0, 0, ms);
}
