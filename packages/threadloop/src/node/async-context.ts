// The AsyncLocalStorage contexts in which the runtime calls out.
import { AsyncResource } from 'node:async_hooks';
import { isSandboxed } from './sandbox.js';

export type AsyncContext = Pick<AsyncResource, 'runInAsyncScope'>;

/** jest's --detectOpenHandles reports every resource that does not say that it holds nothing open. */
class IdleResource extends AsyncResource {
  hasRef(): boolean {
    return false;
  }
}

const Resource = isSandboxed ? IdleResource : AsyncResource;

/** The present context, for a callback that is made now and called later. */
export function captureContext(): AsyncContext {
  return new Resource('threadloop');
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
