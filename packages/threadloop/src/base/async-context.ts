// The AsyncLocalStorage contexts in which the runtime calls out.
import { AsyncResource } from 'node:async_hooks';

export type AsyncContext = Pick<AsyncResource, 'runInAsyncScope'>;

/** The present context, for a callback that is made now and called later. */
export function captureContext(): AsyncContext {
  return new AsyncResource('threadloop');
}

export function inPresentContext<A extends unknown[], R>(
  callback: (...args: A) => R,
): (...args: A) => R {
  const context = captureContext();
  return (...args) => context.runInAsyncScope(callback, undefined, ...args);
}

/**
 * A context with no stores, for what belongs to no request. Node has no way to ask for one, so the
 * stores are taken out of the present one, from where each of its versions keeps them. A test pins that.
 */
export function emptyContext(): AsyncContext {
  const context = captureContext();
  for (const key of Object.getOwnPropertySymbols(context)) {
    const holdsStores = key.description === 'kResourceStore' || key.description === 'context_frame';
    if (holdsStores) Reflect.set(context, key, undefined);
  }
  return context;
}
