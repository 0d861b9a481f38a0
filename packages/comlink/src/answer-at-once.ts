// comlink's `expose` calls the user's function, and then replies from the callbacks of
// `Promise.resolve(result).catch(…).then(…).catch(…)`. A blocking run lets no promise callback run.
// So during such a call, the listener's own `Promise.resolve` gives it a chain that runs at once.
// Everyone else, the user's function included, gets real promises.
import { peek } from './peek.js';

export function answerAtOnce(listener: (event: { data: unknown }) => void, data: unknown): void {
  const original = Promise.resolve;
  function resolve(this: PromiseConstructor, value?: unknown): unknown {
    const isListener = callersCaller(resolve) === answerAtOnce.name;
    return (isListener && chainOf(value)) || original.call(this, value);
  }
  Reflect.set(Promise, 'resolve', resolve);
  try {
    listener({ data });
  } finally {
    // A wrapper that the user's function has put on meanwhile stays.
    if (Promise.resolve === resolve) Reflect.set(Promise, 'resolve', original);
  }
}

/** The name of the function that called the caller of `callee`, which must be running. */
function callersCaller(callee: (value: never) => unknown): string | null | undefined {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Error.prepareStackTrace = (_, sites) => sites[1]?.getFunctionName();
  Error.stackTraceLimit = 2;
  try {
    const trace: { stack?: string | null } = {};
    Error.captureStackTrace(trace, callee);
    return trace.stack;
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}

/** A chain for a result that is known by now, as that of an async function that did not await is. */
function chainOf(result: unknown): Chain | undefined {
  const isThenable = typeof (result as PromiseLike<unknown> | undefined)?.then === 'function';
  if (!isThenable) return new Chain(result);
  const outcome = result instanceof Promise ? peek(result) : undefined;
  return outcome && new Chain(outcome.value, outcome.hasFailed);
}

/** A settled promise whose callbacks run as they are added. */
class Chain {
  readonly #value: unknown;
  readonly #hasFailed: boolean;

  constructor(value: unknown, hasFailed = false) {
    this.#value = value;
    this.#hasFailed = hasFailed;
  }

  // biome-ignore lint/suspicious/noThenProperty: it stands in for a promise.
  then(onValue: (value: unknown) => unknown): Chain {
    if (this.#hasFailed) return this;
    try {
      return new Chain(onValue(this.#value));
    } catch (error) {
      return new Chain(error, true);
    }
  }

  catch(onError: (error: unknown) => unknown): Chain {
    return this.#hasFailed ? new Chain(this.#value).then(onError) : this;
  }
}
