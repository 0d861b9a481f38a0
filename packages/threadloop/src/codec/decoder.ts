// Turns words and leaves back into a value. It runs no code of the user's but `fromData`. See format.ts.
import { classes } from './classes.js';
import { type Container, errorOf, mapOf, setOf, sparseArrayOf } from './containers.js';
import type { ErrorHead } from './errors.js';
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
import { handleHooks } from './handle.js';
import { copyOf } from './leaves.js';
import { MAX_SHAPE_JSON, MAX_SHAPES, type Shape, shapeWith } from './shapes.js';
import { reviveWebValue } from './web-values.js';

const NO_WORDS: Int32Array = new Int32Array(0);
const NO_BLOCKS: string[] = [];
/** V8 makes a substring of this length or more point into its parent, and so keep all of that. */
const MIN_SHARED_LENGTH = 13;

/** A container whose values are being read, and where to go on afterwards. */
interface Open {
  readonly object: object;
  readonly fill: Container['fill'] | undefined;
  readonly values: unknown[];
  readonly size: number;
  readonly parent: Open | undefined;
}

export class Decoder {
  #words = NO_WORDS;
  #bytes = bytesOf(NO_WORDS);
  #at = 0;
  #leaves: unknown[] | undefined;
  #objects: unknown[] = [];
  #shapes: Shape[] = [];
  #blocks = NO_BLOCKS;
  /** Where each block's tag is in the words. */
  readonly #blockStarts: number[] = [];
  /** Set after a value with a class that is not registered here: decodes it once more, if any has been since. */
  again: (() => unknown[] | undefined) | undefined = undefined;
  #hasUnknownClass = false;
  /** The handles and signals of this value. A second decoding is given the same ones. */
  #handles: unknown[] = [];
  #earlierHandles: unknown[] | undefined = undefined;
  /** By their ids. So a decoder must read what one thread has encoded. */
  readonly #knownShapes = new Map<number, Shape>();

  /** The `count` values whose encoding starts at `at`. After an error, use a new decoder. */
  decode(words: Int32Array, at: number, count: number, leaves?: unknown[]): unknown[] {
    if (words !== this.#words) {
      this.#bytes = bytesOf(words);
      this.#words = words;
    }
    this.#leaves = leaves;
    if (words[at] !== 0) {
      this.#at = at + words[at] + 1;
      this.#blocks = [];
      for (let left = words[this.#at - 1]; left > 0; left--) {
        this.#blockStarts[this.#blocks.length] = this.#at;
        this.#blocks.push(this.#text(words[this.#at++] === Tag.latin1));
      }
    }
    const blocksEnd = words[at] === 0 ? 0 : this.#at;
    this.#at = at + 1;
    const values = this.#read(count);
    this.#leaves = this.again = undefined;
    if (this.#objects.length > 0) {
      if (this.#hasUnknownClass)
        this.#keepForLater(words.slice(at, Math.max(this.#at, blocksEnd)), count, leaves);
      if (this.#handles.length > 0) this.#handles = [];
      this.#objects = [];
      this.#shapes = [];
    }
    return values;
  }

  #keepForLater(words: Int32Array, count: number, leaves: unknown[] | undefined): void {
    const [handles, registered] = [this.#handles, classes.all];
    this.#hasUnknownClass = false;
    this.again = () => {
      if (classes.all === registered) return undefined;
      const decoder = new Decoder();
      decoder.#earlierHandles = handles;
      return decoder.decode(words, 0, count, leaves);
    };
  }

  #reviveHandle(wire: unknown[]): unknown {
    const handle = this.#earlierHandles?.[this.#handles.length] ?? handleHooks.revive(wire);
    this.#handles.push(handle);
    return handle;
  }

  #className(): string {
    const [name] = this.#read(1) as [string];
    if (!classes.has(name)) this.#hasUnknownClass = true;
    return name;
  }

  /** Reads `count` values. Containers are kept on a list of its own, so no nesting can overflow the stack. */
  #read(count: number): unknown[] {
    const words = this.#words;
    let values: unknown[] = [];
    let size = count;
    let open: Open | undefined;
    for (;;) {
      while (values.length === size) {
        if (open === undefined) return values;
        open.fill?.(open.object, values);
        ({ values, size, parent: open } = open);
      }
      const word = words[this.#at++];
      const tag = word & TAG_MASK;
      const n = word >> TAG_BITS;
      if (tag === Tag.integer) values.push(n);
      else if (tag === Tag.slice) {
        const start = n & (MAX_TEXT_BLOCK - 1);
        const length = n >> TEXT_OFFSET_BITS;
        const number = words[this.#at++];
        const block = this.#blocks[number];
        const isOwnSize = length < MIN_SHARED_LENGTH || length * 2 >= block.length;
        values.push(
          isOwnSize ? block.substring(start, start + length) : this.#copyOut(number, start, length),
        );
      } else if (tag === Tag.constant) values.push(CONSTANTS[n]);
      else if (tag < Tag.array) values.push(this.#simple(tag, n));
      else {
        const container = this.#containerOf(tag, n);
        const object = container === undefined ? [] : container.create();
        this.#objects.push(object);
        values.push(object);
        open = { object, fill: container?.fill, values, size, parent: open };
        // An array is its own list of values.
        values = container === undefined ? (object as unknown[]) : [];
        size = container === undefined ? this.#length(n) : container.size;
      }
    }
  }

  /** Undefined for an array. */
  #containerOf(tag: Tag, n: number): Container | undefined {
    if (tag === Tag.array) return undefined;
    if (tag === Tag.shapedObject) return this.#shapes[n];
    if (tag === Tag.object) return this.#newShape(n);
    if (tag === Tag.instance) {
      const name = this.#className();
      const word = this.#words[this.#at++];
      return classes.containerFor(
        name,
        this.#containerOf(word & TAG_MASK, word >> TAG_BITS) as Shape,
      );
    }
    if (tag === Tag.map) return mapOf(this.#length(n));
    if (tag === Tag.set) return setOf(this.#length(n));
    if (tag === Tag.sparseArray) {
      const [length, ...keys] = this.#read(this.#length(n) + 1) as [number, ...string[]];
      return sparseArrayOf(length, keys);
    }
    if (tag === Tag.error) return errorOf(this.#read(4) as ErrorHead, this.#words[this.#at++]);
    throw new TypeError(`These bytes are not an encoded value: they hold the tag ${tag}`);
  }

  #simple(tag: Tag, n: number): unknown {
    if (tag === Tag.latin1 || tag === Tag.utf16) return this.#text(tag === Tag.latin1);
    if (tag !== Tag.float) return this.#rare(tag, n);
    floatWords[0] = this.#words[this.#at++];
    floatWords[1] = this.#words[this.#at++];
    return float[0];
  }

  #rare(tag: Tag, n: number): unknown {
    switch (tag) {
      case Tag.bigint:
        return BigInt(this.#read(1)[0] as string);
      case Tag.reference:
        return this.#objects[n];
      case Tag.date:
        return this.#build(1, ([time]) => new Date(time as number));
      case Tag.regExp:
        return this.#build(2, ([source, flags]) => new RegExp(source as string, flags as string));
      case Tag.boxed:
        return this.#build(1, ([primitive]) => Object(primitive));
      case Tag.view:
        return this.#build(3, (parts) => viewOf(VIEWS[n], parts));
      case Tag.webValue:
        return this.#build(1, ([text]) => reviveWebValue(n, text as string));
      case Tag.handle:
        return this.#build(n, (wire) => this.#reviveHandle(wire));
      case Tag.converted: {
        const name = this.#className();
        return this.#build(1, ([data]) => classes.revive(name, data));
      }
      case Tag.arrayBuffer: {
        const length = this.#length(n);
        const start = this.#at * 4;
        this.#at += Math.ceil(length / 4);
        return this.#keep(copyOf(this.#bytes.subarray(start, start + length)));
      }
      default: {
        const leaf = this.#leaves?.[n];
        return typeof leaf === 'string' ? leaf : this.#keep(leaf);
      }
    }
  }

  /** For an object that is numbered before its `count` parts, but can be made only after them. */
  #build(count: number, make: (parts: unknown[]) => unknown): unknown {
    const number = this.#objects.push(undefined) - 1;
    this.#objects[number] = make(this.#read(count));
    return this.#objects[number];
  }

  #keep<T>(object: T): T {
    this.#objects.push(object);
    return object;
  }

  #length(n: number): number {
    return n === MAX_SMALL ? this.#words[this.#at++] >>> 0 : n;
  }

  #text(isNarrow: boolean): string {
    const length = this.#words[this.#at] * (isNarrow ? 1 : 2);
    const start = (this.#at + 1) * 4;
    this.#at += 1 + Math.ceil(length / 4);
    const bytes = this.#bytes;
    return isNarrow
      ? bytes.latin1Slice(start, start + length)
      : bytes.ucs2Slice(start, start + length);
  }

  /** A part of a text block, as a string that shares nothing with it. */
  #copyOut(block: number, start: number, length: number): string {
    const at = this.#blockStarts[block];
    const first = (at + 2) * 4;
    return this.#words[at] === Tag.latin1
      ? this.#bytes.latin1Slice(first + start, first + start + length)
      : this.#bytes.ucs2Slice(first + start * 2, first + (start + length) * 2);
  }

  #newShape(length: number): Shape {
    const at = this.#at;
    let shape = this.#knownShapes.get(this.#words[at] * 2 ** 32 + this.#words[at + 1]);
    shape ??= this.#learnShape(at, length);
    this.#at = at + length;
    this.#shapes.push(shape);
    return shape;
  }

  #learnShape(at: number, length: number): Shape {
    const json = this.#bytes.toString('utf8', (at + 2) * 4, (at + length) * 4);
    const shape = shapeWith(json);
    if (json.length > MAX_SHAPE_JSON) return shape;
    if (this.#knownShapes.size >= MAX_SHAPES) this.#knownShapes.clear();
    this.#knownShapes.set(this.#words[at] * 2 ** 32 + this.#words[at + 1], shape);
    return shape;
  }
}

function viewOf(kind: (typeof VIEWS)[number], parts: unknown[]): ArrayBufferView {
  if (kind === 'Buffer') return Buffer.from(...(parts as [ArrayBuffer, number, number]));
  return Reflect.construct(Reflect.get(globalThis, kind), parts);
}
