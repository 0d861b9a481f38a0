// CFEqual, CFHash and CFCopyDescription. Strings, numbers, data, dates and arrays are compared by
// what they hold. Any other object, a handle among them, equals only itself.
import { createHash } from 'node:crypto';
import { types } from 'node:util';
import { describe } from '../support/format.js';

export function CFEqual(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (types.isUint8Array(a) && types.isUint8Array(b)) return Buffer.compare(a, b) === 0;
  if (types.isDate(a) && types.isDate(b)) return a.getTime() === b.getTime();
  if (!Array.isArray(a) || !Array.isArray(b)) return false;
  return a.length === b.length && [...a].every((item, index) => CFEqual(item, b[index]));
}

/** Values that are equal have the same hash. That of a handle holds only on this thread. */
export function CFHash(value: unknown): number {
  if (types.isUint8Array(value)) return digest(value);
  if (types.isDate(value)) return CFHash(value.getTime());
  if (Array.isArray(value)) return digest([...value].map(CFHash).join());
  return Object(value) === value ? serialOf(value as object) : digest(String(value));
}

function digest(content: string | Uint8Array): number {
  return createHash('sha256').update(content).digest().readUInt32LE();
}

const serials = new WeakMap<object, number>();
let lastSerial = 0;

function serialOf(object: object): number {
  const serial = serials.get(object) ?? ++lastSerial;
  serials.set(object, serial);
  return serial;
}

export function CFCopyDescription(value: unknown): string {
  return describe(value);
}
