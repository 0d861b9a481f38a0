// The format of `v8.serialize`, for a runtime whose engine has another. After the header, each value is
// a tag and then its parts. Counts and lengths are varints. Objects are numbered as they begin, and
// one that comes again is written as its number.

export const HEADER = Uint8Array.of(0xff, 15);

export const Tag = {
  padding: '\0',
  hole: '-',
  undefined: '_',
  null: '0',
  true: 'T',
  false: 'F',
  int32: 'I',
  uint32: 'U',
  double: 'N',
  bigint: 'Z',
  utf8: 'S',
  latin1: '"',
  utf16: 'c',
  reference: '^',
  object: 'o',
  objectEnd: '{',
  denseArray: 'A',
  denseArrayEnd: '$',
  sparseArray: 'a',
  sparseArrayEnd: '@',
  map: ';',
  mapEnd: ':',
  set: "'",
  setEnd: ',',
  date: 'D',
  regExp: 'R',
  boxedTrue: 'y',
  boxedFalse: 'x',
  boxedNumber: 'n',
  boxedBigint: 'z',
  boxedString: 's',
  arrayBuffer: 'B',
  resizableArrayBuffer: '~',
  /** Node writes a typed array as a host object: its place in VIEW_NAMES, and its own bytes. */
  view: '\\',
  error: 'r',
} as const;

/** The parts of an error, in their order. One that is no plain Error starts with its class. */
export const ErrorTag = { message: 'm', stack: 's', cause: 'c', end: '.' } as const;

export const ERROR_CLASSES = new Map<string, ErrorConstructor>([
  ['E', EvalError],
  ['R', RangeError],
  ['F', ReferenceError],
  ['S', SyntaxError],
  ['T', TypeError],
  ['U', URIError],
]);

/** A regular expression's flags, from the lowest bit. */
export const FLAG_BITS = [...'gimyusldv'];

export const VIEW_NAMES = [
  'Int8Array',
  'Uint8Array',
  'Uint8ClampedArray',
  'Int16Array',
  'Uint16Array',
  'Int32Array',
  'Uint32Array',
  'Float32Array',
  'Float64Array',
  'DataView',
  'Buffer',
  'BigInt64Array',
  'BigUint64Array',
  'Float16Array',
];
