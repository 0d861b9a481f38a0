// The records of finished spans, in blocks.
//
// Each lane has two blocks of its own, which it fills by turns. A full block is copied to the
// *archive*, a ring that all threads share, over the oldest block there. So busy threads share the
// room, while nobody can push out the last records of a thread that is stuck or has crashed.
//
//   words     written by         holds
//   CURSOR    any thread adds    how many blocks have been archived
//
// and then for each block, those of the lanes first:
//
//   STAMP     its writer         odd while the block changes hands
//   THREAD    its writer         the thread's id
//   SERIAL    its writer         how many blocks the thread had filled before
//   COUNT     its writer         how many records are complete
//   NAME      its writer         the thread's name, which must outlast its lane
//   RECORDS   its writer
import { type Identity, LANES } from './lanes.js';
import type { Names } from './names.js';
import { RECORD_WORDS, Records, type Span } from './records.js';
import { readText, TEXT_WORDS, writeText } from './text.js';

const BLOCK_RECORDS = 64;
const ARCHIVE_ATTEMPTS = 4;

const CURSOR = 0;
const FIRST_BLOCK = 16;

const STAMP = 0;
const THREAD = 1;
const SERIAL = 2;
const COUNT = 3;
const NAME = 4;
const RECORDS = NAME + TEXT_WORDS;
const BLOCK_WORDS = RECORDS + BLOCK_RECORDS * RECORD_WORDS;
const ARCHIVE = FIRST_BLOCK + 2 * LANES * BLOCK_WORDS;

export interface Block extends Identity {
  serial: number;
  spans: Span[];
}

const ownBlock = (lane: number, serial: number): number =>
  FIRST_BLOCK + (2 * lane + (serial & 1)) * BLOCK_WORDS;

export class Journal {
  readonly memory: Records;
  readonly #archiveBlocks: number;

  static bytesFor(records: number): number {
    return (ARCHIVE + Math.ceil(records / BLOCK_RECORDS) * BLOCK_WORDS) * 4;
  }

  constructor(buffer: SharedArrayBuffer) {
    this.memory = new Records(buffer);
    this.#archiveBlocks = (this.memory.words.length - ARCHIVE) / BLOCK_WORDS;
  }

  get hasOverflowed(): boolean {
    return this.#archived > this.#archiveBlocks;
  }

  /** A number that changes whenever one of these lanes records something. */
  progressOf(lanes: number[]): number {
    const count = (lane: number, serial: number): number =>
      Atomics.load(this.memory.words, ownBlock(lane, serial) + COUNT);
    const archived = this.#archived * 2 * BLOCK_RECORDS;
    return lanes.reduce((sum, lane) => sum + count(lane, 0) + count(lane, 1), archived);
  }

  archive(block: number): void {
    const { words } = this.memory;
    for (let attempt = 0; attempt < ARCHIVE_ATTEMPTS; attempt++) {
      const place = (Atomics.add(words, CURSOR, 1) >>> 0) % this.#archiveBlocks;
      const at = ARCHIVE + place * BLOCK_WORDS;
      // A writer of the last lap is still at it, or was killed there.
      if (Atomics.or(words, at + STAMP, 1) & 1) continue;
      words.copyWithin(at + THREAD, block + THREAD, block + BLOCK_WORDS);
      Atomics.add(words, at + STAMP, 1);
      return;
    }
  }

  /** The blocks of these lanes and of the archive. A block may be there twice. */
  readAll(lanes: number[], names: Names): Block[] {
    // The lanes come first: a block that leaves one meanwhile is then found in the archive.
    const places = lanes.flatMap((lane) => [ownBlock(lane, 0), ownBlock(lane, 1)]);
    const copies = places.map((at) => this.#copy(at));
    // From the oldest on, to stay ahead of the writers.
    const newest = this.#archived;
    for (let n = Math.max(newest - this.#archiveBlocks, 0); n < newest; n++) {
      copies.push(this.#copy(ARCHIVE + (n % this.#archiveBlocks) * BLOCK_WORDS));
    }
    return copies.flatMap((copy) => (copy === undefined ? [] : decode(copy, names)));
  }

  get #archived(): number {
    return Atomics.load(this.memory.words, CURSOR) >>> 0;
  }

  #copy(at: number): Records | undefined {
    const { words } = this.memory;
    const stamp = Atomics.load(words, at + STAMP);
    const count = Atomics.load(words, at + COUNT);
    if (stamp & 1 || count === 0) return undefined;
    const copy = words.slice(at, at + BLOCK_WORDS);
    copy[COUNT] = count;
    return Atomics.load(words, at + STAMP) === stamp ? new Records(copy.buffer) : undefined;
  }
}

function decode(copy: Records, names: Names): Block {
  const { words, units } = copy;
  const spans = copy.readAll(RECORDS, words[COUNT], names);
  return { id: words[THREAD], name: readText(units, NAME * 2), serial: words[SERIAL], spans };
}

/** One thread's side of the journal: write a record at `next`, then `commit`. */
export class JournalWriter {
  readonly #journal: Journal;
  readonly #words: Int32Array;
  readonly #lane: number;
  #serial = 0;
  #block = 0;
  #count = 0;

  constructor(journal: Journal, lane: number, thread: Identity) {
    this.#journal = journal;
    this.#words = journal.memory.words;
    this.#lane = lane;
    for (const block of [ownBlock(lane, 1), ownBlock(lane, 0)]) {
      // The lane's last tenant left this block unfinished.
      if (this.#words[block + COUNT] % BLOCK_RECORDS !== 0) journal.archive(block);
      this.#open(block);
      this.#words[block + THREAD] = thread.id;
      writeText(journal.memory.units, (block + NAME) * 2, thread.name);
    }
  }

  get next(): number {
    return this.#block + RECORDS + this.#count * RECORD_WORDS;
  }

  commit(): void {
    Atomics.store(this.#words, this.#block + COUNT, ++this.#count);
    if (this.#count < BLOCK_RECORDS) return;
    this.#journal.archive(this.#block);
    this.#open(ownBlock(this.#lane, ++this.#serial));
  }

  #open(block: number): void {
    const words = this.#words;
    Atomics.or(words, block + STAMP, 1);
    words[block + COUNT] = 0;
    words[block + SERIAL] = this.#serial;
    Atomics.add(words, block + STAMP, 1);
    this.#block = block;
    this.#count = 0;
  }
}
