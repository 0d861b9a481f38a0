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
  return !signalsUnder(signal, 'kDependantSignals').next().done;
}

/** Such a Node ties what `AbortSignal.any` makes to its sources only once it has a listener. */
function combinesLazily(): boolean {
  if (typeof AbortSignal.any !== 'function') return false;
  const { signal } = new AbortController();
  return isComposite(AbortSignal.any([signal])) && !isFollowed(signal);
}

/**
 * Has `AbortSignal.any` tie its result at once to a source that `isOurs`, as most Nodes do by
 * themselves. Otherwise the source looks unused, and takes its abort with it when it is collected.
 */
export function combineEagerly(isOurs: (source: AbortSignal) => boolean): void {
  if (!combinesLazily()) return;
  const { any } = AbortSignal;
  const listener = (): void => {};
  Reflect.set(AbortSignal, 'any', function (this: unknown, ...args: unknown[]): AbortSignal {
    const combined: AbortSignal = Reflect.apply(any, this, args);
    if ([...signalsUnder(combined, 'kSourceSignals')].some(isOurs)) {
      combined.addEventListener('abort', listener);
      combined.removeEventListener('abort', listener);
    }
    return combined;
  });
}

/** The living members of one of a signal's sets of weak references. */
function* signalsUnder(signal: AbortSignal, description: string): Generator<AbortSignal> {
  const references = hidden(signal, description) as Set<WeakRef<AbortSignal>> | undefined;
  for (const each of references ?? []) {
    const member = each.deref();
    if (member !== undefined) yield member;
  }
}
