// Turns words and leaves back into a value. It runs no code of the user's. See format.ts.
import { createError, define, type ErrorHead } from './errors.js';
import {
  bytesOf,
  CONSTANTS,
  float,
  floatWords,
  MAX_SMALL,
  TAG_BITS,
  TAG_MASK,
  Tag,
  VIEWS,
} from './format.js';
import { handleHook } from './handle.js';
import { copyOf } from './leaves.js';

/** Up to here V8 joins pieces into a flat string, and doing so beats a call into Node. */
const SHORT_STRING = 12;

interface Shape {
  readonly keys: string[];
  /** Whether assigning one of the keys would reach Object.prototype, as `__proto__` does. */
  readonly isShadowing: boolean;
}

export class Decoder {
  #words: Int32Array = new Int32Array(0);
  #bytes = bytesOf(this.#words);
  #at = 0;
  #leaves: unknown[] | undefined;
  #objects: unknown[] = [];
  #shapes: Shape[] = [];

  start(words: Int32Array, at: number, leaves?: unknown[]): void {
    if (words !== this.#words) {
      this.#words = words;
      this.#bytes = bytesOf(words);
    }
    this.#at = at;
    this.#leaves = leaves;
  }

  /** Lets go of what was decoded. */
  finish(): void {
    this.#leaves = undefined;
    if (this.#objects.length === 0) return;
    this.#objects = [];
    this.#shapes = [];
  }

  value(): unknown {
    const word = this.#words[this.#at++];
    return (word & TAG_MASK) === Tag.integer
      ? word >> TAG_BITS
      : this.#other(word & TAG_MASK, word >> TAG_BITS);
  }

  elements(count: number): unknown[] {
    // A literal is the cheapest array to make, and most calls have few arguments.
    if (count === 1) return [this.value()];
    if (count === 2) return [this.value(), this.value()];
    return this.#fill([], count);
  }

  #other(tag: number, n: number): unknown {
    switch (tag) {
      case Tag.float:
        floatWords[0] = this.#words[this.#at++];
        floatWords[1] = this.#words[this.#at++];
        return float[0];
      case Tag.constant:
        return CONSTANTS[n];
      case Tag.latin1:
        return n <= SHORT_STRING ? this.#shortString(n) : this.#text('latin1', this.#length(n));
      case Tag.utf16:
        return this.#text('utf16le', this.#length(n) * 2);
      case Tag.bigint:
        return BigInt(this.#string());
      case Tag.reference:
        return this.#objects[n];
      case Tag.array:
        return this.#fill(this.#keep([]), this.#length(n));
      case Tag.object:
        return this.#record(this.#newShape(this.#length(n)));
      case Tag.shapedObject:
        return this.#record(this.#shapes[n]);
      default:
        return this.#rare(tag, n);
    }
  }

  #rare(tag: number, n: number): unknown {
    switch (tag) {
      case Tag.sparseArray:
        return this.#sparseArray(this.#length(n));
      case Tag.map: {
        const map = this.#keep(new Map());
        for (let left = this.#length(n); left > 0; left--) map.set(this.value(), this.value());
        return map;
      }
      case Tag.set: {
        const set = this.#keep(new Set());
        for (let left = this.#length(n); left > 0; left--) set.add(this.value());
        return set;
      }
      case Tag.date:
        return this.#keep(new Date(this.value() as number));
      case Tag.regExp:
        return this.#keep(new RegExp(this.#string(), this.#string()));
      case Tag.boxed:
        return this.#keep(Object(this.value()));
      case Tag.arrayBuffer: {
        const length = this.#length(n);
        const start = this.#skip(length);
        return this.#keep(copyOf(this.#bytes.subarray(start, start + length)));
      }
      case Tag.view:
        return this.#view(VIEWS[n]);
      case Tag.error:
        return this.#error();
      case Tag.handle:
        return this.#keep(handleHook.fromWire(this.elements(n)));
      case Tag.leaf: {
        const leaf = this.#leaves?.[n];
        return typeof leaf === 'string' ? leaf : this.#keep(leaf);
      }
      default:
        throw new TypeError(`These bytes are not an encoded value: they hold the tag ${tag}`);
    }
  }

  #keep<T>(object: T): T {
    this.#objects.push(object);
    return object;
  }

  #length(n: number): number {
    return n === MAX_SMALL ? this.#words[this.#at++] >>> 0 : n;
  }

  /** Steps over `length` bytes, and returns where they start. */
  #skip(length: number): number {
    const start = this.#at * 4;
    this.#at += Math.ceil(length / 4);
    return start;
  }

  #string(): string {
    return this.value() as string;
  }

  #text(encoding: BufferEncoding, length: number): string {
    const start = this.#skip(length);
    return this.#bytes.toString(encoding, start, start + length);
  }

  #shortString(length: number): string {
    const bytes = this.#bytes;
    let at = this.#skip(length);
    const end = at + length;
    let text = '';
    for (; at + 4 <= end; at += 4) {
      text += String.fromCharCode(bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]);
    }
    if (end - at === 1) return text + String.fromCharCode(bytes[at]);
    if (end - at === 2) return text + String.fromCharCode(bytes[at], bytes[at + 1]);
    if (end - at === 3) return text + String.fromCharCode(bytes[at], bytes[at + 1], bytes[at + 2]);
    return text;
  }

  #fill(array: unknown[], count: number): unknown[] {
    for (let i = 0; i < count; i++) array.push(this.value());
    return array;
  }

  #newShape(count: number): Shape {
    const keys = this.#fill([], count) as string[];
    const shape = { keys, isShadowing: keys.some((key) => key in Object.prototype) };
    this.#shapes.push(shape);
    return shape;
  }

  #record({ keys, isShadowing }: Shape): object {
    const record = this.#keep<Record<string, unknown>>({});
    if (isShadowing) return this.#defineAll(record, keys);
    for (let i = 0; i < keys.length; i++) record[keys[i]] = this.value();
    return record;
  }

  #sparseArray(count: number): object {
    const array = this.#keep(new Array(this.value() as number));
    return this.#defineAll(array, this.#fill([], count) as string[]);
  }

  #defineAll(object: object, keys: string[]): object {
    for (const key of keys) define(object, key, this.value(), true);
    return object;
  }

  #view(kind: (typeof VIEWS)[number]): ArrayBufferView {
    // The view is numbered before its buffer, but can be made only after it.
    const number = this.#objects.push(undefined) - 1;
    const [buffer, offset, length] = this.elements(3) as [ArrayBuffer, number, number];
    const view: ArrayBufferView =
      kind === 'Buffer'
        ? Buffer.from(buffer, offset, length)
        : Reflect.construct(Reflect.get(globalThis, kind), [buffer, offset, length]);
    this.#objects[number] = view;
    return view;
  }

  #error(): Error {
    const error = this.#keep(createError(this.elements(4) as ErrorHead));
    for (let left = this.#words[this.#at++]; left > 0; left--) {
      const [key, isEnumerable, value] = this.elements(3) as [string, boolean, unknown];
      define(error, key, value, isEnumerable);
    }
    return error;
  }
}
