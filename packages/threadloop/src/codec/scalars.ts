// The encoding of numbers and constants alone. It needs no encoder, cannot fail and runs no getter,
// so it can be written straight to where it will be read. See format.ts.
import { float, floatWords, TAG_BITS, Tag } from './format.js';

export const WORDS_PER_SCALAR = 3;

/** Returns where the encoding ends, or 0 if it met a value of another kind. */
export function writeScalars(words: Int32Array, start: number, values: readonly unknown[]): number {
  words[start] = 0;
  let at = start + 1;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value === 'number') at = writeNumber(words, at, value);
    else {
      const constant = indexOfConstant(value);
      if (constant < 0) return 0;
      words[at++] = (constant << TAG_BITS) | Tag.constant;
    }
  }
  return at;
}

/** Takes up to three words, and returns where they end. */
export function writeNumber(words: Int32Array, at: number, value: number): number {
  if (Object.is((value << TAG_BITS) >> TAG_BITS, value)) {
    words[at] = (value << TAG_BITS) | Tag.integer;
    return at + 1;
  }
  float[0] = value;
  words[at] = Tag.float;
  words[at + 1] = floatWords[0];
  words[at + 2] = floatWords[1];
  return at + 3;
}

/** In CONSTANTS, or -1. */
export function indexOfConstant(value: unknown): number {
  if (value === undefined) return 0;
  if (value === null) return 1;
  if (typeof value === 'boolean') return value ? 3 : 2;
  return -1;
}
