// A record is one span, or one send or drop, in eight words:
//
//   words    holds
//   START    a time, in two words
//   END      a time, in two words
//   KIND     see kinds.ts
//   NAME     see names.ts
//   PEER     the id of the thread at the other end of a message or a wait
//   NUMBER   the message's number on its link
import { KINDS, type Kind } from './kinds.js';
import type { Names } from './names.js';

const START = 0;
const END = 2;
const KIND = 4;
const NAME = 5;
const PEER = 6;
const NUMBER = 7;
export const RECORD_WORDS = 8;

export interface Span {
  kind: Kind;
  name: string;
  start: number;
  end: number;
  peer: number;
  number: number;
}

/** A buffer that holds records. Every `at` is an even index into `words`. */
export class Records {
  readonly words: Int32Array;
  readonly times: Float64Array;
  readonly units: Uint16Array;

  constructor(buffer: ArrayBufferLike) {
    this.words = new Int32Array(buffer);
    this.times = new Float64Array(buffer);
    this.units = new Uint16Array(buffer);
  }

  /** Writes a record that starts and ends now. */
  write(at: number, kind: number, name: number, peer: number, number: number): void {
    const { words, times } = this;
    const time = performance.now();
    times[(at + START) >> 1] = time;
    times[(at + END) >> 1] = time;
    words[at + KIND] = kind;
    words[at + NAME] = name;
    words[at + PEER] = peer;
    words[at + NUMBER] = number;
  }

  /** Copies the record of an open span, and ends the copy now. */
  writeEnded(at: number, source: Records, from: number): void {
    this.copy(at, source, from);
    this.setEnd(at, performance.now());
  }

  /** Copies a record as it is. */
  copy(at: number, source: Records, from: number): void {
    for (let i = 0; i < RECORD_WORDS; i++) this.words[at + i] = source.words[from + i];
  }

  setEnd(at: number, time: number): void {
    this.times[(at + END) >> 1] = time;
  }

  setName(at: number, name: number): void {
    this.words[at + NAME] = name;
  }

  startAt(at: number): number {
    return this.times[(at + START) >> 1];
  }

  endAt(at: number): number {
    return this.times[(at + END) >> 1];
  }

  kindAt(at: number): Kind {
    return KINDS[this.words[at + KIND]];
  }

  readAll(first: number, count: number, names: Names): Span[] {
    const { words, times } = this;
    const spans: Span[] = [];
    for (let at = first; spans.length < count; at += RECORD_WORDS) {
      spans.push({
        kind: this.kindAt(at),
        name: names.textOf(words[at + NAME]),
        start: times[(at + START) >> 1],
        end: times[(at + END) >> 1],
        peer: words[at + PEER],
        number: words[at + NUMBER],
      });
    }
    return spans;
  }
}
