// The names of ports: a hash table without locks, so that a thread killed in it holds up nobody.
//
//   for each bucket:
//   MEMBERS (×2)   any thread, by CAS      a version, above one bit for each listed entry
//   for each of its 32 entries:
//   OWNER          any thread, by CAS      the key of the thread that may write the entry, or 0
//   CELL, SERIAL   the entry's owner       the port
//   TRAITS         the entry's owner       what a sender must know of the port
//   TEXT           the entry's owner       the name
//
// A name is registered by filling a private entry and then listing it with one CAS, which fails if
// the bucket has changed since it was searched for that name. An entry is read while it may be
// rewritten, and only atomic accesses keep that read before the second look at the bucket.
import { readText, textWords, writeText } from './shared-text.js';

export const MAX_NAME_LENGTH = 500;
const BUCKETS = 512;
const ENTRIES = 32;

const OWNER = 0;
const CELL = 1;
const SERIAL = 2;
const TRAITS = 3;
const TEXT = 4;
const ENTRY_WORDS = TEXT + textWords(MAX_NAME_LENGTH);

export interface PortAddress {
  owner: number;
  cell: number;
  serial: number;
  traits: number;
}

export interface Liveness {
  hasEnded(key: number): boolean;
  isValid(port: PortAddress): boolean;
}

function bucketOf(name: string): number {
  let hash = 0;
  for (let i = 0; i < name.length; i++) hash = Math.imul(hash ^ name.charCodeAt(i), 0x9e3779b1);
  return (hash >>> 16) % BUCKETS;
}

const wordOf = (entry: number): number => BUCKETS * 2 + entry * ENTRY_WORDS;
const bitOf = (entry: number): bigint => 1n << BigInt(entry % ENTRIES);
const NEXT_VERSION = 1n << 32n;

export class NameTable {
  static readonly bytes = wordOf(BUCKETS * ENTRIES) * 4;
  readonly #words: Int32Array;
  readonly #members: BigInt64Array;
  readonly #liveness: Liveness;

  constructor(buffer: SharedArrayBuffer, liveness: Liveness) {
    this.#words = new Int32Array(buffer);
    this.#members = new BigInt64Array(buffer, 0, BUCKETS);
    this.#liveness = liveness;
  }

  /** Returns the entry, for `nameOf` and `unregister`. */
  register(name: string, port: PortAddress): number | 'taken' | 'full' {
    const bucket = bucketOf(name);
    const entry = this.#claimEntry(bucket, port.owner);
    if (entry === undefined) return this.lookup(name) ? 'taken' : 'full';
    Atomics.store(this.#words, wordOf(entry) + CELL, port.cell);
    Atomics.store(this.#words, wordOf(entry) + SERIAL, port.serial);
    Atomics.store(this.#words, wordOf(entry) + TRAITS, port.traits);
    writeText(this.#words, wordOf(entry) + TEXT, name, MAX_NAME_LENGTH);
    for (;;) {
      const members = Atomics.load(this.#members, bucket);
      if (this.#search(bucket, members, name) === undefined) {
        if (this.#replace(bucket, members, members | bitOf(entry))) return entry;
      } else if (Atomics.load(this.#members, bucket) === members) {
        this.unregister(entry);
        return 'taken';
      }
    }
  }

  unregister(entry: number): void {
    this.#unlist(entry);
    Atomics.store(this.#words, wordOf(entry) + OWNER, 0);
  }

  lookup(name: string): PortAddress | undefined {
    const bucket = bucketOf(name);
    for (;;) {
      const members = Atomics.load(this.#members, bucket);
      const port = this.#search(bucket, members, name);
      // An entry is rewritten only while unlisted, so with the same members it was read whole.
      if (Atomics.load(this.#members, bucket) === members) return port;
    }
  }

  nameOf(entry: number): string | undefined {
    return readText(this.#words, wordOf(entry) + TEXT);
  }

  #search(bucket: number, members: bigint, name: string): PortAddress | undefined {
    for (let entry = bucket * ENTRIES; entry < (bucket + 1) * ENTRIES; entry++) {
      if ((members & bitOf(entry)) === 0n || this.nameOf(entry) !== name) continue;
      const at = wordOf(entry);
      const port = {
        owner: Atomics.load(this.#words, at + OWNER),
        cell: Atomics.load(this.#words, at + CELL),
        serial: Atomics.load(this.#words, at + SERIAL),
        traits: Atomics.load(this.#words, at + TRAITS),
      };
      if (this.#liveness.isValid(port)) return port;
    }
    return undefined;
  }

  #claimEntry(bucket: number, owner: number): number | undefined {
    for (let entry = bucket * ENTRIES; entry < (bucket + 1) * ENTRIES; entry++) {
      const at = wordOf(entry) + OWNER;
      const members = Atomics.load(this.#members, bucket);
      const holder = Atomics.load(this.#words, at);
      if (holder !== 0 && !this.#liveness.hasEnded(holder)) continue;
      // A dead thread's entry is unlisted before it changes hands, or its name would come to life.
      if ((members & bitOf(entry)) !== 0n) {
        this.#replace(bucket, members, members & ~bitOf(entry));
        entry--;
      } else if (Atomics.load(this.#members, bucket) !== members) {
        entry--;
      } else if (Atomics.compareExchange(this.#words, at, holder, owner) === holder) {
        return entry;
      }
    }
    return undefined;
  }

  #unlist(entry: number): void {
    const bucket = Math.floor(entry / ENTRIES);
    for (;;) {
      const members = Atomics.load(this.#members, bucket);
      if (this.#replace(bucket, members, members & ~bitOf(entry))) return;
    }
  }

  #replace(bucket: number, from: bigint, to: bigint): boolean {
    return Atomics.compareExchange(this.#members, bucket, from, to + NEXT_VERSION) === from;
  }
}
