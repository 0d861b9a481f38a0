// Saving what can be copied of an error's property, when that cannot be copied whole.
import { types } from 'node:util';
import { define } from './errors.js';
import { Handle } from './handle.js';
import { isHostPrototype } from './host-objects.js';

/** How deep it goes, and how many values it looks at for one property. A socket leads to thousands. */
const MAX_LEVELS = 12;
export const MAX_SALVAGED = 5000;

export const LOST = Symbol('lost');

/**
 * A copy of `value` without the parts that do not `fit`, or LOST. It goes level by level, so that
 * the limits cost the deepest parts. `copies` has those made so far, which keeps cycles and sharing.
 */
export function salvage(
  value: unknown,
  fits: (value: unknown) => boolean,
  copies: Map<unknown, object>,
  limit: number,
): unknown {
  const unfilled: { source: object; copy: object; level: number }[] = [];
  let seen = 0;
  const copyOf = (source: unknown, level: number): unknown => {
    const copy = level < MAX_LEVELS && seen < limit ? emptyLike(source) : undefined;
    if (copy === undefined) return LOST;
    copies.set(source, copy);
    unfilled.push({ source: source as object, copy, level });
    return copy;
  };
  const root = copyOf(value, 0);
  for (const { source, copy, level } of unfilled) {
    fill(source, copy, (part) => {
      seen++;
      return copies.get(part) ?? (fits(part) ? part : copyOf(part, level + 1));
    });
  }
  return root;
}

function emptyLike(value: unknown): object | undefined {
  if (typeof value !== 'object' || value === null || types.isProxy(value)) return undefined;
  if (Array.isArray(value)) return new Array(value.length);
  if (types.isMap(value)) return new Map();
  if (types.isSet(value)) return new Set();
  return value instanceof Handle || isHostPrototype(Object.getPrototypeOf(value)) ? undefined : {};
}

function fill(source: object, copy: object, save: (part: unknown) => unknown): void {
  if (copy instanceof Map) {
    for (const entry of Map.prototype.entries.call(source)) {
      const [key, item] = entry.map(save);
      if (key !== LOST && item !== LOST) copy.set(key, item);
    }
  } else if (copy instanceof Set) {
    for (const item of Set.prototype.values.call(source)) copy.add(save(item));
    copy.delete(LOST);
  } else {
    for (const key of Object.keys(source)) {
      try {
        const part = save(Reflect.get(source, key));
        if (part !== LOST) define(copy, key, part, true);
      } catch {
        // Its getter has thrown.
      }
    }
  }
}
