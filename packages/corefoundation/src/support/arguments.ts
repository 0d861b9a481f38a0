// Argument checks and C calling conventions that the whole package shares.
import { inspect, types } from 'node:util';

/** Stands in for a C out-pointer: the function that is given one sets its `value`. */
export interface Out<T> {
  value?: T;
}

export function badArgument(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`"${name}" must be ${expected}, but it is ${inspect(value, { depth: 0 })}`);
}

export function checkFunction(value: unknown, name: string): void {
  if (typeof value !== 'function') throw badArgument(name, 'a function', value);
}

export function checkNumber(value: unknown, name: string, expected: string): void {
  if (typeof value !== 'number' || Number.isNaN(value)) throw badArgument(name, expected, value);
}

export function checkOut(out: unknown, name: string): void {
  if (out !== undefined && typeof out !== 'object') {
    throw badArgument(name, 'null, or an object whose "value" is to be set', out);
  }
}

export function checkString(value: unknown, name: string): void {
  if (typeof value !== 'string') throw badArgument(name, 'a string', value);
}

/** An out-flag is of no use under a garbage collector, so a plain `false` may stand in for it. */
export function readFlag(out: Out<boolean> | null | undefined, name: string): Out<boolean> {
  const flag = out || {};
  checkOut(flag, name);
  return flag;
}

function isCount(value: unknown): boolean {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

export function checkCount(value: unknown, name: string): void {
  if (!isCount(value)) throw badArgument(name, 'a whole number, 0 or more', value);
}

export function checkBytes(value: unknown, name: string, length = 0): void {
  if (!types.isUint8Array(value)) throw badArgument(name, 'a Buffer or Uint8Array', value);
  if (value.length < length) throw badArgument(name, `at least ${length} bytes long`, value);
}

export function checkRange(range: { location: number; length: number }, size: number): void {
  if (!isCount(range?.location) || !isCount(range.length) || range.location + range.length > size) {
    throw badArgument('range', `a CFRange within a length of ${size}`, range);
  }
}
