// Argument checks and C calling conventions that the whole package shares.
import { inspect } from 'node:util';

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
