// Turns words and leaves back into a value. It calls no constructor of the user's. See format.ts.
import { createError, define, type ErrorHead } from './errors.js';
import {
  bytesOf,
  CONSTANTS,
  float,
  floatWords,
  MAX_SMALL,
  MAX_TEXT_BLOCK,
  TAG_BITS,
  TAG_MASK,
  Tag,
  TEXT_OFFSET_BITS,
  VIEWS,
} from './format.js';
import { reviveHandle } from './handle.js';
import { copyOf } from './leaves.js';
import { Shape, shapeAt } from './shapes.js';

const NO_WORDS: Int32Array = new Int32Array(0);
const NO_BLOCKS: string[] = [];

export class Decoder {
  #words = NO_WORDS;
  #bytes = bytesOf(NO_WORDS);
  #at = 0;
  #leaves: unknown[] | undefined;
  #objects: unknown[] = [];
  #shapes: Shape[] = [];
  #blocks = NO_BLOCKS;

  /** The `count` values whose encoding starts at `at`. It keeps nothing of them. */
  decode(words: Int32Array, at: number, count: number, leaves: unknown[] | undefined): unknown[] {
    if (words !== this.#words) {
      this.#bytes = bytesOf(words);
      this.#words = words;
    }
    this.#leaves = leaves;
    try {
      if (words[at] !== 0) {
        this.#at = at + words[at] + 1;
        this.#blocks = this.elements(words[this.#at - 1]) as string[];
      }
      this.#at = at + 1;
      return this.elements(count);
    } finally {
      this.#leaves = undefined;
      this.#blocks = NO_BLOCKS;
      if (this.#objects.length > 0) {
        this.#objects = [];
        this.#shapes = [];
      }
    }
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
      case Tag.slice: {
        const offset = n & (MAX_TEXT_BLOCK - 1);
        const block = this.#blocks[this.#words[this.#at++]];
        return block.substring(offset, offset + (n >> TEXT_OFFSET_BITS));
      }
      case Tag.ascii:
        return this.#text('latin1', this.#length(n));
      case Tag.utf16:
        return this.#text('utf16le', this.#length(n) * 2);
      case Tag.bigint:
        return BigInt(this.#string());
      case Tag.reference:
        return this.#objects[n];
      case Tag.array:
        return this.#fill(this.#keep([]), this.#length(n));
      case Tag.object:
        return this.#newShape(n).build(this, this.#objects);
      case Tag.shapedObject:
        return this.#shapes[n].build(this, this.#objects);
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
        return this.#handle(n);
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

  #fill(array: unknown[], count: number): unknown[] {
    for (let i = 0; i < count; i++) array.push(this.value());
    return array;
  }

  #newShape(length: number): Shape {
    const shape =
      length === 0
        ? new Shape(JSON.parse(this.#string()))
        : shapeAt(this.#words, this.#bytes, this.#at, length);
    this.#at += length;
    this.#shapes.push(shape);
    return shape;
  }

  #sparseArray(count: number): object {
    const array = this.#keep(new Array(this.value() as number));
    for (const key of this.#fill([], count)) define(array, key as string, this.value(), true);
    return array;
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

  #handle(count: number): unknown {
    // Like a view, it is numbered before its parts.
    const number = this.#objects.push(undefined) - 1;
    this.#objects[number] = reviveHandle(this.elements(count));
    return this.#objects[number];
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
