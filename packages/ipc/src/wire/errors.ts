// What a request threw, as plain data. `v8.serialize` alone would lose an error's class and its own
// properties.

import { assertPortable, type ErrorHead, errorFromHead, errorHead } from 'threadloop';
import { ProtocolError } from './frames.js';

/** An index into `errors`, a list that holds errors, or any other value. */
type Item = { error: number } | { list: Item[] } | { value: unknown };

interface PlainError {
  head: ErrorHead;
  properties: [key: string, enumerable: boolean, item: Item][];
}

export interface PlainThrown {
  thrown: Item;
  errors: PlainError[];
}

/** Properties that cannot leave the process are dropped. Throws if `thrown` itself cannot. */
export function flattenThrown(thrown: unknown): PlainThrown {
  const indexes = new Map<Error, number>();
  const itemFor = (value: unknown): Item => {
    if (value instanceof Error) {
      if (!indexes.has(value)) indexes.set(value, indexes.size);
      return { error: indexes.get(value) as number };
    }
    if (Array.isArray(value) && value.some((each) => each instanceof Error)) {
      return { list: Array.from(value, itemFor) };
    }
    assertPortable(value, 'the thrown value');
    return { value };
  };

  const plain: PlainThrown = { thrown: itemFor(thrown), errors: [] };
  // This also visits the errors that it adds on the way.
  for (const error of indexes.keys()) {
    const properties: PlainError['properties'] = [];
    for (const [key, { enumerable }] of Object.entries(Object.getOwnPropertyDescriptors(error))) {
      try {
        properties.push([key, enumerable === true, itemFor(Reflect.get(error, key))]);
      } catch {
        // The property is lost, not the error.
      }
    }
    plain.errors.push({ head: errorHead(error), properties });
  }
  return plain;
}

/** `plain` comes off the wire: anything but the right shape throws. */
export function restoreThrown(plain: PlainThrown): unknown {
  const errors = Array.from(plain.errors, ({ head }) => {
    if (head.length === 4 && head.every((part) => typeof part === 'string')) {
      return errorFromHead(head);
    }
    throw new ProtocolError('an error has a malformed head');
  });
  const restore = (item: Item): unknown => {
    if ('error' in item) return errors[item.error];
    return 'list' in item ? Array.from(item.list, restore) : item.value;
  };

  for (const [index, error] of errors.entries()) {
    for (const [key, enumerable, item] of plain.errors[index].properties) {
      const value = restore(item);
      Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
    }
  }
  return restore(plain.thrown);
}
