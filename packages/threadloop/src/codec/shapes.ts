// A shape is the list of an object's keys. Programs send the same few again and again, so both sides
// remember the shapes that they have met, and neither makes a string to cross or recognise one.
//
// A shape crosses as its signature: a word of hash, and then the keys as JSON, padded with spaces.
import { define } from './errors.js';
import { bytesOf } from './format.js';

const MAX_REMEMBERED = 1024;
/** How many of those may have the same last key. */
const MAX_ALIKE = 8;
/** An object with more keys is a dictionary, and its shape is unlikely to come again. */
const MAX_KEYS = 64;
const MAX_JSON = 2048;
/** Compiling a builder costs about as much as building this many objects without one. */
const USES_BEFORE_COMPILING = 200;

export function areSameKeys(a: string[], b: string[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

interface Signed {
  readonly keys: string[];
  readonly signature: number[];
}

/** The latest shapes for each last key, which tells shapes apart better than the first does. */
const sent = new Map<string | undefined, Signed[]>();
let sentCount = 0;
const scratch = new Int32Array(MAX_JSON);
const scratchBytes = bytesOf(scratch);

/** Just the JSON, if that is too long to be worth remembering. */
export function signatureOf(keys: string[]): number[] | string {
  const last = keys.at(-1);
  const alike = sent.get(last) ?? [];
  for (const known of alike) if (areSameKeys(known.keys, keys)) return known.signature;
  const json = JSON.stringify(keys);
  if (json.length > MAX_JSON) return json;
  const signature = sign(json);
  if (++sentCount % MAX_REMEMBERED === 0) sent.clear();
  if (alike.unshift({ keys, signature }) > MAX_ALIKE) alike.pop();
  sent.set(last, alike);
  return signature;
}

function sign(json: string): number[] {
  const length = scratchBytes.write(`${json}   `) >> 2;
  const signature = [0];
  for (let i = 0; i < length; i++) {
    signature[0] = Math.imul(signature[0] ^ scratch[i], 0x9e3779b1) >> 2;
    signature.push(scratch[i]);
  }
  return signature;
}

interface Source {
  value(): unknown;
}

/** Makes an object, adds it to `objects`, and only then reads its values, which may refer to it. */
type Builder = (source: Source, objects: unknown[]) => object;

export class Shape {
  build: Builder = this.#buildByKey;
  readonly #keys: string[];
  /** Whether assigning one of the keys would reach Object.prototype, as `__proto__` does. */
  readonly #isShadowing: boolean;
  #uses = 0;

  constructor(keys: string[]) {
    this.#keys = keys;
    this.#isShadowing = keys.some((key) => key in Object.prototype);
  }

  #buildByKey(source: Source, objects: unknown[]): object {
    const object: Record<string, unknown> = {};
    objects.push(object);
    if (++this.#uses === USES_BEFORE_COMPILING) this.#compile();
    for (const key of this.#keys) {
      if (this.#isShadowing) define(object, key, source.value(), true);
      else object[key] = source.value();
    }
    return object;
  }

  /** With its keys written out, V8 makes the object in one step and stores to it without look-ups. */
  #compile(): void {
    if (this.#isShadowing || this.#keys.length > MAX_KEYS) return;
    const keys = this.#keys.map((key) => JSON.stringify(key));
    const body = `const object = { ${keys.map((key) => `${key}: null`)} };
      objects.push(object);
      ${keys.map((key) => `object[${key}] = source.value();`).join('')}
      return object;`;
    try {
      this.build = new Function('source', 'objects', body) as Builder;
    } catch {
      // Node was told to generate no code from strings.
    }
  }
}

/** The latest shape for each hash. */
const received = new Map<number, { signature: number[]; shape: Shape }>();

/** The shape whose signature is the `length` words from `at`. `bytes` is a view of `words`. */
export function shapeAt(words: Int32Array, bytes: Buffer, at: number, length: number): Shape {
  const known = received.get(words[at]);
  if (known?.signature.length === length && isAt(known.signature, words, at)) return known.shape;
  const shape = new Shape(JSON.parse(bytes.toString('utf8', (at + 1) * 4, (at + length) * 4)));
  const signature: number[] = [];
  for (let i = 0; i < length; i++) signature.push(words[at + i]);
  if (received.size >= MAX_REMEMBERED) received.clear();
  received.set(words[at], { signature, shape });
  return shape;
}

function isAt(signature: number[], words: Int32Array, at: number): boolean {
  for (let i = 0; i < signature.length; i++) if (words[at + i] !== signature[i]) return false;
  return true;
}
