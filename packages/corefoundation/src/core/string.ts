// CFString: a JavaScript string, and its way to and from bytes.
import { isAscii, isUtf8 } from 'node:buffer';
import {
  badArgument,
  checkBytes,
  checkCount,
  checkOut,
  checkRange,
  checkString,
  type Out,
} from '../support/arguments.js';
import { formatString } from '../support/format.js';
import type { CFAllocatorRef } from './base.js';
import type { CFRange } from './data.js';

export const kCFStringEncodingASCII = 0x0600;
export const kCFStringEncodingISOLatin1 = 0x0201;
export const kCFStringEncodingUTF8 = 0x08000100;

interface Encoding {
  name: BufferEncoding;
  canDecode(bytes: Uint8Array): boolean;
  /** Matches one character that has an encoding. */
  character: RegExp;
}

const encodings = new Map<number, Encoding>([
  [kCFStringEncodingASCII, { name: 'ascii', canDecode: isAscii, character: /\p{ASCII}/u }],
  [kCFStringEncodingISOLatin1, { name: 'latin1', canDecode: () => true, character: /[\0-\xff]/ }],
  [kCFStringEncodingUTF8, { name: 'utf8', canDecode: isUtf8, character: /\P{Surrogate}/u }],
]);

function encodingOf(constant: number): Encoding {
  const encoding = encodings.get(constant);
  if (encoding) return encoding;
  throw badArgument('encoding', 'kCFStringEncodingASCII, …ISOLatin1 or …UTF8', constant);
}

export function CFSTR(text: string): string {
  return text;
}

/** In UTF-16 code units. */
export function CFStringGetLength(text: string): number {
  checkString(text, 'string');
  return text.length;
}

export function CFStringCreateWithFormat(
  _allocator: CFAllocatorRef,
  _options: unknown,
  format: string,
  ...args: unknown[]
): string {
  checkString(format, 'format');
  return formatString(format, args);
}

/** Decodes the first `length` bytes. Null if they are not text in that encoding. */
export function CFStringCreateWithBytes(
  _allocator: CFAllocatorRef,
  bytes: Uint8Array,
  length: number,
  encoding: number,
  _isExternalRepresentation = false,
): string | null {
  const { name, canDecode } = encodingOf(encoding);
  checkCount(length, 'length');
  checkBytes(bytes, 'bytes', length);
  const part = Buffer.from(bytes.buffer, bytes.byteOffset, length);
  if (!canDecode(part)) return null;
  // A byte order mark is no part of the text.
  return part.toString(name).replace(/^\ufeff/, '');
}

/**
 * Encodes whole characters of `range` while they fit, and returns how many code units that was.
 * One that the encoding lacks becomes `lossByte`, or with 0 ends the work. A null `buffer` only
 * measures.
 */
export function CFStringGetBytes(
  text: string,
  range: CFRange,
  encoding: number,
  lossByte: number,
  _isExternalRepresentation: boolean,
  buffer: Uint8Array | null,
  maxBufLen: number,
  usedBufLen?: Out<number> | null,
): number {
  const { name, character: encodable } = encodingOf(encoding);
  checkRange(range, CFStringGetLength(text));
  checkCount(lossByte, 'lossByte');
  checkOut(usedBufLen, 'usedBufLen');
  if (buffer !== null) {
    checkCount(maxBufLen, 'maxBufLen');
    checkBytes(buffer, 'buffer', maxBufLen);
  }
  const loss = lossByte === 0 ? undefined : [lossByte];
  let converted = 0;
  let used = 0;
  for (const character of text.slice(range.location, range.location + range.length)) {
    const bytes = encodable.test(character) ? Buffer.from(character, name) : loss;
    if (bytes === undefined || (buffer !== null && used + bytes.length > maxBufLen)) break;
    buffer?.set(bytes, used);
    used += bytes.length;
    converted += character.length;
  }
  if (usedBufLen) usedBufLen.value = used;
  return converted;
}
