import { types } from 'node:util';
import { isPlainList } from '../contents.js';
import { ERROR_CLASSES, ErrorTag, FLAG_BITS, HEADER, Tag, VIEW_NAMES } from './tags.js';

const BEYOND_LATIN1 = /[\u0100-\uffff]/;

/** Stands in for Node's DefaultSerializer, for values that can leave a process. */
export class V8Writer {
  #bytes = Buffer.allocUnsafe(256);
  #length = 0;
  readonly #ids = new Map<object, number>();

  writeHeader(): void {
    this.writeRawBytes(HEADER);
  }

  writeRawBytes(bytes: Uint8Array): void {
    const at = this.#advance(bytes.length);
    this.#bytes.set(bytes, at);
  }

  writeValue(value: unknown): void {
    if (value === undefined) this.#tag(Tag.undefined);
    else if (value === null) this.#tag(Tag.null);
    else if (typeof value === 'boolean') this.#tag(value ? Tag.true : Tag.false);
    else if (typeof value === 'number') this.#number(value);
    else if (typeof value === 'string') this.#string(value);
    else if (typeof value === 'bigint') this.#bigint(Tag.bigint, value);
    else if (typeof value !== 'object') throw new TypeError(`A ${typeof value} cannot be cloned`);
    else if (this.#ids.has(value)) this.#tag(Tag.reference, this.#ids.get(value));
    else {
      this.#ids.set(value, this.#ids.size);
      this.#object(value);
    }
  }

  releaseBuffer(): Uint8Array {
    return this.#bytes.subarray(0, this.#length);
  }

  #object(value: object): void {
    if (Array.isArray(value)) this.#array(value);
    else if (ArrayBuffer.isView(value)) this.#view(value);
    else if (types.isArrayBuffer(value)) this.#arrayBuffer(value);
    else if (types.isMap(value)) this.#list(Tag.map, [...value].flat(), Tag.mapEnd);
    else if (types.isSet(value)) this.#list(Tag.set, [...value], Tag.setEnd);
    else if (types.isDate(value)) this.#double(Tag.date, value.getTime());
    else if (types.isRegExp(value)) this.#regExp(value);
    else if (types.isBoxedPrimitive(value)) this.#boxed(value.valueOf());
    else if (value instanceof Error) this.#error(value);
    else {
      this.#tag(Tag.object);
      this.#tag(Tag.objectEnd, this.#properties(value));
    }
  }

  #array(array: unknown[]): void {
    const { length } = array;
    if (isPlainList(array)) {
      this.#tag(Tag.denseArray, length);
      for (const member of array) this.writeValue(member);
      this.#tag(Tag.denseArrayEnd, 0);
    } else {
      this.#tag(Tag.sparseArray, length);
      this.#tag(Tag.sparseArrayEnd, this.#properties(array));
    }
    this.#varint(length);
  }

  /** Returns how many there are. */
  #properties(object: object): number {
    const keys = Object.keys(object);
    for (const key of keys) {
      this.#string(key);
      this.writeValue(Reflect.get(object, key));
    }
    return keys.length;
  }

  #list(tag: string, members: unknown[], endTag: string): void {
    this.#tag(tag);
    for (const member of members) this.writeValue(member);
    this.#tag(endTag, members.length);
  }

  #view(view: ArrayBufferView): void {
    const name = Buffer.isBuffer(view) ? 'Buffer' : Reflect.get(view, Symbol.toStringTag);
    this.#tag(Tag.view, VIEW_NAMES.indexOf(name));
    this.#varint(view.byteLength);
    this.writeRawBytes(new Uint8Array(view.buffer, view.byteOffset, view.byteLength));
  }

  #arrayBuffer(buffer: ArrayBuffer & { resizable?: boolean; maxByteLength?: number }): void {
    this.#tag(buffer.resizable ? Tag.resizableArrayBuffer : Tag.arrayBuffer, buffer.byteLength);
    if (buffer.resizable) this.#varint(buffer.maxByteLength as number);
    this.writeRawBytes(new Uint8Array(buffer));
  }

  #regExp({ source, flags }: RegExp): void {
    this.#tag(Tag.regExp);
    this.#string(source);
    this.#varint([...flags].reduce((bits, flag) => bits | (1 << FLAG_BITS.indexOf(flag)), 0));
  }

  #boxed(value: unknown): void {
    if (typeof value === 'boolean') this.#tag(value ? Tag.boxedTrue : Tag.boxedFalse);
    else if (typeof value === 'number') this.#double(Tag.boxedNumber, value);
    else if (typeof value === 'bigint') this.#bigint(Tag.boxedBigint, value);
    else {
      this.#tag(Tag.boxedString);
      this.writeValue(value);
    }
  }

  #error(error: Error): void {
    this.#tag(Tag.error);
    for (const [tag, { name }] of ERROR_CLASSES) if (name === error.name) this.#tag(tag);
    const part = (tag: string, value: unknown): void => {
      this.#tag(tag);
      this.writeValue(value);
    };
    if (Object.hasOwn(error, 'message')) part(ErrorTag.message, String(error.message));
    if (typeof error.stack === 'string') part(ErrorTag.stack, error.stack);
    if (Object.hasOwn(error, 'cause')) part(ErrorTag.cause, error.cause);
    this.#tag(ErrorTag.end);
  }

  #number(value: number): void {
    if (Object.is(value, value | 0)) this.#tag(Tag.int32, value < 0 ? -2 * value - 1 : 2 * value);
    else this.#double(Tag.double, value);
  }

  #double(tag: string, value: number): void {
    this.#tag(tag);
    const at = this.#advance(8);
    this.#bytes.writeDoubleLE(value, at);
  }

  /** Its length in bytes, doubled and with the sign added, and then whole 64-bit digits. */
  #bigint(tag: string, value: bigint): void {
    const hex = value === 0n ? '' : (value < 0n ? -value : value).toString(16);
    const digits = Buffer.from(hex.padStart(Math.ceil(hex.length / 16) * 16, '0'), 'hex');
    this.#tag(tag, digits.length * 2 + Number(value < 0n));
    this.writeRawBytes(digits.reverse());
  }

  #string(text: string): void {
    const isWide = BEYOND_LATIN1.test(text);
    const length = isWide ? text.length * 2 : text.length;
    this.#tag(isWide ? Tag.utf16 : Tag.latin1, length);
    const at = this.#advance(length);
    this.#bytes.write(text, at, length, isWide ? 'utf16le' : 'latin1');
  }

  #tag(tag: string, count?: number): void {
    this.#byte(tag.charCodeAt(0));
    if (count !== undefined) this.#varint(count);
  }

  #varint(value: number): void {
    let rest = value;
    for (; rest >= 0x80; rest = Math.floor(rest / 0x80)) this.#byte(0x80 + (rest % 0x80));
    this.#byte(rest);
  }

  #byte(value: number): void {
    const at = this.#advance(1);
    this.#bytes[at] = value;
  }

  /** Makes room for `count` more bytes, and returns where they start. It can replace `#bytes`. */
  #advance(count: number): number {
    const at = this.#length;
    this.#length += count;
    if (this.#length > this.#bytes.length) {
      const larger = Buffer.allocUnsafe(Math.max(this.#length, this.#bytes.length * 2));
      this.#bytes.copy(larger, 0, 0, at);
      this.#bytes = larger;
    }
    return at;
  }
}
