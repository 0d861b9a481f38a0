import type { Transferable } from 'node:worker_threads';
import { checkArray, checkType } from '../base/checks.js';

const marks = new WeakMap<object, readonly Transferable[]>();
/** Lets a thread that has no marks outstanding skip the look-up for each object that it sends. */
export let markCount = 0;

/** Marks an argument, result or message so that sending it moves `list` instead of copying it. */
export function transfer<T extends object>(value: T, list: readonly Transferable[]): T {
  checkType(Object(value) === value, 'value', 'an object', value);
  checkArray(list, 'list');
  if (!marks.has(value)) markCount++;
  marks.set(value, list);
  return value;
}

export function markOf(value: object): readonly Transferable[] | undefined {
  return markCount === 0 ? undefined : marks.get(value);
}

/** A mark serves for one send. */
export function unmark(value: object): void {
  if (marks.delete(value)) markCount--;
}
