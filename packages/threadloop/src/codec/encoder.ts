// Turns a value into words and leaves, so that what arrives equals its structured clone.
import { types } from 'node:util';
import { quote, ThreadLoopError } from '../base/errors.js';
import { headOf, keysOf } from './errors.js';
import { MAX_DEPTH, Tag, VIEWS } from './format.js';
import { Handle, toWire } from './handle.js';
import { isHostPrototype } from './host-objects.js';
import { copyOf, isResizable, Leaves } from './leaves.js';
import { Numbering } from './numbering.js';
import { indexOfConstant } from './scalars.js';
import { areSameKeys, signatureOf } from './shapes.js';
import { markOf } from './transfer.js';
import { stepAt, Uncloneable } from './uncloneable.js';
import { WordWriter } from './word-writer.js';

/** A longer string or buffer becomes a leaf: Node moves it faster than a ring would. */
const MAX_INLINE_BYTES = 16 * 1024;
/** How many of the latest shapes an object is compared with. */
const SHAPES_SEARCHED = 8;

const { isProxy } = types;
let idle: Encoder | undefined;

export class Encoder extends WordWriter {
  leaves: Leaves | undefined;
  /** While set, everything goes into the words, and what has no meaning in another process fails. */
  isPortable = false;
  readonly #objects = new Numbering();
  readonly #shapes: string[][] = [];
  #depth = 0;

  /**
   * An encoder that starts after `at` words of the caller's own. A getter may send a message too, so
   * a thread can need several at once.
   */
  static take(at: number, isPortable: boolean): Encoder {
    const encoder = idle ?? new Encoder();
    idle = undefined;
    encoder.isPortable = isPortable;
    encoder.begin(at);
    return encoder;
  }

  release(): void {
    this.clear();
    if (this.#objects.size > 0) this.#forget(0, 0);
    this.leaves = undefined;
    this.#depth = 0;
    idle = this;
  }

  get ownLeaves(): Leaves {
    this.leaves ??= new Leaves();
    return this.leaves;
  }

  /** Takes note of what `transfer` asked for `value`. */
  applyMark(value: object): void {
    const mark = markOf(value);
    if (mark !== undefined) this.ownLeaves.list(mark, value);
  }

  value(value: unknown): void {
    if (typeof value === 'number') this.number(value);
    else if (typeof value === 'object' && value !== null) this.#object(value);
    else this.#primitive(value);
  }

  /** Writes `count` values and no length. */
  elements(values: readonly unknown[], count: number): void {
    let index = 0;
    try {
      for (; index < count; index++) this.value(values[index]);
    } catch (thrown) {
      throw Uncloneable.under(stepAt(index), thrown);
    }
  }

  #primitive(value: unknown): void {
    if (typeof value === 'string') {
      if (this.#isInline(value.length)) this.string(value);
      else this.tag(Tag.leaf, this.ownLeaves.add(value, value.length));
    } else if (typeof value === 'bigint') {
      this.word(Tag.bigint);
      this.string(value.toString());
    } else {
      const constant = indexOfConstant(value);
      if (constant < 0) throw new Uncloneable(`a ${typeof value}, which cannot be cloned`);
      this.tag(Tag.constant, constant);
    }
  }

  #isInline(bytes: number): boolean {
    return bytes <= MAX_INLINE_BYTES || this.isPortable;
  }

  #object(value: object): void {
    const earlier = this.#objects.findOrAdd(value);
    if (earlier >= 0) {
      this.tag(Tag.reference, earlier);
      return;
    }
    if (isProxy(value)) throw new Uncloneable('a Proxy, which cannot be cloned');
    if (++this.#depth > MAX_DEPTH) throw tooDeep();
    this.applyMark(value);
    if (Array.isArray(value)) this.#array(value);
    else if (Object.getPrototypeOf(value) === Object.prototype) this.#record(value);
    else this.#instance(value);
    this.#depth--;
  }

  #array(array: unknown[]): void {
    const { length } = array;
    const values = Object.values(array);
    if (values.length === length && !hasHoles(array)) {
      this.tagWithLength(Tag.array, length);
      this.elements(values, length);
      return;
    }
    const keys = Object.keys(array);
    this.tagWithLength(Tag.sparseArray, keys.length);
    this.number(length);
    for (const key of keys) this.string(key);
    this.#properties(array, keys);
  }

  #record(record: object): void {
    const keys = Object.keys(record);
    const shape = this.#findShape(keys);
    if (shape >= 0) this.tag(Tag.shapedObject, shape);
    else {
      this.#shapes.push(keys);
      this.#signature(signatureOf(keys));
    }
    this.#properties(record, keys);
  }

  #signature(signature: number[] | string): void {
    if (typeof signature === 'string') {
      this.tag(Tag.object, 0);
      this.string(signature);
    } else {
      this.tag(Tag.object, signature.length);
      this.append(signature);
    }
  }

  #findShape(keys: string[]): number {
    const shapes = this.#shapes;
    const oldest = Math.max(shapes.length - SHAPES_SEARCHED, 0);
    for (let shape = shapes.length - 1; shape >= oldest; shape--) {
      if (areSameKeys(shapes[shape], keys)) return shape;
    }
    return -1;
  }

  #properties(object: object, keys: string[]): void {
    let index = 0;
    try {
      for (; index < keys.length; index++) {
        this.value((object as Record<string, unknown>)[keys[index]]);
      }
    } catch (thrown) {
      throw Uncloneable.under(stepAt(keys[index]), thrown);
    }
  }

  #instance(value: object): void {
    if (ArrayBuffer.isView(value)) this.#view(value);
    else if (value instanceof Handle) this.#handle(value);
    else if (types.isArrayBuffer(value)) this.#arrayBuffer(value);
    else if (types.isDate(value)) {
      this.word(Tag.date);
      this.number(Date.prototype.getTime.call(value));
    } else if (types.isMap(value)) {
      const entries = [...Map.prototype.entries.call(value)];
      this.tagWithLength(Tag.map, entries.length);
      entries.forEach(([key, item], index) => {
        this.#member(key, () => `.keys()[${index}]`);
        this.#member(item, () => stepToMapValue(key, index));
      });
    } else if (types.isSet(value)) {
      const items = [...Set.prototype.values.call(value)];
      this.tagWithLength(Tag.set, items.length);
      this.elements(items, items.length);
    } else if (types.isRegExp(value)) {
      this.word(Tag.regExp);
      this.string(value.source);
      this.string(value.flags);
    } else if (value instanceof Error || types.isNativeError(value)) this.#error(value as Error);
    else if (types.isBoxedPrimitive(value) && !types.isSymbolObject(value)) {
      this.word(Tag.boxed);
      this.value(value.valueOf());
    } else if (isHostPrototype(Object.getPrototypeOf(value))) this.#hostObject(value);
    else this.#record(value);
  }

  #member(value: unknown, step: () => string): void {
    try {
      this.value(value);
    } catch (thrown) {
      throw Uncloneable.under(step, thrown);
    }
  }

  #handle(handle: Handle): void {
    if (this.isPortable) throw notPortable(handle);
    const wire = handle[toWire]();
    this.tag(Tag.handle, wire.length);
    this.elements(wire, wire.length);
  }

  #hostObject(value: object): void {
    if (this.isPortable) throw notPortable(value);
    this.tag(Tag.leaf, this.ownLeaves.addHostObject(value));
  }

  #arrayBuffer(buffer: ArrayBuffer): void {
    const bytes = bytesIn(buffer);
    if (isResizable(buffer)) this.#hostObject(buffer);
    else if (this.#isInline(bytes.length)) this.bytes(Tag.arrayBuffer, bytes);
    else this.tag(Tag.leaf, this.ownLeaves.add(buffer, bytes.length));
  }

  #view(view: ArrayBufferView): void {
    const { buffer } = view;
    // Only Node's own clone can tell whether the view tracks the buffer's length.
    if (isResizable(buffer)) this.#hostObject(view);
    else if (isPartOfBuffer(view)) this.#bufferPart(view);
    else {
      const isTyped = types.isTypedArray(view);
      const kind = isTyped ? view[Symbol.toStringTag] : 'DataView';
      this.tag(Tag.view, Buffer.isBuffer(view) ? 0 : VIEWS.indexOf(kind));
      this.#object(buffer);
      this.number(view.byteOffset);
      this.number(isTyped ? view.length : view.byteLength);
    }
  }

  /** A Buffer often shares its memory with unrelated ones, and brings only its own bytes. */
  #bufferPart(part: Buffer): void {
    this.ownLeaves.spare(part.buffer);
    this.tag(Tag.view, 0);
    this.#objects.findOrAdd({});
    if (this.#isInline(part.length)) this.bytes(Tag.arrayBuffer, part);
    else this.tag(Tag.leaf, this.ownLeaves.addCopy(copyOf(part)));
    this.number(0);
    this.number(part.length);
  }

  #error(error: Error): void {
    this.word(Tag.error);
    for (const text of headOf(error)) this.string(text);
    const countAt = this.length;
    this.word(0);
    for (const key of keysOf(error)) {
      const { length } = this;
      const [objects, shapes, depth] = [this.#objects.size, this.#shapes.length, this.#depth];
      try {
        this.string(key);
        this.value(Object.prototype.propertyIsEnumerable.call(error, key));
        this.value(Reflect.get(error, key));
        this.words[countAt]++;
      } catch {
        // A property that cannot cross is dropped, not the error.
        this.length = length;
        this.#depth = depth;
        this.#forget(objects, shapes);
      }
    }
  }

  #forget(objects: number, shapes: number): void {
    this.#objects.truncate(objects);
    while (this.#shapes.length > shapes) this.#shapes.pop();
  }
}

/** Turns what an encoder threw into what the user should see. */
export function explainFailure(thrown: unknown, subject: string, root: string): unknown {
  if (thrown instanceof Uncloneable) return thrown.toError(subject, root);
  return isStackOverflow(thrown) ? tooDeep() : thrown;
}

function isStackOverflow(thrown: unknown): boolean {
  return thrown instanceof RangeError && thrown.message === 'Maximum call stack size exceeded';
}

function tooDeep(): ThreadLoopError {
  return new ThreadLoopError(
    'ERR_LIMIT',
    `The value is nested too deeply to send: the limit on nesting is ${MAX_DEPTH} levels, or fewer on a small stack. Flatten it.`,
  );
}

function notPortable(value: object): Uncloneable {
  return new Uncloneable(`a ${value.constructor?.name}, which cannot leave its process`);
}

function bytesIn(buffer: ArrayBuffer): Uint8Array {
  try {
    return new Uint8Array(buffer);
  } catch {
    throw new Uncloneable('a detached ArrayBuffer: it was transferred before');
  }
}

function isPartOfBuffer(view: ArrayBufferView): view is Buffer {
  const { buffer } = view;
  return Buffer.isBuffer(view) && view.length < buffer.byteLength && types.isArrayBuffer(buffer);
}

function hasHoles(array: unknown[]): boolean {
  for (let i = 0; i < array.length; i++) if (!(i in array)) return true;
  return false;
}

function stepToMapValue(key: unknown, index: number): string {
  return typeof key === 'string' ? `.get(${quote(key)})` : `.values()[${index}]`;
}
