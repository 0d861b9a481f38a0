// The types that make calls to a thread as checked as calls to its module.

// biome-ignore lint/suspicious/noExplicitAny: the selectors of an untyped thread take and give anything
export type AnyFunction = (...args: any[]) => any;

/** A thread's selectors: the functions that its module exports, and those that it gave to `expose`. */
export type Selectors = Record<string, AnyFunction>;

export type AsyncCalls<S> = {
  [K in keyof S]: S[K] extends (...args: infer A) => infer R
    ? (...args: A) => Promise<Awaited<R>>
    : never;
};

export type SyncCalls<S> = {
  [K in keyof S]: S[K] extends (...args: infer A) => infer R ? (...args: A) => Awaited<R> : never;
};

export type Posts<S> = {
  [K in keyof S]: S[K] extends (...args: infer A) => unknown ? (...args: A) => void : never;
};

export type SelectorName<S> = {
  [K in keyof S]: S[K] extends AnyFunction ? K : never;
}[keyof S] &
  string;

export type ArgumentsOf<F> = F extends (...args: infer A) => unknown ? A : never;
export type ResultOf<F> = F extends (...args: never) => infer R ? Awaited<R> : never;

/**
 * The name `N` if it cannot be checked, because it is any string or the selectors are not typed, and
 * else nothing. The tuples let it through in generic code too, where a bare conditional takes no value.
 */
export type UncheckedName<S, N> = N & (string extends keyof S | N ? [string] : [never])[0];
