// The functions that others can call by name.
import { quote, ThreadLoopError } from '../base/errors.js';
import { self } from '../links/peer.js';

export interface Selector {
  readonly fn: (...args: unknown[]) => unknown;
  /** Its `this`. */
  readonly owner: object | undefined;
}

const MAX_LISTED = 50;

export class SelectorTable {
  /** Changes whenever the selectors do, so that a look-up can be kept until then. */
  version = 0;
  readonly #own = new Map<string, Selector>();
  /** The methods of classes. They never take the place of an object's own function. */
  readonly #inherited = new Map<string, Selector>();

  /** Takes the functions among `owner`'s own properties, and the methods of its classes. */
  add(owner: object): void {
    for (const [name, fn] of Object.entries(owner)) {
      if (typeof fn === 'function') this.#own.set(name, { fn, owner });
    }
    const hidden = new Set(['constructor', ...Object.getOwnPropertyNames(owner)]);
    for (const prototype of prototypesOf(owner).filter((each) => typeof each !== 'function')) {
      for (const [name, { value: fn }] of Object.entries(
        Object.getOwnPropertyDescriptors(prototype),
      )) {
        if (typeof fn === 'function' && !hidden.has(name)) this.#inherited.set(name, { fn, owner });
        hidden.add(name);
      }
    }
    this.version++;
  }

  /** What a CommonJS module assigns to `module.exports` arrives as its default export. */
  addExports(namespace: Record<string, unknown>): void {
    const { default: whole } = namespace;
    const { 'module.exports': _, ...named } = namespace;
    this.add(named);
    if (Object(whole) === whole) this.add(whole as object);
  }

  find(name: string): Selector | undefined {
    return this.#own.get(name) ?? this.#inherited.get(name);
  }

  require(name: string): Selector {
    const selector = this.find(name);
    if (selector !== undefined) return selector;
    const names = new Set([...this.#own.keys(), ...this.#inherited.keys()]);
    throw new ThreadLoopError(
      'ERR_UNKNOWN_SELECTOR',
      `There is no selector ${quote(name)} on ${self.label}. It has: ${listNames([...names])}. Export the function from the thread's module, or pass it to expose().`,
    );
  }
}

/** This thread's. */
export const selectors: SelectorTable = new SelectorTable();

/** Those of an object's classes, the nearest first. The end of a chain is some realm's Object.prototype. */
export function prototypesOf(target: object): object[] {
  const prototypes = [];
  for (let link = Object.getPrototypeOf(target); link; link = Object.getPrototypeOf(link)) {
    const isEnd = Object.getPrototypeOf(link) === null && Object.hasOwn(link, 'hasOwnProperty');
    if (!isEnd) prototypes.push(link);
  }
  return prototypes;
}

export function listNames(names: string[]): string {
  const more = names.length > MAX_LISTED ? ` and ${names.length - MAX_LISTED} more` : '';
  return names.length === 0 ? 'none' : names.slice(0, MAX_LISTED).map(quote).join(', ') + more;
}
