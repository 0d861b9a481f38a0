// A lane for each thread: who it is, and the spans that it has open. Any thread can read a lane,
// however stuck or dead its tenant is.
//
//   words        written by               holds
//   CURSOR       any thread adds          where the search for a vacant lane starts
//   TENANTS      any thread, by CAS       for each lane, its thread's id + 1; negated once it has ended
//
// and then for each lane:
//
//   EXITED_AT    whoever saw it end       a time
//   EXIT_CODE    the same
//   RUN_ENDED_AT the tenant               when a run last ended
//   DEPTH        the tenant               how many spans are open
//   VERSION      the tenant               how many it has opened
//   AWAITING     the tenant               a count, then the names of its unfinished async handlers
//   CALLBACK     the tenant               a record of its latest callback of Node's: see callbacks.ts
//   NAME         the tenant
//   STACK        the tenant               a record for each open span
//
// Lanes are taken in rotation, so that of an ended thread stays readable for as long as can be.
import type { DiagnosticEvent } from 'threadloop';
import { codeOf, NOBODY } from './kinds.js';
import type { Names } from './names.js';
import { RECORD_WORDS, Records, type Span } from './records.js';
import { readText, TEXT_WORDS, writeText } from './text.js';

/** Well above the runtime's limit on living threads. */
export const LANES = 2048;
/** Spans that nest deeper are not recorded. */
const MAX_DEPTH = 64;
const MAX_AWAITING = 5;
const READ_ATTEMPTS = 8;

const CURSOR = 0;
const TENANTS = 2;
const FIRST_LANE = TENANTS + LANES;
const CLAIMED = 2 ** 31 - 1;

const EXITED_AT = 0;
const RUN_ENDED_AT = 2;
const EXIT_CODE = 4;
const DEPTH = 5;
const VERSION = 6;
const AWAITING = 8;
const CALLBACK = AWAITING + 1 + MAX_AWAITING;
const NAME = CALLBACK + RECORD_WORDS;
const STACK = NAME + TEXT_WORDS;
const LANE_WORDS = STACK + MAX_DEPTH * RECORD_WORDS;

export interface Identity {
  id: number;
  name: string;
}

export interface LaneState extends Identity {
  index: number;
  exit: { time: number; code: number } | undefined;
  /** Outermost first. */
  open: Span[];
  /** How many spans it has opened. */
  opened: number;
  /** The first few of its async handlers that have yet to finish. Only the watchdog keeps it. */
  awaiting: string[];
  /** Its latest callback of Node's event loop. Only a trace keeps it. */
  callback: Span | undefined;
  runEndedAt: number;
}

const startOf = (index: number): number => FIRST_LANE + index * LANE_WORDS;

export class Lanes {
  static readonly bytes = startOf(LANES) * 4;
  readonly #memory: Records;
  readonly #names: Names;

  constructor(buffer: SharedArrayBuffer, names: Names) {
    this.#memory = new Records(buffer);
    this.#names = names;
  }

  /** Undefined if every lane has a living tenant. */
  claim(thread: Identity): Lane | undefined {
    const { words, units } = this.#memory;
    for (let attempt = 0; attempt < LANES; attempt++) {
      const index = Atomics.add(words, CURSOR, 1) & (LANES - 1);
      const tenant = Atomics.load(words, TENANTS + index);
      if (tenant > 0) continue;
      if (Atomics.compareExchange(words, TENANTS + index, tenant, CLAIMED) !== tenant) continue;
      const at = startOf(index);
      words.fill(0, at, at + NAME);
      writeText(units, (at + NAME) * 2, thread.name);
      Atomics.store(words, TENANTS + index, thread.id + 1);
      return new Lane(index, this.#memory, this.#names);
    }
    return undefined;
  }

  markEnded(id: number, code: number): void {
    const { words, times } = this.#memory;
    const index = words.subarray(TENANTS, FIRST_LANE).indexOf(id + 1);
    if (index < 0) return;
    times[(startOf(index) + EXITED_AT) >> 1] = performance.now();
    words[startOf(index) + EXIT_CODE] = code;
    Atomics.compareExchange(words, TENANTS + index, id + 1, -(id + 1));
  }

  readAll(): LaneState[] {
    return Array.from({ length: LANES }, (_, index) => this.#read(index) ?? []).flat();
  }

  #read(index: number): LaneState | undefined {
    const { words, times, units } = this.#memory;
    const at = startOf(index);
    const tenant = Atomics.load(words, TENANTS + index);
    if (tenant === 0 || tenant === CLAIMED) return undefined;
    const exit = { time: times[(at + EXITED_AT) >> 1], code: words[at + EXIT_CODE] };
    const state: LaneState = {
      index,
      id: Math.abs(tenant) - 1,
      name: readText(units, (at + NAME) * 2),
      exit: tenant < 0 ? exit : undefined,
      open: this.#readStack(at),
      opened: words[at + VERSION],
      awaiting: this.#readAwaiting(at + AWAITING),
      callback: this.#readCallback(at + CALLBACK),
      runEndedAt: times[(at + RUN_ENDED_AT) >> 1],
    };
    const isSameTenant = Math.abs(Atomics.load(words, TENANTS + index)) === Math.abs(tenant);
    return isSameTenant ? state : undefined;
  }

  #readAwaiting(at: number): string[] {
    const { words } = this.#memory;
    const numbers = words.subarray(at + 1, at + 1 + Atomics.load(words, at));
    return Array.from(numbers, (number) => this.#names.textOf(number));
  }

  #readCallback(at: number): Span | undefined {
    const [span] = this.#memory.readAll(at, 1, this.#names);
    // The start is read again, in case the record has been reused meanwhile.
    return span.kind === 'busy' && this.#memory.startAt(at) === span.start ? span : undefined;
  }

  /** Of a stack that never holds still, it gives the part that two readings agree on. */
  #readStack(at: number): Span[] {
    const { words } = this.#memory;
    const read = (): Span[] => {
      const depth = Math.min(Atomics.load(words, at + DEPTH), MAX_DEPTH);
      return this.#memory.readAll(at + STACK, depth, this.#names);
    };
    for (let attempt = 0; attempt < READ_ATTEMPTS; attempt++) {
      const version = Atomics.load(words, at + VERSION);
      const spans = read();
      if (Atomics.load(words, at + VERSION) === version) return spans;
    }
    const [first, second] = [read(), read()];
    return first.filter(({ start }, depth) => start === second[depth]?.start);
  }
}

/** The tenant's side of a lane. */
export class Lane {
  readonly index: number;
  readonly memory: Records;
  readonly #at: number;
  readonly #names: Names;
  #depth = 0;

  constructor(index: number, memory: Records, names: Names) {
    this.index = index;
    this.memory = memory;
    this.#at = startOf(index);
    this.#names = names;
  }

  begin({ span, name, message, thread }: Extract<DiagnosticEvent, { type: 'begin' }>): void {
    const { memory } = this;
    memory.words[this.#at + VERSION]++;
    if (this.#depth < MAX_DEPTH) {
      const peer = message?.from ?? thread ?? NOBODY;
      const top = this.#at + STACK + this.#depth * RECORD_WORDS;
      memory.write(top, codeOf(span), this.#names.numberOf(name), peer, message?.number ?? 0);
    }
    Atomics.store(memory.words, this.#at + DEPTH, ++this.#depth);
  }

  showAwaiting(handlers: Iterable<string>): void {
    const { words } = this.memory;
    let count = 0;
    for (const name of handlers) {
      words[this.#at + AWAITING + ++count] = this.#names.numberOf(name);
      if (count === MAX_AWAITING) break;
    }
    Atomics.store(words, this.#at + AWAITING, count);
  }

  /** Where in `memory` the record of the latest callback is. */
  get callback(): number {
    return this.#at + CALLBACK;
  }

  /** Where in `memory` the innermost span's record is, or -1 if there is none. */
  get top(): number {
    const hasRecord = this.#depth > 0 && this.#depth <= MAX_DEPTH;
    return hasRecord ? this.#at + STACK + (this.#depth - 1) * RECORD_WORDS : -1;
  }

  end(): void {
    // The span began before this lane was claimed.
    if (this.#depth === 0) return;
    const { memory, top } = this;
    if (top >= 0 && memory.kindAt(top) === 'run') {
      memory.times[(this.#at + RUN_ENDED_AT) >> 1] = performance.now();
    }
    memory.words[this.#at + DEPTH] = --this.#depth;
  }
}
