// CFMessagePort: sending, validity and the run-loop source. Names are in message-port-names.ts.
import type { Port } from 'threadloop';
import { checkFunction, checkOut, type Out } from '../support/arguments.js';
import { type CFTimeInterval, toMilliseconds } from '../support/clock.js';
import { type Context, getContext } from '../support/context.js';
import { hasCode, isFromCallout } from '../support/errors.js';
import { toMode } from '../support/modes.js';
import { setNominalOrder } from '../support/order.js';
import type { CFAllocatorRef } from './base.js';
import * as state from './port-state.js';

export type CFMessagePortRef = Port;
export type CFMessagePortContext<I = unknown> = Context<I>;
/** `data`, and the reply that it returns, may be any value that crosses threads. */
export type CFMessagePortCallBack<I = unknown, D = unknown> = (
  local: Port,
  msgid: number,
  data: D,
  info: I,
) => unknown;
export type CFMessagePortInvalidationCallBack = state.InvalidationCallBack;

export const kCFMessagePortSuccess = 0;
export const kCFMessagePortSendTimeout = -1;
export const kCFMessagePortReceiveTimeout = -2;
export const kCFMessagePortIsInvalid = -3;
export const kCFMessagePortTransportError = -4;
export const kCFMessagePortBecameInvalidError = -5;

/**
 * Without a `replyMode`, returns once the message is queued. With one, runs this thread's loop in
 * that mode until the reply comes, and puts it in `returnData.value`. What the receiver throws is
 * thrown here, since no status could describe it.
 */
export function CFMessagePortSendRequest(
  remote: Port,
  msgid: number,
  data: unknown,
  sendTimeout: CFTimeInterval = 0,
  rcvTimeout: CFTimeInterval = 0,
  replyMode?: string | null,
  returnData?: Out<unknown> | null,
): number {
  checkOut(returnData, 'returnData');
  const message = { id: msgid, data };
  const options = { sendTimeout: toMilliseconds(sendTimeout, 'sendTimeout') };
  const timeout = toMilliseconds(rcvTimeout, 'rcvTimeout');
  const wantsReply = replyMode !== null && replyMode !== undefined;
  // A request with no time to wait would expire in the queue, yet the message has to arrive.
  const waits = wantsReply && timeout > 0;
  if (!state.isValid(remote)) return kCFMessagePortIsInvalid;
  try {
    if (!waits) {
      remote.send(message, options);
      return wantsReply ? kCFMessagePortReceiveTimeout : kCFMessagePortSuccess;
    }
    const reply = remote.requestSync(message, {
      ...options,
      timeout,
      replyMode: toMode(replyMode),
    });
    if (returnData) returnData.value = reply ?? null;
    return kCFMessagePortSuccess;
  } catch (error) {
    return statusOf(error, waits);
  }
}

function statusOf(error: unknown, waited: boolean): number {
  if (isFromCallout(error)) throw error;
  if (hasCode(error, 'ERR_QUEUE_FULL')) return kCFMessagePortSendTimeout;
  if (hasCode(error, 'ERR_TIMEOUT')) {
    const wasSent = waited && !hasCode((error as Error).cause, 'ERR_QUEUE_FULL');
    return wasSent ? kCFMessagePortReceiveTimeout : kCFMessagePortSendTimeout;
  }
  if (hasCode(error, 'ERR_PORT_INVALID', 'ERR_THREAD_EXITED')) {
    return waited ? kCFMessagePortBecameInvalidError : kCFMessagePortIsInvalid;
  }
  throw error;
}

/** A port is its own source, so this gives it back; or null, if it is remote or invalid. */
export function CFMessagePortCreateRunLoopSource(
  _allocator: CFAllocatorRef,
  local: Port,
  order = 0,
): Port | null {
  if (local.isRemote || !local.isValid) return null;
  setNominalOrder(local, order);
  return local;
}

export function CFMessagePortGetName(port: Port): string | null {
  return state.getName(port);
}

export function CFMessagePortIsRemote(port: Port): boolean {
  return port.isRemote;
}

export function CFMessagePortIsValid(port: Port): boolean {
  return state.isValid(port);
}

/** On a port from `CFMessagePortCreateRemote`, ends only this thread's use of it. */
export function CFMessagePortInvalidate(port: Port): void {
  state.invalidate(port);
}

/** Replaces the previous callback. On an invalid port, calls `callout` at once. */
export function CFMessagePortSetInvalidationCallBack(
  port: Port,
  callout: CFMessagePortInvalidationCallBack | null,
): void {
  if (callout !== null) checkFunction(callout, 'callout');
  state.setCallback(port, callout);
}

export function CFMessagePortGetInvalidationCallBack(
  port: Port,
): CFMessagePortInvalidationCallBack | null {
  return state.getCallback(port);
}

export function CFMessagePortGetContext(port: Port, context?: Context | null): Context {
  return getContext(port, context);
}
