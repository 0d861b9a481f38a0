// Keeps the context that each handle was made with, for its callouts and for `…GetContext`.
import { badArgument } from './arguments.js';

/** `info` goes to every callout. The other fields are accepted and unused. */
export interface Context<I = unknown> {
  info?: I;
  version?: number;
  retain?: unknown;
  release?: unknown;
  copyDescription?: unknown;
}

export type CopiedContext<I> = Context<I> & { info: I };

const contexts = new WeakMap<object, Context>();

/** Copies as C does, so that the caller may fill the same object in again for the next handle. */
export function copyContext<I>(context: Context<I> | null | undefined): CopiedContext<I> {
  if (context !== undefined && typeof context !== 'object') {
    throw badArgument('context', 'null, or an object such as { info }', context);
  }
  return { version: 0, info: null as I, ...context };
}

export function setContext(handle: object, context: Context): void {
  contexts.set(handle, context);
}

/** Fills `out` in and returns it. `info` is null unless this thread gave the handle a context. */
export function getContext<C extends Context>(handle: object, out?: C | null): C {
  return Object.assign(out ?? ({} as C), copyContext(contexts.get(handle)));
}
