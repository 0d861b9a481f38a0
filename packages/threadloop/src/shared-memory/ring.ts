// A queue of records from one thread to another, which never makes its writer wait.
//
// A segment of a ring, in 32-bit words:
//
//   word      written by   holds
//   READ      the reader   how far it has read, or LEFT once it has moved to the next segment
//   FIRST …   the writer   records: a header, then a body
//
// A header is the record's size, or one of the marks below. The reader watches the next header and
// not a separate write index, so a small record crosses between cores as one cache line.
//
// The writer commits a record with one exchange of that header. Killed before it, the writer has
// sent nothing. The same exchange tells it whether the reader had ARMED the header before going to
// sleep, and so whether to ring the reader's bell.
//
// When a segment is full the writer starts a larger one, and hands it over by other means.
const READ = 0;
const FIRST = 32;
const LEFT = -1;

export const EMPTY = 0;
export const ARMED = -1;
/** The next record is at FIRST. */
const WRAP = -2;
/** The next record is at FIRST in the next segment. */
const JUMP = -3;

const FIRST_SEGMENT_WORDS = 4 * 1024;
/** The reader hands room back in pieces of this size. */
const RELEASE_WORDS = FIRST_SEGMENT_WORDS / 4;
/** Up to this many words are copied faster one by one. */
const SHORT_WORDS = 64;
const FULL_SEGMENT_WORDS = 256 * 1024;

/** A segment with room for `words` words of records. */
export function createSegment(words: number = FIRST_SEGMENT_WORDS - FIRST): SharedArrayBuffer {
  const buffer = new SharedArrayBuffer((FIRST + words) * 4);
  new Int32Array(buffer)[READ] = FIRST;
  return buffer;
}

export class RingWriter {
  private words: Int32Array;
  private at = FIRST;
  /** The reader's position when last looked at. Looking costs a cache miss. */
  #read = FIRST;
  /** Where the room that is known to be free ends. */
  #limit = 0;
  /** Shared memory puts no pressure on the collector, so a flood reuses what it has not yet freed. */
  readonly #retired: WeakRef<Int32Array>[] = [];
  readonly #handOver: (segment: SharedArrayBuffer) => void;

  constructor(segment: SharedArrayBuffer, handOver: (segment: SharedArrayBuffer) => void) {
    this.words = new Int32Array(segment);
    this.#handOver = handOver;
  }

  /** Appends the first `length` words of `body`. True if the reader's bell must be rung. */
  write(body: Int32Array, length: number): boolean {
    const { words, at } = this;
    // Besides its body, a record needs its own header and the one after it.
    const next = at + length + 1;
    if (next >= this.#limit && next >= this.#findLimit())
      return this.#writeElsewhere(body, length + 1);
    if (length > SHORT_WORDS) words.set(body.subarray(0, length), at + 1);
    else for (let i = 0; i < length; i++) words[at + 1 + i] = body[i];
    words[next] = EMPTY;
    // It moves on only after the exchange, which like any call can overflow the stack.
    const wasArmed = Atomics.exchange(words, at, length + 1) === ARMED;
    this.at = next;
    return wasArmed;
  }

  #findLimit(): number {
    this.#read = Atomics.load(this.words, READ);
    this.#limit = this.at < this.#read ? this.#read : this.words.length;
    return this.#limit;
  }

  /** Writes at the start of this segment or of a new one, and commits with the mark that leads there. */
  #writeElsewhere(body: Int32Array, size: number): boolean {
    const { words } = this;
    const wraps = this.at >= this.#read && FIRST + size < this.#read;
    const next = wraps ? words : this.#nextSegment(size);
    for (let i = 1; i < size; i++) next[FIRST + i] = body[i - 1];
    next[FIRST + size] = EMPTY;
    next[FIRST] = size;
    // This needs far more stack than the commit, so an overflow cannot come between the two.
    if (!wraps) this.#moveTo(next);
    const wasArmed = Atomics.exchange(words, this.at, wraps ? WRAP : JUMP) === ARMED;
    this.at = FIRST + size;
    this.#limit = 0;
    return wasArmed;
  }

  #nextSegment(size: number): Int32Array {
    const room = Math.max(Math.min(this.words.length * 4, FULL_SEGMENT_WORDS) - FIRST, size * 2);
    return this.#reuse(room) ?? new Int32Array(createSegment(room));
  }

  #moveTo(next: Int32Array): void {
    this.#handOver(next.buffer as SharedArrayBuffer);
    if (this.words.length >= FULL_SEGMENT_WORDS) this.#retired.push(new WeakRef(this.words));
    this.words = next;
    this.#read = FIRST;
  }

  #reuse(room: number): Int32Array | undefined {
    while (this.#retired.length > 0) {
      const oldest = this.#retired[0].deref();
      if (oldest !== undefined && Atomics.load(oldest, READ) !== LEFT) return undefined;
      this.#retired.shift();
      if (oldest !== undefined && oldest.length >= FIRST + room) {
        Atomics.store(oldest, READ, FIRST);
        return oldest;
      }
    }
    return undefined;
  }
}

export class RingReader {
  /** The segment that `next` points into. */
  words: Int32Array;
  /** Where the next header is in `words`. */
  at = FIRST;
  #unreleased = 0;
  readonly #takeOver: () => SharedArrayBuffer;

  constructor(segment: SharedArrayBuffer, takeOver: () => SharedArrayBuffer) {
    this.words = new Int32Array(segment);
    this.#takeOver = takeOver;
  }

  /** Where the next record's body starts in `words`, or 0. It stays intact until the next call. */
  next(): number {
    if (this.#unreleased > RELEASE_WORDS) this.release();
    let header = Atomics.load(this.words, this.at);
    if (header <= EMPTY) {
      if (header >= ARMED) return 0;
      if (header === JUMP) {
        const next = new Int32Array(this.#takeOver());
        Atomics.store(this.words, READ, LEFT);
        this.words = next;
      }
      this.at = FIRST;
      header = this.words[FIRST];
    }
    const body = this.at + 1;
    this.at += header;
    this.#unreleased += header;
    return body;
  }

  /** Lets the writer overwrite every record that `next` has returned. */
  release(): void {
    Atomics.store(this.words, READ, this.at);
    this.#unreleased = 0;
  }
}
