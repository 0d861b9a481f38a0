// Telling this copy's handles from those of another copy of the runtime.

/** The method that gives a handle's form between threads. Every release gives it this description. */
export const toWire: unique symbol = Symbol('toWire');

export const FOREIGN_HANDLE =
  'a handle from another copy of threadloop, which this copy cannot use (npm dedupe may leave one copy)';

const foreignPrototypes = new WeakMap<object, boolean>();

export function isForeignHandle(value: unknown): boolean {
  const prototype: object | null = Object.getPrototypeOf(Object(value));
  if (prototype === null) return false;
  let isForeign = foreignPrototypes.get(prototype);
  if (isForeign === undefined) {
    const symbols = Object.getOwnPropertySymbols(prototype);
    isForeign =
      symbols.some((each) => each.description === 'toWire' && each !== toWire) ||
      isForeignHandle(prototype);
    foreignPrototypes.set(prototype, isForeign);
  }
  return isForeign;
}
