// The objects behind `thread.call`, `thread.callSync` and `thread.post`.

/** Beyond this many, names are looked up afresh each time, so that made-up names cannot pile up. */
const MAX_CACHED = 512;

/**
 * An object with a function for every name. A Proxy is slow, so it is only the prototype, and each
 * name that it is asked for becomes an ordinary property.
 */
export function selectorProxy<T>(makeFunction: (name: string) => unknown): T {
  let cached = 0;
  const fallback = new Proxy(Object.create(null), {
    get(_target, name): unknown {
      // Without this, awaiting or returning the object would call a selector named `then`.
      if (typeof name === 'symbol' || name === 'then') return undefined;
      const value = makeFunction(name);
      if (cached++ < MAX_CACHED) Object.defineProperty(functions, name, { value });
      return value;
    },
  });
  const functions = Object.create(fallback);
  return functions;
}
