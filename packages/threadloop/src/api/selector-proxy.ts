// The objects behind `call`, `callSync`, `post`, `stream` and `streamSync`.

/** Beyond this many, names are looked up afresh each time, so that made-up names cannot pile up. */
const MAX_CACHED = 512;
const NOTHING = Object.freeze(Object.create(null));

/**
 * An object with a function for every name. A Proxy is slow, so it is only the prototype, and each
 * name that it is asked for becomes an ordinary property.
 */
export function selectorProxy<T>(makeFunction: (name: string) => unknown): T {
  let cached = 0;
  const fallback = new Proxy(Object.create(null), {
    get(_target, name): unknown {
      if (!isSelectorName(name)) return undefined;
      const value = makeFunction(name);
      if (cached++ < MAX_CACHED) Object.defineProperty(functions, name, { value });
      return value;
    },
  });
  const functions = Object.create(fallback);
  return functions;
}

/** The same, far quicker to make and a little slower to use. */
export function cheapSelectorProxy(makeFunction: (name: string) => unknown): unknown {
  const functions = new Map<string, unknown>();
  return new Proxy(NOTHING, {
    get(_target, name): unknown {
      if (!isSelectorName(name)) return undefined;
      let value = functions.get(name);
      if (value === undefined) {
        value = makeFunction(name);
        if (functions.size < MAX_CACHED) functions.set(name, value);
      }
      return value;
    },
  });
}

/** Awaiting or returning the object must not call a selector named `then`. */
function isSelectorName(name: string | symbol): name is string {
  return typeof name === 'string' && name !== 'then';
}
