// What all threads share about stdout, or about stderr.
//
//   word               written by        holds
//   WRITER             any, by CAS       the key of the thread whose turn it is to write, or 0
//   IS_AT_RISK         the writer        1 during a write that the system may take only in part
//   REST_START, _END   the writer        which bytes of REST are yet to be written
//   RESTS              the writer        how many rests have been left, ever
//   traits             the main thread   see `Trait`. Any spawner writes `isShared`.
//   REST               the writer        the rest of a write of which a full pipe took only a part
//
// Whoever has the next turn writes the rest first. So no thread has to keep its turn while a pipe is
// full, and a write is finished though its thread is blocked or has been killed.
const WRITER = 0;
const IS_AT_RISK = 1;
const REST_START = 2;
const REST_END = 3;
const RESTS = 4;
const HEADER_WORDS = 32;

/** What the main thread's stream is like. */
export const Trait = {
  isTTY: 8,
  columns: 9,
  rows: 10,
  /** 1 if something has replaced its `write`. */
  isCaptured: 11,
  /** 1 for stderr if it is the same pipe as stdout, whose turns then serve for both. */
  isSameAsStdout: 12,
  /** 1 while Node has yet to finish a write from before the stream took turns. */
  hasEarlierWrite: 13,
  /** 1 for stdout once any thread has spawned another, so that main must take turns too. */
  isShared: 14,
} as const;
export type Trait = (typeof Trait)[keyof typeof Trait];

export const MAX_REST_BYTES = 4 * 2 ** 20;
export const OUTLET_WORDS = HEADER_WORDS + MAX_REST_BYTES / 4;

export class Outlet {
  readonly #words: Int32Array;
  readonly #rest: Uint8Array;

  constructor(buffer: ArrayBufferLike, at: number) {
    this.#words = new Int32Array(buffer, at * 4, HEADER_WORDS);
    this.#rest = new Uint8Array(buffer, (at + HEADER_WORDS) * 4, MAX_REST_BYTES);
  }

  /** Takes the turn if it is `from`'s, or nobody's for 0. Returns whose it was. */
  takeTurn(key: number, from = 0): number {
    return Atomics.compareExchange(this.#words, WRITER, from, key);
  }

  /** False if `writer` still has the turn after `timeout` ms. */
  waitForTurn(writer: number, timeout: number): boolean {
    return Atomics.wait(this.#words, WRITER, writer, timeout) !== 'timed-out';
  }

  endTurn(key: number): void {
    Atomics.compareExchange(this.#words, WRITER, key, 0);
    Atomics.notify(this.#words, WRITER);
  }

  get isAtRisk(): boolean {
    return Atomics.load(this.#words, IS_AT_RISK) === 1;
  }

  set isAtRisk(isAtRisk: boolean) {
    Atomics.store(this.#words, IS_AT_RISK, Number(isAtRisk));
  }

  /** Undefined if no write is unfinished. */
  get rest(): Uint8Array | undefined {
    const start = Atomics.load(this.#words, REST_START);
    const end = Atomics.load(this.#words, REST_END);
    return start < end ? this.#rest.subarray(start, end) : undefined;
  }

  /** The number of the latest rest. */
  get restNumber(): number {
    return Atomics.load(this.#words, RESTS);
  }

  leaveRest(bytes: Uint8Array): void {
    // In this order, so that a writer that is killed here leaves all of it or none.
    Atomics.store(this.#words, REST_END, 0);
    Atomics.store(this.#words, REST_START, 0);
    this.#rest.set(bytes);
    Atomics.add(this.#words, RESTS, 1);
    Atomics.store(this.#words, REST_END, bytes.length);
  }

  shortenRest(bytes: number): void {
    Atomics.add(this.#words, REST_START, bytes);
  }

  get(trait: Trait): number {
    return Atomics.load(this.#words, trait);
  }

  set(trait: Trait, value: number): void {
    Atomics.store(this.#words, trait, value);
  }
}
