// The objects that hold other values. Each is made before its values, which may refer to it.
import { createError, define, type ErrorHead } from './errors.js';

export interface Container {
  /** How many values it holds. */
  readonly size: number;
  readonly create: () => object;
  readonly fill: (object: object, values: unknown[]) => void;
}

export function mapOf(entries: number): Container {
  const fill = (map: object, values: unknown[]): void => {
    for (let i = 0; i < values.length; i += 2)
      (map as Map<unknown, unknown>).set(values[i], values[i + 1]);
  };
  return { size: entries * 2, create: () => new Map(), fill };
}

export function setOf(size: number): Container {
  const fill = (set: object, values: unknown[]): void => {
    for (const value of values) (set as Set<unknown>).add(value);
  };
  return { size, create: () => new Set(), fill };
}

export function sparseArrayOf(length: number, keys: string[]): Container {
  const fill = (array: object, values: unknown[]): void => {
    for (const [index, key] of keys.entries()) define(array, key, values[index], true);
  };
  return { size: keys.length, create: () => new Array(length), fill };
}

/** Each property is a key, whether it is enumerable, and a value. */
export function errorOf(head: ErrorHead, properties: number): Container {
  const fill = (error: object, values: unknown[]): void => {
    for (let i = 0; i < values.length; i += 3) {
      define(error, values[i] as string, values[i + 2], values[i + 1] as boolean);
    }
  };
  return { size: properties * 3, create: () => createError(head), fill };
}
