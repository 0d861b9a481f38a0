import { ERROR_CLASSES, ErrorTag, FLAG_BITS, HEADER, Tag, VIEW_NAMES } from './tags.js';

type ResizableClass = new (length: number, options: { maxByteLength: number }) => ArrayBuffer;

/** Stands in for Node's DefaultDeserializer. Its bytes come off the wire: anything malformed throws. */
export class V8Reader {
  readonly #bytes: Buffer;
  #at = 0;
  readonly #objects: unknown[] = [];

  constructor(bytes: Uint8Array) {
    this.#bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  readHeader(): void {
    const header = this.#take(HEADER.length);
    if (!header.equals(HEADER)) throw new Error(`version ${header[1]} of V8's format is unknown`);
  }

  readValue(): unknown {
    const tag = this.#tag();
    switch (tag) {
      case Tag.undefined:
        return undefined;
      case Tag.null:
        return null;
      case Tag.true:
      case Tag.false:
        return tag === Tag.true;
      case Tag.int32: {
        const zigzag = this.#varint();
        return (zigzag >>> 1) ^ -(zigzag & 1);
      }
      case Tag.uint32:
        return this.#varint();
      case Tag.double:
        return this.#double();
      case Tag.bigint:
        return this.#bigint();
      case Tag.utf8:
        return this.#sized().toString('utf8');
      case Tag.latin1:
        return this.#sized().toString('latin1');
      case Tag.utf16:
        return this.#sized().toString('utf16le');
      case Tag.reference:
        return this.#objects[this.#varint()] ?? malformed('a bad reference');
      case Tag.object:
        return this.#properties(this.#keep({}), Tag.objectEnd);
      case Tag.denseArray:
      case Tag.sparseArray:
        return this.#array(tag === Tag.denseArray);
      case Tag.map:
        return this.#members(new Map(), Tag.mapEnd, (map) =>
          map.set(this.readValue(), this.readValue()),
        );
      case Tag.set:
        return this.#members(new Set(), Tag.setEnd, (set) => set.add(this.readValue()));
      case Tag.error:
        return this.#error();
      default:
        return this.#keep(this.#leaf(tag));
    }
  }

  /** An object that holds no other. */
  #leaf(tag: string): object {
    switch (tag) {
      case Tag.date:
        return new Date(this.#double());
      case Tag.regExp: {
        const [source, bits] = [this.#string(), this.#varint()];
        return new RegExp(source, FLAG_BITS.filter((_, bit) => bits & (1 << bit)).join(''));
      }
      case Tag.boxedTrue:
      case Tag.boxedFalse:
        return Object(tag === Tag.boxedTrue);
      case Tag.boxedNumber:
        return Object(this.#double());
      case Tag.boxedBigint:
        return Object(this.#bigint());
      case Tag.boxedString:
        return Object(this.#string());
      case Tag.arrayBuffer:
        return new Uint8Array(this.#sized()).buffer;
      case Tag.resizableArrayBuffer: {
        const [length, maxByteLength] = [this.#varint(), this.#varint()];
        const bytes = this.#take(length);
        const buffer = new (ArrayBuffer as ResizableClass)(length, { maxByteLength });
        new Uint8Array(buffer).set(bytes);
        return buffer;
      }
      case Tag.view: {
        const name = VIEW_NAMES[this.#varint()] ?? malformed('an unknown typed array');
        const bytes = this.#sized();
        if (name === 'Buffer') return bytes;
        return new (Reflect.get(globalThis, name))(new Uint8Array(bytes).buffer);
      }
      default:
        return malformed('an unknown tag');
    }
  }

  #array(isDense: boolean): unknown[] {
    const length = this.#varint();
    const array = this.#keep<unknown[]>([]);
    for (let index = 0; isDense && index < length; index++) {
      if (!this.#skips(Tag.hole)) array[index] = this.readValue();
    }
    this.#properties(array, isDense ? Tag.denseArrayEnd : Tag.sparseArrayEnd);
    if (this.#varint() !== length) malformed('an array with two lengths');
    array.length = length;
    return array;
  }

  #properties(object: object, endTag: string): object {
    while (!this.#skips(endTag)) {
      const key = this.readValue();
      if (typeof key !== 'string' && typeof key !== 'number') malformed('a bad key');
      define(object, key, this.readValue(), true);
    }
    this.#varint();
    return object;
  }

  #members<T extends object>(collection: T, endTag: string, readOne: (into: T) => void): T {
    this.#keep(collection);
    while (!this.#skips(endTag)) readOne(collection);
    this.#varint();
    return collection;
  }

  #error(): Error {
    let tag = this.#tag();
    const type = ERROR_CLASSES.get(tag);
    const error = this.#keep(new (type ?? Error)());
    define(error, 'stack', undefined);
    if (type !== undefined) tag = this.#tag();
    // Node 20 writes the cause before the stack.
    for (; tag !== ErrorTag.end; tag = this.#tag()) {
      if (tag === ErrorTag.message) define(error, 'message', this.#string());
      else if (tag === ErrorTag.stack) define(error, 'stack', this.#string());
      else if (tag === ErrorTag.cause) define(error, 'cause', this.readValue());
      else malformed('a bad error');
    }
    return error;
  }

  /** Gives an object the next number, by which later references name it. */
  #keep<T>(object: T): T {
    this.#objects.push(object);
    return object;
  }

  #string(): string {
    const value = this.readValue();
    return typeof value === 'string' ? value : malformed('no string where one belongs');
  }

  #double(): number {
    return this.#take(8).readDoubleLE();
  }

  #bigint(): bigint {
    const head = this.#varint();
    const digits = Buffer.from(this.#take(Math.floor(head / 2))).reverse();
    const size = BigInt(`0x0${digits.toString('hex')}`);
    return head % 2 === 1 ? -size : size;
  }

  #tag(): string {
    for (;;) {
      const tag = String.fromCharCode(this.#byte());
      if (tag !== Tag.padding) return tag;
    }
  }

  /** Reads the next tag only if it is this one. */
  #skips(tag: string): boolean {
    if (this.#tag() === tag) return true;
    this.#at--;
    return false;
  }

  #varint(): number {
    let value = 0;
    for (let scale = 1; scale < Number.MAX_SAFE_INTEGER; scale *= 0x80) {
      const byte = this.#byte();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
    return malformed('a bad length');
  }

  #byte(): number {
    return this.#bytes[this.#at++] ?? malformed('too few bytes');
  }

  #sized(): Buffer {
    return this.#take(this.#varint());
  }

  #take(count: number): Buffer {
    if (count > this.#bytes.length - this.#at) malformed('too few bytes');
    this.#at += count;
    return this.#bytes.subarray(this.#at - count, this.#at);
  }
}

/** An assignment to `__proto__` would change the object's class. */
function define(object: object, key: PropertyKey, value: unknown, enumerable = false): void {
  Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
}

function malformed(part: string): never {
  throw new Error(`a value has ${part}`);
}
