// The things that a selector may return for a stream, behind one interface.
import type { Readable } from 'node:stream';
import { inspect } from 'node:util';
import { escapeControls, quote } from '../../base/errors.js';

export interface ItemSource {
  readonly isAsync: boolean;
  /** An iterator's result, or a promise of one. */
  next(): unknown;
  /** Ends it early. It may return a promise. */
  stop(): unknown;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && typeof (value as PromiseLike<unknown>)?.then === 'function';
}

const show = (value: unknown): string =>
  escapeControls(inspect(value, { depth: 0, breakLength: Infinity }));

export function checkResult(result: unknown, name: string): IteratorResult<unknown> {
  if (typeof result === 'object' && result !== null) return result as IteratorResult<unknown>;
  throw new TypeError(
    `The iterator of ${quote(name)} must give { done, value } objects, but gave ${show(result)}`,
  );
}

/** `name` is that of the selector, for the error. */
export function sourceOf(result: unknown, name: string): ItemSource {
  const iterable = Object(result);
  // The iterators of Node's and the web's streams cannot be stopped while they wait for an item.
  if (typeof iterable.getReader === 'function') {
    const reader: ReadableStreamDefaultReader = iterable.getReader();
    return { isAsync: true, next: () => reader.read(), stop: () => reader.cancel() };
  }
  const isAsync = typeof iterable[Symbol.asyncIterator] === 'function';
  if (!isAsync && typeof iterable[Symbol.iterator] !== 'function') {
    throw new TypeError(
      `${quote(name)} must return an iterable to be streamed, but returned ${show(result)}`,
    );
  }
  const iterator: Iterator<unknown> = iterable[isAsync ? Symbol.asyncIterator : Symbol.iterator]();
  const isReadable = typeof iterable.pipe === 'function' && typeof iterable.destroy === 'function';
  // Its iterator listens only from the first item until it ends. An error outside that would be uncaught.
  if (isReadable) (iterable as Readable).on?.('error', () => {});
  const stop = (): unknown => {
    if (isReadable) (iterable as Readable).destroy();
    return iterator.return?.();
  };
  return { isAsync, next: () => iterator.next(), stop };
}
