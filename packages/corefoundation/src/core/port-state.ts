// This thread's view of a message port or Mach port. In Core Foundation a remote port is a proxy,
// and invalidating it leaves the receiver alone. Here both ends are one handle, so the proxy's
// state is kept beside it.
import type { Port } from 'threadloop';
import { getContext } from '../support/context.js';

export type InvalidationCallBack = (port: Port, info: unknown) => void;

const proxies = new WeakMap<Port, { name: string | null; isOpen: boolean }>();
const callbacks = new WeakMap<Port, InvalidationCallBack | null>();
const machPorts = new WeakSet<object>();

export function markAsMachPort(port: Port): void {
  machPorts.add(port);
}

export function isMachPort(handle: object): boolean {
  return machPorts.has(handle);
}

export function openProxy(port: Port, name: string | null): void {
  if (port.isRemote) proxies.set(port, { name, isOpen: true });
}

/** A port of another process has no name in this one but the name that it was found by. */
export function getName(port: Port): string | null {
  return port.name ?? proxies.get(port)?.name ?? null;
}

export function isValid(port: Port): boolean {
  return port.isValid && proxies.get(port)?.isOpen !== false;
}

export function invalidate(port: Port): void {
  const proxy = proxies.get(port);
  if (proxy) proxy.isOpen = false;
  else port.invalidate();
  notify(port);
}

export function getCallback(port: Port): InvalidationCallBack | null {
  return callbacks.get(port) ?? null;
}

export function setCallback(port: Port, callback: InvalidationCallBack | null): void {
  const watched = callbacks.has(port);
  callbacks.set(port, callback);
  if (!watched) port.onInvalidate(() => notify(port));
  if (!isValid(port)) notify(port);
}

function notify(port: Port): void {
  const callback = callbacks.get(port);
  if (!callback) return;
  callbacks.set(port, null);
  callback(port, getContext(port).info);
}
