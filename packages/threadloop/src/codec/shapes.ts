// A shape is the list of an object's keys. Programs send the same few again and again, so both sides
// remember the shapes that they have met, and neither makes a string to cross or recognise one.
//
// A shape crosses as its signature: the tag, two words of an id that its sender gives to no other,
// and the keys as JSON, padded with spaces.
import type { Container } from './containers.js';
import { define } from './errors.js';
import { bytesOf, TAG_BITS, Tag } from './format.js';

/** How many shapes each side remembers. */
export const MAX_SHAPES = 1024;
/** A shape with a longer JSON, or more keys, is a dictionary's, and is unlikely to come again. */
export const MAX_SHAPE_JSON = 2048;
const MAX_KEYS = 64;
/** How many of the sender's may have the same last key. */
const MAX_ALIKE = 8;
/** Compiling a builder costs about as much as building this many objects without one. */
const USES_BEFORE_COMPILING = 50;

/** A shape as its sender knows it. */
export interface SentShape {
  readonly keys: string[];
  readonly signature: Int32Array;
  /** Its number in the latest value that had it. */
  number: number;
  /** An older shape with the same last key. */
  older: SentShape | undefined;
}

/** The latest shape for each last key, which tells shapes apart better than the first does. */
const sent = new Map<string | undefined, SentShape>();
let sentCount = 0;
let lastId = 0;

export function shapeOf(keys: string[]): SentShape {
  const { length } = keys;
  const latest = sent.get(length === 0 ? undefined : keys[length - 1]);
  for (let shape = latest; shape !== undefined; shape = shape.older) {
    let same = 0;
    if (shape.keys.length !== length) continue;
    while (same < length && shape.keys[same] === keys[same]) same++;
    if (same === length) return shape;
  }
  return newShape(keys, latest);
}

function newShape(keys: string[], older: SentShape | undefined): SentShape {
  const json = JSON.stringify(keys);
  const shape = { keys, signature: sign(json), number: 0, older };
  let last: SentShape | undefined = shape;
  for (let alike = 1; alike < MAX_ALIKE; alike++) last = last?.older;
  if (last !== undefined) last.older = undefined;
  // A dictionary's keys are remembered too, for its like in the same value, but count by their size.
  sentCount += Math.ceil(json.length / MAX_SHAPE_JSON);
  if (sentCount >= MAX_SHAPES) {
    sent.clear();
    sentCount = 0;
  } else sent.set(keys.at(-1), shape);
  return shape;
}

function sign(json: string): Int32Array {
  const signature = new Int32Array(3 + Math.ceil(Buffer.byteLength(json) / 4));
  const id = ++lastId;
  signature.set([((signature.length - 1) << TAG_BITS) | Tag.object, id / 2 ** 32, id]);
  bytesOf(signature).fill(' ', 12).write(json, 12);
  return signature;
}

/** Makes objects of one shape. */
export class Shape implements Container {
  readonly size: number;
  create: () => object = createEmpty;
  fill: Container['fill'] = (object, values) => this.#fillByKey(object, values);
  readonly keys: string[];
  /** Whether assigning one of the keys would reach Object.prototype, as `__proto__` does. */
  readonly #isShadowing: boolean;
  #uses = 0;

  constructor(keys: string[]) {
    this.size = keys.length;
    this.keys = keys;
    this.#isShadowing = keys.some((key) => key in Object.prototype);
  }

  #fillByKey(object: object, values: unknown[]): void {
    if (++this.#uses === USES_BEFORE_COMPILING) this.#compile();
    this.keys.forEach((key, index) => {
      if (this.#isShadowing) define(object, key, values[index], true);
      else (object as Record<string, unknown>)[key] = values[index];
    });
  }

  /** With its keys written out, V8 makes the object in one step and stores to it without look-ups. */
  #compile(): void {
    if (this.#isShadowing || this.size > MAX_KEYS) return;
    const keys = this.keys.map((key) => JSON.stringify(key));
    const create = `() => ({ ${keys.map((key) => `${key}: null`)} })`;
    const stores = keys.map((key, index) => `object[${key}] = values[${index}];`).join('');
    try {
      [this.create, this.fill] = new Function(
        `return [${create}, (object, values) => { ${stores} }]`,
      )();
    } catch {
      // Node was told to generate no code from strings.
    }
  }
}

const createEmpty = (): object => ({});

/** By their JSON, so that all senders' objects of one shape share its builder. */
const received = new Map<string, Shape>();

export function shapeWith(json: string): Shape {
  const shape = received.get(json) ?? new Shape(JSON.parse(json));
  if (received.size >= MAX_SHAPES) received.clear();
  if (json.length <= MAX_SHAPE_JSON) received.set(json, shape);
  return shape;
}
