// Errors as plain data. `v8.serialize` alone would lose an error's class and its own properties.

import { assertPortable, type ErrorHead, errorFromHead, errorHead } from 'threadloop';
import { isPlainList } from './contents.js';
import { ProtocolError } from './frames.js';

type Property<Value> = [key: string, enumerable: boolean, value: Value];

export interface PlainError<Value = unknown> {
  head: ErrorHead;
  properties: Property<Value>[];
}

/** An index into `errors`, a list that holds errors, or any other value. */
type Item = { error: number } | { list: Item[] } | { value: unknown };

/** What a request threw. */
export interface PlainThrown {
  thrown: Item;
  errors: PlainError<Item>[];
}

/** As between threads, a property that cannot cross is left out, not the error. */
export function describeError(error: Error): PlainError {
  const properties: Property<unknown>[] = [];
  for (const [key, { enumerable }] of Object.entries(Object.getOwnPropertyDescriptors(error))) {
    const value: unknown = Reflect.get(error, key);
    if (canLeave(value)) properties.push([key, enumerable === true, value]);
  }
  return { head: errorHead(error), properties };
}

function canLeave(value: unknown): boolean {
  if (value instanceof Error) return true;
  try {
    assertPortable(value, 'it');
    return true;
  } catch (error) {
    // A value that is too deep or too large is not to be cut short: its whole message fails.
    if ((error as NodeJS.ErrnoException).code !== 'ERR_NOT_CLONEABLE') throw error;
    return false;
  }
}

/** An error with no properties yet, since those may lead back to it. `head` comes off the wire. */
export function bareError({ head }: PlainError): Error {
  if (head.length === 4 && head.every((part) => typeof part === 'string')) {
    return errorFromHead(head);
  }
  throw new ProtocolError('an error has a malformed head');
}

export function addProperty(error: Error, [key, enumerable, value]: Property<unknown>): void {
  Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
}

/** Throws if `thrown` cannot leave the process. */
export function flattenThrown(thrown: unknown): PlainThrown {
  const indexes = new Map<Error, number>();
  const memberItem = (value: unknown): Item => {
    if (!(value instanceof Error)) return { value };
    if (!indexes.has(value)) indexes.set(value, indexes.size);
    return { error: indexes.get(value) as number };
  };
  const itemFor = (value: unknown): Item =>
    isPlainList(value) && value.some((member) => member instanceof Error)
      ? { list: value.map(memberItem) }
      : memberItem(value);

  if (!(thrown instanceof Error)) assertPortable(thrown, 'the thrown value');
  const plain: PlainThrown = { thrown: itemFor(thrown), errors: [] };
  // This also visits the errors that it adds on the way.
  for (const error of indexes.keys()) {
    const { head, properties } = describeError(error);
    plain.errors.push({
      head,
      properties: properties.map(([key, enumerable, value]) => [key, enumerable, itemFor(value)]),
    });
  }
  return plain;
}

/** `plain` comes off the wire: anything but the right shape throws. */
export function restoreThrown(plain: PlainThrown): unknown {
  const errors = Array.from(plain.errors, bareError);
  const restore = (item: Item): unknown => {
    if ('error' in item) return errors[item.error];
    return 'list' in item ? Array.from(item.list, restore) : item.value;
  };

  for (const [index, error] of errors.entries()) {
    for (const [key, enumerable, item] of plain.errors[index].properties) {
      addProperty(error, [key, enumerable, restore(item)]);
    }
  }
  return restore(plain.thrown);
}
