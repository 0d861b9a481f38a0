// Numbers for names, the same on every thread, so that a record has a fixed size.
//
//   part      written by            holds
//   USED      any thread adds       how many units of text are taken
//   buckets   any thread, by CAS    a name's number, which is where its text starts, or 0
//   text      whoever took it       see text.ts
//
// Nothing is ever removed. Text is written before its bucket, so a thread may die at any point.
import { readText, shorten, writeText } from './text.js';

const USED = 0;
const BUCKETS = 2 ** 16;
const TEXT_START = (1 + BUCKETS) * 2;
const TEXT_END = TEXT_START + 2 ** 20;
const MAX_PROBES = 64;
const MAX_REMEMBERED = 4096;
const NO_ROOM = 0;

function hash(text: string): number {
  let value = 0;
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x9e3779b1);
  return value >>> 16;
}

export class Names {
  static readonly bytes = TEXT_END * 2;
  readonly #words: Int32Array;
  readonly #units: Uint16Array;
  readonly #numbers = new Map<string, number>();
  readonly #texts = new Map([[NO_ROOM, '(too many names)']]);

  constructor(buffer: SharedArrayBuffer) {
    this.#words = new Int32Array(buffer);
    this.#units = new Uint16Array(buffer);
  }

  numberOf(name: string): number {
    let number = this.#numbers.get(name);
    if (number !== undefined) return number;
    // A function's name can be redefined as anything.
    number = this.#findOrAdd(typeof name === 'string' && name ? shorten(name) : '(anonymous)');
    if (this.#numbers.size === MAX_REMEMBERED) this.#numbers.clear();
    this.#numbers.set(name, number);
    return number;
  }

  textOf(number: number): string {
    if (!this.#texts.has(number)) this.#texts.set(number, readText(this.#units, number));
    return this.#texts.get(number) as string;
  }

  #findOrAdd(name: string): number {
    const home = hash(name);
    for (let probe = 0; probe < MAX_PROBES; probe++) {
      const bucket = 1 + ((home + probe) % BUCKETS);
      if (Atomics.load(this.#words, bucket) === 0) {
        const stored = this.#store(name);
        if (stored === NO_ROOM) break;
        Atomics.compareExchange(this.#words, bucket, 0, stored);
      }
      const number = Atomics.load(this.#words, bucket);
      if (readText(this.#units, number) === name) return number;
    }
    return NO_ROOM;
  }

  #store(name: string): number {
    const size = name.length + 1;
    // Looking first keeps the counter from ever wrapping.
    if (TEXT_START + Atomics.load(this.#words, USED) > TEXT_END) return NO_ROOM;
    const at = TEXT_START + Atomics.add(this.#words, USED, size);
    if (at + size > TEXT_END) return NO_ROOM;
    writeText(this.#units, at, name);
    return at;
  }
}
