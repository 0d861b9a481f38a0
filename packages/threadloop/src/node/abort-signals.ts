// What Node knows of a signal that `AbortSignal.any` has made or follows, and does not show.
import { hidden, hiddenKey } from './internals.js';

/** Node keeps such a signal for as long as it has a listener. */
export function isComposite(signal: AbortSignal): boolean {
  return hidden(signal, 'kComposite') === true;
}

/** Calls back when `AbortSignal.any` may be given `signal`. Newer Nodes read nothing public of it. */
export function watchForCombining(signal: AbortSignal, callback: () => void): void {
  const key = hiddenKey(signal, 'kComposite');
  if (key === undefined) return;
  const value: unknown = Reflect.get(signal, key);
  const get = (): unknown => {
    callback();
    return value;
  };
  Object.defineProperty(signal, key, { get });
}

/** Whether an abort of `signal` would reach a listener, or a signal that was made from it. */
export function isFollowed(signal: AbortSignal): boolean {
  const { getEventListeners } = process.getBuiltinModule('node:events');
  if (getEventListeners(signal, 'abort').length > 0) return true;
  const dependants = hidden(signal, 'kDependantSignals') as Set<WeakRef<AbortSignal>> | undefined;
  for (const each of dependants ?? []) if (each.deref() !== undefined) return true;
  return false;
}
