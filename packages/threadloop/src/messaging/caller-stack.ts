// Adding the caller's frames to an error that was thrown on another thread.
import { self } from '../links/peer.js';

export interface Origin {
  stack?: string;
}

export function captureOrigin(): Origin {
  const origin = {};
  Error.captureStackTrace(origin, captureOrigin);
  return origin;
}

export function appendCallerStack(error: unknown, origin: Origin = captureOrigin()): unknown {
  if (error instanceof Error && typeof error.stack === 'string') {
    const frames = String(origin.stack).split('\n').slice(1);
    const stack = [error.stack, `    --- called from ${self.label} ---`, ...frames].join('\n');
    Reflect.set(error, 'stack', stack);
  }
  return error;
}

/**
 * For a call whose stack was not captured. Once the caller's promise follows the one returned here,
 * V8 can walk from it to the async functions that await it, and those frames cost a success nothing.
 */
export function rejectionWithAsyncStack(error: unknown): Promise<never> {
  return Promise.resolve()
    .then()
    .then(() => {
      throw appendCallerStack(error);
    });
}
