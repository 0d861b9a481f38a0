// The objects behind `call`, `callSync`, `post` and the other ways to call.
import { inspect } from 'node:util';

type FunctionMaker = (name: string) => unknown;

/** Beyond this many, names are looked up afresh each time, so that made-up names cannot pile up. */
const MAX_CACHED = 512;
const TEXT = '[threadloop selectors]';
const describe = (): string => TEXT;

/** Printing, logging, awaiting or returning the object must send nothing. */
function memberOf(makeFunction: FunctionMaker, name: string | symbol): unknown {
  if (typeof name === 'symbol') {
    return name === Symbol.toPrimitive || name === inspect.custom ? describe : undefined;
  }
  if (name === 'then') return undefined;
  if (name !== 'toJSON') return makeFunction(name);
  // JSON.stringify and its like give it just one argument: the key under which they found the object.
  return (...args: unknown[]) =>
    args.length === 1 && typeof args[0] === 'string'
      ? TEXT
      : (makeFunction(name) as (...args: unknown[]) => unknown)(...args);
}

/**
 * An object with a function for every name. A Proxy is slow, so it is only the prototype, and each
 * name that it is asked for becomes an ordinary property.
 */
export function selectorProxy<T>(makeFunction: (name: string) => unknown): T {
  let cached = 0;
  const fallback = new Proxy(Object.create(null), {
    get(_target, name): unknown {
      const value = memberOf(makeFunction, name);
      if (value !== undefined && cached++ < MAX_CACHED) {
        Reflect.defineProperty(functions, name, { value });
      }
      return value;
    },
  });
  const functions = Object.create(fallback);
  return functions;
}

/** Most of these are asked for one name, once. */
class Members {
  static readonly handler: ProxyHandler<Members> = {
    get(members, name): unknown {
      if (members.#firstName === name) return members.#first;
      const value = members.#others?.get(name) ?? memberOf(members.#makeFunction, name);
      if (members.#firstName === undefined) {
        members.#firstName = name;
        members.#first = value;
      } else {
        members.#others ??= new Map();
        if (members.#others.size < MAX_CACHED) members.#others.set(name, value);
      }
      return value;
    },
  };

  readonly #makeFunction: FunctionMaker;
  #firstName: string | symbol | undefined = undefined;
  #first: unknown = undefined;
  #others: Map<string | symbol, unknown> | undefined = undefined;

  constructor(makeFunction: FunctionMaker) {
    this.#makeFunction = makeFunction;
  }

  /** `util.inspect` looks past a Proxy, at its target. */
  [inspect.custom](): string {
    return TEXT;
  }
}

/** The same, far quicker to make and a little slower to use. */
export function cheapSelectorProxy(makeFunction: FunctionMaker): unknown {
  return new Proxy(new Members(makeFunction), Members.handler);
}
