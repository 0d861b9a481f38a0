import type { AsyncLocalStorage } from 'node:async_hooks';
import { checkString, checkType } from '../base/checks.js';
import { contexts, type Propagator } from '../messaging/propagation.js';

/**
 * Carries a context with each call, post, stream, command and port message, between threads that
 * have both registered `name`. Its value is copied, as arguments are. Returns what cancels it.
 */
export function propagate<T>(
  name: string,
  context: AsyncLocalStorage<T> | Propagator<T>,
): () => void {
  checkString(name, 'name');
  const { run, getStore, capture = getStore } = Object(context);
  const isContext = typeof run === 'function' && typeof capture === 'function';
  checkType(isContext, 'context', 'an AsyncLocalStorage, or have capture and run', context);
  return contexts.add(name, { capture: capture.bind(context), run: run.bind(context) });
}
