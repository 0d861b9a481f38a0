// The types that make calls to a thread as checked as calls to its module.

// biome-ignore lint/suspicious/noExplicitAny: the selectors of an untyped thread take and give anything
type Unchecked = any;

export type AnyFunction = (...args: Unchecked[]) => Unchecked;

/** A thread's selectors: the functions that its module exports, and those that it gave to `expose`. */
export type Selectors = Record<string, AnyFunction>;

/** Only its type is read, which has `undefined` in it under the user's `noUncheckedIndexedAccess`. */
declare const anyNames: Record<string, true>;

/** That setting would have each untyped selector possibly missing, and spares only `any`. */
type ByName<S, Calls> = undefined extends typeof anyNames.name
  ? string extends keyof S
    ? Record<string, Unchecked>
    : Calls
  : Calls;

export type AsyncCalls<S> = ByName<
  S,
  {
    [K in keyof S]: S[K] extends (...args: infer A) => infer R
      ? (...args: A) => Promise<Awaited<R>>
      : never;
  }
>;

export type SyncCalls<S> = ByName<
  S,
  {
    [K in keyof S]: S[K] extends (...args: infer A) => infer R ? (...args: A) => Awaited<R> : never;
  }
>;

export type Posts<S> = ByName<
  S,
  {
    [K in keyof S]: S[K] extends (...args: infer A) => unknown ? (...args: A) => void : never;
  }
>;

export type TryPosts<S> = ByName<
  S,
  {
    [K in keyof S]: S[K] extends (...args: infer A) => unknown ? (...args: A) => boolean : never;
  }
>;

export type Streams<S> = ByName<
  S,
  {
    [K in keyof S]: S[K] extends (...args: infer A) => unknown
      ? (...args: A) => AsyncIterableIterator<ItemOf<S[K]>> & AsyncDisposable
      : never;
  }
>;

export type SyncStreams<S> = ByName<
  S,
  {
    [K in keyof S]: S[K] extends (...args: infer A) => unknown
      ? (...args: A) => IterableIterator<ItemOf<S[K]>> & Disposable
      : never;
  }
>;

export type SelectorName<S> = {
  [K in keyof S]: S[K] extends AnyFunction ? K : never;
}[keyof S] &
  string;

export type ArgumentsOf<F> = F extends (...args: infer A) => unknown ? A : never;
export type ResultOf<F> = F extends (...args: never) => infer R ? Awaited<R> : never;

/** The items of the iterable that `F` returns. */
export type ItemOf<F> = 0 extends 1 & ResultOf<F> ? Unchecked : ItemIn<ResultOf<F>>;
type ItemIn<R> = R extends AsyncIterable<infer I> ? I : R extends Iterable<infer I> ? I : never;

/**
 * The name `N` if it cannot be checked, because it is any string or the selectors are not typed, and
 * else nothing. The tuples let it through in generic code too, where a bare conditional takes no value.
 */
export type UncheckedName<S, N> = N & (string extends keyof S | N ? [string] : [never])[0];
