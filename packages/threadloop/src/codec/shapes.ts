// A shape is the list of an object's keys. It crosses as one string, its signature, and both sides
// remember the shapes that they have met, since programs send the same few again and again.
import { define } from './errors.js';

const MAX_REMEMBERED = 1024;
/** An object with more keys is a dictionary, and its shape is unlikely to come again. */
const MAX_KEYS = 64;
const MAX_SIGNATURE = 2048;
/** Compiling a builder costs about as much as building this many objects without one. */
const USES_BEFORE_COMPILING = 200;

export function areSameKeys(a: string[], b: string[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** The latest shape for each last key, which tells shapes apart better than the first does. */
const sent = new Map<string | undefined, { keys: string[]; signature: string }>();

export function signatureOf(keys: string[]): string {
  const known = sent.get(keys.at(-1));
  if (known !== undefined && areSameKeys(known.keys, keys)) return known.signature;
  const signature = JSON.stringify(keys);
  if (sent.size >= MAX_REMEMBERED) sent.clear();
  if (signature.length <= MAX_SIGNATURE) sent.set(keys.at(-1), { keys, signature });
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

  constructor(signature: string) {
    this.#keys = JSON.parse(signature);
    this.#isShadowing = this.#keys.some((key) => key in Object.prototype);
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

const received = new Map<string, Shape>();

export function shapeOf(signature: string): Shape {
  let shape = received.get(signature);
  if (shape === undefined) {
    shape = new Shape(signature);
    if (received.size >= MAX_REMEMBERED) received.clear();
    if (signature.length <= MAX_SIGNATURE) received.set(signature, shape);
  }
  return shape;
}
