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

export const Tag = {
  /** n is the integer. */
  integer: 0,
  /** Two words follow. */
  float: 1,
  /** n indexes CONSTANTS. */
  constant: 2,
  /** n one-byte characters follow. */
  ascii: 3,
  /** n UTF-16 units follow. */
  utf16: 4,
  /** Its decimal digits follow, as a string. */
  bigint: 5,
  /** n is the number of an earlier object. */
  reference: 6,
  /** n values follow. */
  array: 7,
  /** A length, n keys and n values follow: an array with holes or extra properties. */
  sparseArray: 8,
  /** The next shape follows, as n words of signature or else a string of JSON. Then its values. */
  object: 9,
  /** The values of shape n follow. */
  shapedObject: 10,
  /** n pairs follow. */
  map: 11,
  set: 12,
  date: 13,
  regExp: 14,
  /** n bytes follow. */
  arrayBuffer: 15,
  /** n indexes VIEWS. A buffer, an offset and a length follow. */
  view: 16,
  /** See errors.ts. */
  error: 17,
  /** n values follow, which the handle hook turns back into a handle. */
  handle: 18,
  /** n indexes the leaves: the values that travel beside the words, by structured clone. */
  leaf: 19,
  /** The primitive inside follows. */
  boxed: 20,
  /** A string whose length and offset are in n. The number of its text block follows. */
  slice: 21,
} as const;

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

/** V8 keeps a whole block for as long as one slice of it is held, so blocks stay small. */
export const MAX_TEXT_BLOCK = 1024;
export const TEXT_OFFSET_BITS = 10;

export const MAX_DEPTH = 2000;

/** One float and its two words. */
export const float = new Float64Array(1);
export const floatWords = new Int32Array(float.buffer);

export const bytesOf = (words: Int32Array): Buffer =>
  Buffer.from(words.buffer, words.byteOffset, words.byteLength);
