// The encoding of a value: a sequence of 32-bit words. It never leaves the process's own release of
// the runtime, so it carries no version.
//
//   word 0    how far it is to the text blocks, or 0 if there are none
//   …         the values
//   …         the number of text blocks, and each as a string
//
// Short strings are joined into text blocks, since one call into Node then copies them all.
//
// A value starts with a word that has a tag in its low bits and a small number, `n`, above them.
// Each object is numbered as it starts, on both sides, so that a repeat can be a reference.
export const TAG_BITS = 5;
export const TAG_MASK = (1 << TAG_BITS) - 1;
/** The largest `n`. As a length, it means that the real length is in the next word. */
export const MAX_SMALL = 2 ** (31 - TAG_BITS) - 1;

export enum Tag {
  /** n is the integer. */
  integer,
  /** Two words follow. */
  float,
  /** n indexes CONSTANTS. */
  constant,
  /** A string whose length and offset are in n. The number of its text block follows. */
  slice,
  /** A length and that many one-byte characters follow. */
  latin1,
  /** A length and that many UTF-16 units follow. */
  utf16,
  /** Its decimal digits follow, as a string. */
  bigint,
  /** n is the number of an earlier object. */
  reference,
  date,
  regExp,
  /** The primitive inside follows. */
  boxed,
  /** n bytes follow. */
  arrayBuffer,
  /** n indexes VIEWS. A buffer, an offset and a length follow. */
  view,
  /** n is its kind, and its text follows. See web-values.ts. */
  webValue,
  /** n values follow, from which a handle or a signal is revived. */
  handle,
  /** A registered class's name follows, and then what its `toData` gave. */
  converted,
  /** n indexes the leaves: the values that travel beside the words, by structured clone. */
  leaf,

  // The containers, from here on.
  /** n values follow. */
  array,
  /** A length, n keys and n values follow: an array with holes or extra properties. */
  sparseArray,
  /** The next shape follows, as n words of signature. Then its values. */
  object,
  /** The values of shape n follow. */
  shapedObject,
  /** A registered class's name follows, and then its fields, as an object. */
  instance,
  /** n pairs follow. */
  map,
  set,
  /** See errors.ts. */
  error,
}

export const CONSTANTS = [undefined, null, false, true] as const;

export const VIEWS = [
  'Buffer',
  'DataView',
  'Uint8Array',
  'Uint8ClampedArray',
  'Int8Array',
  'Uint16Array',
  'Int16Array',
  'Uint32Array',
  'Int32Array',
  'Float16Array',
  'Float32Array',
  'Float64Array',
  'BigInt64Array',
  'BigUint64Array',
] as const;

/** A slice's offset and length must fit the bits above its tag. */
export const MAX_TEXT_BLOCK = 1024;
export const TEXT_OFFSET_BITS = 10;

export const MAX_DEPTH = 2000;

/** One float and its two words. */
export const float = new Float64Array(1);
export const floatWords = new Int32Array(float.buffer);

/** The methods behind a Buffer's `write` and `toString`, which spare a string those two's checks. */
export interface Bytes extends Buffer {
  latin1Write(text: string, offset: number, length: number): number;
  ucs2Write(text: string, offset: number, length: number): number;
  latin1Slice(start: number, end: number): string;
  ucs2Slice(start: number, end: number): string;
}

export const bytesOf = (words: Int32Array): Bytes =>
  Buffer.from(words.buffer, words.byteOffset, words.byteLength) as Bytes;
