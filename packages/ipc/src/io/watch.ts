import type { Port } from 'threadloop';

const watchers = new WeakMap<Port, Set<() => void>>();

/**
 * `port.onInvalidate` that can be undone, by calling what it returns. A published port outlives
 * any number of connections, and must not collect a callback for each.
 */
export function watch(port: Port, onInvalid: () => void): () => void {
  const callbacks = watchers.get(port) ?? startWatching(port);
  callbacks.add(onInvalid);
  return () => callbacks.delete(onInvalid);
}

function startWatching(port: Port): Set<() => void> {
  const callbacks = new Set<() => void>();
  watchers.set(port, callbacks);
  const callAll = () => {
    watchers.delete(port);
    for (const callback of callbacks) callback();
  };
  // Put off, because for a port that is already invalid `onInvalidate` calls back at once.
  port.onInvalidate(() => queueMicrotask(callAll));
  return callbacks;
}
