// Turns a value into words and leaves, so that what arrives equals its structured clone.
import { types } from 'node:util';
import type { Transferable } from 'node:worker_threads';
import { quote, ThreadLoopError } from '../base/errors.js';
import { FOREIGN_HANDLE, isForeignHandle } from '../base/handle-mark.js';
import { classes, type Registration } from './classes.js';
import { headOf, keysOf } from './errors.js';
import { CONSTANTS, MAX_DEPTH, MAX_SMALL, MAX_TEXT_BLOCK, TAG_BITS, Tag, VIEWS } from './format.js';
import { Handle, handleHooks, toWire } from './handle.js';
import { isHostPrototype } from './host-objects.js';
import { copyOf, isResizable, Leaves } from './leaves.js';
import { LOST, MAX_SALVAGED, salvage } from './salvage.js';
import { type SentShape, shapeOf } from './shapes.js';
import { markCount, markOf } from './transfer.js';
import { stepTo, Uncloneable } from './uncloneable.js';
import { describeWebValue, tagOf } from './web-values.js';
import { WordWriter } from './word-writer.js';

/** A longer string or buffer becomes a leaf: Node moves it faster than a ring would. */
const MAX_INLINE_BYTES = 16 * 1024;
/** An encoder that has grown larger is not used again. */
const MAX_KEPT_WORDS = 128 * 1024;
/** Among fewer objects than this, a search beats a Map. Most messages hold only a few. */
const FEW_OBJECTS = 12;

export interface EncodeOptions {
  /** Everything must go into the words, and what has no meaning in another process fails. */
  isPortable?: boolean;
  transfer?: readonly Transferable[];
  /** An object that the values were taken from, in case `transfer` has marked it. */
  wrapper?: object;
  /** One more value, of the runtime's own, which need not be portable. */
  note?: object;
  /** How many values to look at in an error's property that cannot be copied whole. */
  salvageLimit?: number;
}

const { isProxy } = types;
let idle: Encoder | undefined;

export class Encoder extends WordWriter {
  leaves: Leaves | undefined = undefined;
  #isPortable = false;
  /** The objects and the shapes that have been met, in the order of their numbers. */
  #objects: object[] = [];
  #numbers: Map<object, number> | undefined = undefined;
  #shapes: SentShape[] = [];
  #depth = 0;
  /** The instances whose `toData` is being written. */
  readonly #converting: object[] = [];
  /** See salvage.ts. */
  #salvaged: Map<unknown, object> | undefined = undefined;
  #salvageLimit = MAX_SALVAGED;

  /**
   * Encodes `values`, then the names and values in `context`, after `at` words of the caller's own.
   * The next call overwrites them, unless they have `leaves` or are kept.
   */
  static encode(
    values: readonly unknown[],
    at: number,
    options?: EncodeOptions,
    context?: readonly unknown[],
  ): Encoder {
    // A getter may send a message too, and needs another encoder. One that fails is let go.
    const encoder = idle ?? new Encoder();
    idle = undefined;
    encoder.words[at] = 0;
    encoder.length = at + 1;
    if (options === undefined) encoder.#elements(values);
    else encoder.#elementsWith(values, options);
    if (context !== undefined) encoder.#context(context);
    if (options?.note !== undefined) encoder.#object(options.note);
    if (encoder.block !== '') encoder.endBlocks(at);
    if (encoder.#objects.length > 0) {
      encoder.#objects = [];
      encoder.#shapes = [];
      encoder.#numbers = encoder.#salvaged = undefined;
    }
    if (encoder.leaves === undefined && encoder.length < MAX_KEPT_WORDS) idle = encoder;
    return encoder;
  }

  /** An encoder that holds `words`, which were encoded earlier, from `at` on. */
  static holding(words: Int32Array, at: number, leaves: Leaves | undefined): Encoder {
    const encoder = idle ?? new Encoder();
    encoder.length = at;
    encoder.reserve(words.length);
    encoder.words.set(words, at);
    encoder.length += words.length;
    encoder.leaves = leaves;
    idle = leaves === undefined && encoder.length < MAX_KEPT_WORDS ? encoder : undefined;
    return encoder;
  }

  /** Keeps its words from being overwritten, while code runs that might send. Returns what lets them be. */
  keep(): () => void {
    if (idle === this) idle = undefined;
    return () => {
      this.leaves = undefined;
      if (this.words.length <= MAX_KEPT_WORDS) idle = this;
    };
  }

  get ownLeaves(): Leaves {
    this.leaves ??= new Leaves();
    return this.leaves;
  }

  #elementsWith(values: readonly unknown[], options: EncodeOptions): void {
    if (options.transfer !== undefined) this.ownLeaves.list(options.transfer);
    if (options.wrapper !== undefined) this.#applyMark(options.wrapper);
    this.#isPortable = options.isPortable === true;
    this.#salvageLimit = options.salvageLimit ?? MAX_SALVAGED;
    this.#elements(values);
    this.#salvageLimit = MAX_SALVAGED;
    this.#isPortable = false;
  }

  #context(context: readonly unknown[]): void {
    try {
      this.#elements(context);
    } catch (thrown) {
      if (thrown instanceof Uncloneable) {
        // The path starts with the value's index, and the context's name is just before that.
        const index = Number(thrown.path.shift()?.slice(1, -1));
        thrown.context = context[index - 1] as string;
      }
      throw thrown;
    }
  }

  /** Takes note of what `transfer` asked for `value`. */
  #applyMark(value: object): void {
    const mark = markOf(value);
    if (mark !== undefined) this.ownLeaves.list(mark, value);
  }

  /** Writes an array's values, or those of an object's `keys`, and no length. */
  #elements(source: object, keys?: string[]): void {
    const count = (keys ?? (source as unknown[])).length;
    let index = 0;
    try {
      for (; index < count; index++) {
        const value =
          keys === undefined
            ? (source as unknown[])[index]
            : (source as Record<string, unknown>)[keys[index]];
        if (this.length + 3 > this.words.length) this.reserve(3);
        if (typeof value === 'number') {
          const word = value << TAG_BITS;
          if (Object.is(word >> TAG_BITS, value)) this.words[this.length++] = word | Tag.integer;
          else this.float(value);
        } else if (typeof value === 'string') {
          if (value !== '' && value.length < MAX_TEXT_BLOCK) this.slice(value);
          else this.#longString(value);
        } else if (typeof value === 'object' && value !== null) this.#object(value);
        else {
          const constant = CONSTANTS.indexOf(value as undefined);
          if (constant < 0) this.#rarePrimitive(value);
          else this.words[this.length++] = (constant << TAG_BITS) | Tag.constant;
        }
      }
    } catch (thrown) {
      throw underElement(thrown, keys?.[index] ?? index);
    }
  }

  #value(value: unknown): void {
    if (typeof value === 'object' && value !== null) this.#object(value);
    else if (typeof value === 'function' || typeof value === 'symbol') this.#rarePrimitive(value);
    else this.#elements([value]);
  }

  #longString(text: string): void {
    if (this.#isInline(text.length)) this.text(text);
    else this.tag(Tag.leaf, this.ownLeaves.add(text, text.length));
  }

  #rarePrimitive(value: unknown): void {
    if (typeof value !== 'bigint') {
      const advice =
        typeof value === 'function'
          ? 'Send remote(fn), which stays here and can be called'
          : undefined;
      throw new Uncloneable(`a ${typeof value}, which cannot be cloned`, undefined, advice);
    }
    this.word(Tag.bigint);
    this.text(value.toString());
  }

  #isInline(bytes: number): boolean {
    return bytes <= MAX_INLINE_BYTES || this.#isPortable;
  }

  #object(value: object): void {
    const objects = this.#objects;
    const earlier = objects.length < FEW_OBJECTS ? objects.indexOf(value) : this.#lookUp(value);
    if (earlier >= 0) {
      if (this.#converting.length > 0 && this.#converting.includes(value)) throw inOwnData(value);
      this.tag(Tag.reference, earlier);
      return;
    }
    objects.push(value);
    if (isProxy(value)) throw new Uncloneable('a Proxy, which cannot be cloned');
    if (++this.#depth > MAX_DEPTH) throw new TooDeep();
    if (markCount > 0) this.#applyMark(value);
    const registration =
      classes.all.length > 0 && classes.byPrototype.get(Object.getPrototypeOf(value));
    if (registration) this.#registered(value, registration);
    else if (Array.isArray(value)) this.#array(value);
    else if (Object.getPrototypeOf(value) === Object.prototype) this.#record(value);
    else this.#instance(value);
    this.#depth--;
  }

  /** The number of an object that was met before, or else -1. */
  #lookUp(value: object): number {
    const objects = this.#objects;
    this.#numbers ??= new Map(objects.map((each, number) => [each, number]));
    const number = this.#numbers.get(value);
    if (number === undefined) this.#numbers.set(value, objects.length);
    return number ?? -1;
  }

  #array(array: unknown[]): void {
    const values = Object.values(array);
    const { length } = values;
    if (length !== array.length || hasHoles(array)) {
      this.#sparseArray(array);
      return;
    }
    if (length < MAX_SMALL) this.word((length << TAG_BITS) | Tag.array);
    else this.tagWithLength(Tag.array, length);
    this.#elements(values);
  }

  #sparseArray(array: unknown[]): void {
    const keys = Object.keys(array);
    this.tagWithLength(Tag.sparseArray, keys.length);
    this.#elements([array.length, ...keys]);
    this.#elements(array, keys);
  }

  #record(record: object): void {
    const keys = Object.keys(record);
    const shape = shapeOf(keys);
    const { number, signature } = shape;
    if (number < this.#shapes.length && this.#shapes[number] === shape) {
      this.word((number << TAG_BITS) | Tag.shapedObject);
    } else {
      shape.number = this.#shapes.push(shape) - 1;
      this.reserve(signature.length);
      this.words.set(signature, this.length);
      this.length += signature.length;
    }
    this.#elements(record, keys);
  }

  #registered(value: object, { name, toData }: Registration): void {
    this.word(toData === undefined ? Tag.instance : Tag.converted);
    this.#value(name);
    if (toData === undefined) this.#record(value);
    else {
      this.#converting.push(value);
      this.#value(toData(value));
      this.#converting.pop();
    }
  }

  #instance(value: object): void {
    if (ArrayBuffer.isView(value)) this.#view(value);
    else if (value instanceof Handle) this.#handle(value);
    else if (types.isArrayBuffer(value)) this.#arrayBuffer(value);
    else if (types.isDate(value)) {
      this.word(Tag.date);
      this.#value(Date.prototype.getTime.call(value));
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
      this.#elements(items);
    } else if (types.isRegExp(value)) {
      this.word(Tag.regExp);
      this.#value(value.source);
      this.#value(value.flags);
    } else if (value instanceof Error || types.isNativeError(value)) this.#error(value as Error);
    else if (types.isBoxedPrimitive(value) && !types.isSymbolObject(value)) {
      this.word(Tag.boxed);
      this.#value(value.valueOf());
    } else if (typeof tagOf(value) === 'string' && this.#webValue(value)) return;
    else if (isHostPrototype(Object.getPrototypeOf(value))) this.#hostObject(value);
    else if (isForeignHandle(value)) throw new Uncloneable(FOREIGN_HANDLE);
    else this.#record(value);
  }

  /** False if it is none. */
  #webValue(value: object): boolean {
    const tag = tagOf(value);
    if (tag === 'Request' || tag === 'Response') {
      throw new Uncloneable(`a ${tag}, whose body cannot be shared`);
    }
    const described = describeWebValue(value);
    if (described === undefined && tag !== 'AbortSignal') return false;
    if (this.#isPortable) throw notPortable(value);
    if (described === undefined) {
      const { wire, didSend } = handleHooks.shareSignal(value as AbortSignal);
      this.ownLeaves.afterSend.push(didSend);
      this.#wire(wire);
    } else {
      this.tag(Tag.webValue, described[0]);
      this.#value(described[1]);
    }
    return true;
  }

  #member(value: unknown, step: () => string): void {
    try {
      this.#value(value);
    } catch (thrown) {
      throw Uncloneable.under(step, thrown);
    }
  }

  #handle(handle: Handle): void {
    if (this.#isPortable) throw notPortable(handle);
    this.#wire(handle[toWire]());
  }

  #wire(wire: unknown[]): void {
    this.tag(Tag.handle, wire.length);
    this.#elements(wire);
  }

  #hostObject(value: object): void {
    if (this.#isPortable) throw notPortable(value);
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
      this.#value(view.byteOffset);
      this.#value(isTyped ? view.length : view.byteLength);
    }
  }

  /** A Buffer often shares its memory with unrelated ones, and brings only its own bytes. */
  #bufferPart(part: Buffer): void {
    this.ownLeaves.spare(part.buffer);
    this.tag(Tag.view, 0);
    const copy = {};
    if (this.#objects.length >= FEW_OBJECTS) this.#lookUp(copy);
    this.#objects.push(copy);
    if (this.#isInline(part.length)) this.bytes(Tag.arrayBuffer, part);
    else this.tag(Tag.leaf, this.ownLeaves.addCopy(copyOf(part)));
    this.#value(0);
    this.#value(part.length);
  }

  #error(error: Error): void {
    this.word(Tag.error);
    for (const text of headOf(error)) this.#value(text);
    const countAt = this.length;
    this.word(0);
    for (const key of keysOf(error)) if (this.#property(error, key)) this.words[countAt]++;
  }

  /** What cannot cross is dropped, not the error. False if that is all of this property. */
  #property(error: Error, key: string): boolean {
    const undo = this.#checkpoint();
    const write = (value: unknown): true => {
      this.#value(key);
      this.#value(Object.prototype.propertyIsEnumerable.call(error, key));
      this.#value(value);
      return true;
    };
    let value: unknown;
    try {
      value = Reflect.get(error, key);
      return write(this.#salvaged?.get(value) ?? value);
    } catch (thrown) {
      // Nothing is cut short in silence for its depth.
      if (thrown instanceof TooDeep || isStackOverflow(thrown)) throw thrown;
      undo();
    }
    try {
      this.#salvaged ??= new Map();
      const rest = salvage(value, (part) => this.#fits(part), this.#salvaged, this.#salvageLimit);
      return rest !== LOST && write(rest);
    } catch {
      undo();
      return false;
    }
  }

  #fits(value: unknown): boolean {
    const undo = this.#checkpoint();
    const limit = this.#salvageLimit;
    // An error always fits, so what it can save is found out only when it is written.
    this.#salvageLimit = 0;
    try {
      this.#value(value);
      return true;
    } catch {
      return false;
    } finally {
      this.#salvageLimit = limit;
      undo();
    }
  }

  /** Returns what takes back all that is written from now on. */
  #checkpoint(): () => void {
    const [objects, shapes, depth] = [this.#objects.length, this.#shapes.length, this.#depth];
    const converting = this.#converting.length;
    const undoWords = this.checkpointWords();
    const { leaves } = this;
    const undoLeaves = leaves?.checkpoint();
    return () => {
      undoWords();
      undoLeaves?.();
      this.leaves = leaves;
      this.#depth = depth;
      this.#converting.length = converting;
      for (const object of this.#objects.splice(objects)) this.#numbers?.delete(object);
      this.#shapes.length = shapes;
      if (objects < FEW_OBJECTS) this.#numbers = undefined;
    };
  }
}

class TooDeep {}

function underElement(thrown: unknown, key: string | number): unknown {
  return Uncloneable.under(() => stepTo(String(key)), thrown);
}

/** Turns what an encoder threw into what the user should see. */
export function explainFailure(thrown: unknown, subject: string, root: string): unknown {
  if (thrown instanceof Uncloneable) return thrown.toError(subject, root);
  return thrown instanceof TooDeep || isStackOverflow(thrown) ? tooDeep() : thrown;
}

function isStackOverflow(thrown: unknown): boolean {
  return thrown instanceof RangeError && thrown.message.startsWith('Maximum call stack size');
}

function tooDeep(): ThreadLoopError {
  return new ThreadLoopError(
    'ERR_LIMIT',
    `The value is nested too deeply to send: the limit on nesting is ${MAX_DEPTH} levels, or fewer on a small stack. Flatten it.`,
  );
}

function inOwnData(value: object): Uncloneable {
  return new Uncloneable(
    `a ${value.constructor?.name} inside what its own toData gave, from which fromData could never make it`,
    undefined,
    'Leave the cycle out of toData, or register the class without toData',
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
