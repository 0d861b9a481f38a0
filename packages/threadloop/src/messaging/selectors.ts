// The functions of this thread that others can call by name.
import { quote, ThreadLoopError } from '../base/errors.js';
import { self } from '../links/peer.js';

export interface Selector {
  readonly fn: (...args: unknown[]) => unknown;
  /** Its `this`. */
  readonly owner: object | undefined;
}

const MAX_LISTED = 50;
const selectors = new Map<string, Selector>();

/** Changes whenever the selectors do, so that a look-up can be kept until then. */
export let selectorsVersion = 0;

/** Takes the functions among `owner`'s own properties. Nothing inherited can be called. */
export function addSelectors(owner: object): void {
  for (const [name, fn] of Object.entries(owner)) {
    if (typeof fn === 'function') selectors.set(name, { fn, owner });
  }
  selectorsVersion++;
}

export function findSelector(name: string): Selector | undefined {
  return selectors.get(name);
}

export function requireSelector(name: string): Selector {
  const selector = selectors.get(name);
  if (selector !== undefined) return selector;
  throw new ThreadLoopError(
    'ERR_UNKNOWN_SELECTOR',
    `There is no selector ${quote(name)} on ${self.label}. It has: ${listNames([...selectors.keys()])}. Export the function from the thread's module, or pass it to expose().`,
  );
}

export function listNames(names: string[]): string {
  const more = names.length > MAX_LISTED ? ` and ${names.length - MAX_LISTED} more` : '';
  return names.length === 0 ? 'none' : names.slice(0, MAX_LISTED).map(quote).join(', ') + more;
}
