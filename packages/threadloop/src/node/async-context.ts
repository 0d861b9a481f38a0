// The AsyncLocalStorage contexts in which the runtime calls out.
import { AsyncResource } from 'node:async_hooks';
import { platform } from './platform.js';
import type { AsyncContext } from './platforms/node.js';
import { isSandboxed } from './sandbox.js';

export type { AsyncContext };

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

/** A context with no stores, for what belongs to no request. */
export function emptyContext(): AsyncContext {
  return platform.emptyContext(captureContext);
}
