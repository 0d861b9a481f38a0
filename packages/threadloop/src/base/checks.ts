// Checks on what users pass in. Each names the argument that is wrong.
import { inspect } from 'node:util';
import { escapeControls } from './errors.js';
import { FOREIGN_HANDLE, isForeignHandle } from './handle-mark.js';

function complaint(name: string, expected: string, value: unknown): string {
  if (isForeignHandle(value)) return `${name} must be ${expected}, but is ${FOREIGN_HANDLE}`;
  const shown = inspect(value, { depth: 0, maxStringLength: 60, breakLength: Infinity });
  return `${name} must be ${expected}, but is ${escapeControls(shown)}`;
}

export function checkType(holds: boolean, name: string, expected: string, value: unknown): void {
  if (!holds) throw new TypeError(complaint(name, expected, value));
}

export function checkRange(holds: boolean, name: string, expected: string, value: unknown): void {
  if (!holds) throw new RangeError(complaint(name, expected, value));
}

export function checkFunction(value: unknown, name: string): void {
  checkType(typeof value === 'function', name, 'a function', value);
}

export function checkString(value: unknown, name: string): void {
  checkType(typeof value === 'string', name, 'a string', value);
}

export function checkObject(value: unknown, name: string): void {
  checkType(
    typeof value === 'object' && value !== null && !Array.isArray(value),
    name,
    'an object',
    value,
  );
}

export function checkFlag(value: unknown, name: string): void {
  checkType(value === undefined || typeof value === 'boolean', name, 'a boolean', value);
}

export function checkArray(value: unknown, name: string): void {
  checkType(Array.isArray(value), name, 'an array', value);
}

export function checkNumber(value: unknown, name: string): number {
  checkType(typeof value === 'number', name, 'a number', value);
  checkRange(!Number.isNaN(value), name, 'a number', value);
  return value as number;
}

export function checkDuration(value: unknown, name: string): number {
  checkRange(checkNumber(value, name) >= 0, name, '0 ms or more', value);
  return value as number;
}

/** A whole number above 0, or Infinity. */
export function checkLimit(value: unknown, name: string): number {
  const limit = checkNumber(value, name);
  checkRange(limit >= 1 && Math.floor(limit) === limit, name, 'a whole number above 0', value);
  return limit;
}

/** A whole number from 0 on, or Infinity. */
export function checkCount(value: unknown, name: string): number {
  const count = checkNumber(value, name);
  checkRange(count >= 0 && Math.floor(count) === count, name, 'a whole number, 0 or more', value);
  return count;
}

export function checkModes(value: unknown): readonly string[] {
  const isList = Array.isArray(value) && value.every((mode) => typeof mode === 'string');
  checkType(isList, 'modes', 'an array of strings', value);
  checkRange((value as string[]).length > 0, 'modes', 'at least one mode', value);
  return value as string[];
}
