// CFSocket, for stream sockets. An address is `{ port, host? }` or `{ path }`, and a native handle
// is a source of @threadloop/ipc.
import type { ListenerSource, SocketAddress, SocketSource } from '@threadloop/ipc';
import { Source } from 'threadloop';
import type { CFAllocatorRef } from '../core/base.js';
import { badArgument, checkFunction, checkNumber } from '../support/arguments.js';
import { type CFTimeInterval, toMilliseconds } from '../support/clock.js';
import { type Context, copyContext, getContext, setContext } from '../support/context.js';
import { setNominalOrder } from '../support/order.js';
import {
  kCFSocketError,
  kCFSocketNoCallBack,
  kCFSocketSuccess,
  kCFSocketTimeout,
  SOCK_STREAM,
} from './socket-constants.js';
import { CFSocket } from './socket-source.js';

export type CFSocketRef = CFSocket;
export type CFSocketContext<I = unknown> = Context<I>;

/**
 * `data` is the native handle for an accept; a Buffer for a read or data, empty at the end; null
 * or an Error for a connect; and null for a write.
 */
export type CFSocketCallBack<I = unknown> = (
  socket: CFSocket,
  type: number,
  address: SocketAddress | null,
  data: unknown,
  info: I,
) => void;

export interface CFSocketSignature {
  address: SocketAddress;
  protocolFamily?: number;
  socketType?: number;
  protocol?: number;
}

type CallBacks<I> = [
  callBackTypes: number,
  callout?: CFSocketCallBack<I> | null,
  context?: Context<I> | null,
];

function createSocket<I>(...[types, callout, context]: CallBacks<I>): CFSocket {
  checkNumber(types, 'callBackTypes', 'a mask such as kCFSocketDataCallBack');
  if (types !== kCFSocketNoCallBack) checkFunction(callout, 'callout');
  const copy = copyContext(context);
  const socket: CFSocket = new CFSocket(types, (...event) =>
    callout?.(socket, ...event, copy.info),
  );
  setContext(socket, copy);
  return socket;
}

/** The address that the socket is later given decides its family and protocol. */
export function CFSocketCreate<I>(
  _allocator: CFAllocatorRef,
  _protocolFamily: number | undefined,
  socketType: number | undefined,
  _protocol: number | undefined,
  ...callBacks: CallBacks<I>
): CFSocket {
  if (socketType !== undefined && socketType > SOCK_STREAM) {
    throw badArgument('socketType', 'SOCK_STREAM, the only type supported', socketType);
  }
  return createSocket(...callBacks);
}

/** Wraps the handle that an accept callback was given. */
export function CFSocketCreateWithNative<I>(
  _allocator: CFAllocatorRef,
  native: SocketSource,
  ...callBacks: CallBacks<I>
): CFSocket {
  if (!(native instanceof Source && 'write' in native)) {
    throw badArgument('native', 'the "data" of an accept callback', native);
  }
  const socket = createSocket(...callBacks);
  socket.adopt(native);
  return socket;
}

function createThen<I>(
  { protocolFamily, socketType, protocol }: CFSocketSignature,
  callBacks: CallBacks<I>,
  open: (socket: CFSocket) => number,
): CFSocket | null {
  const socket = CFSocketCreate(null, protocolFamily, socketType, protocol, ...callBacks);
  if (open(socket) === kCFSocketSuccess) return socket;
  socket.invalidate();
  return null;
}

/** Makes a socket that listens. Null if it cannot have the address. */
export function CFSocketCreateWithSocketSignature<I>(
  _allocator: CFAllocatorRef,
  signature: CFSocketSignature,
  ...callBacks: CallBacks<I>
): CFSocket | null {
  return createThen(signature, callBacks, (socket) =>
    CFSocketSetAddress(socket, signature.address),
  );
}

/** Makes a socket and connects it as `CFSocketConnectToAddress` does. Null if that fails. */
export function CFSocketCreateConnectedToSocketSignature<I>(
  _allocator: CFAllocatorRef,
  signature: CFSocketSignature,
  callBackTypes: number,
  callout: CFSocketCallBack<I> | null,
  context: Context<I> | null,
  timeout: CFTimeInterval,
): CFSocket | null {
  return createThen(signature, [callBackTypes, callout, context], (socket) =>
    CFSocketConnectToAddress(socket, signature.address, timeout),
  );
}

/** Binds and listens. `kCFSocketError` if the system refuses, or the socket is already in use. */
export function CFSocketSetAddress(socket: CFSocket, address: SocketAddress): number {
  if (!socket.isValid || socket.native) return kCFSocketError;
  try {
    socket.listen(address);
    return kCFSocketSuccess;
  } catch (error) {
    if (error instanceof Error && 'syscall' in error) return kCFSocketError;
    throw error;
  }
}

/**
 * Waits up to `timeout` for the connection, or as long as it takes for 0. With a negative one it
 * returns at once, and the outcome goes to the connect callback.
 */
export function CFSocketConnectToAddress(
  socket: CFSocket,
  address: SocketAddress,
  timeout: CFTimeInterval,
): number {
  const patience = toMilliseconds(timeout === 0 ? Number.POSITIVE_INFINITY : timeout, 'timeout');
  if (!socket.isValid || socket.native) return kCFSocketError;
  socket.connect(address);
  if (timeout < 0) return kCFSocketSuccess;
  const statuses = { open: kCFSocketSuccess, failed: kCFSocketError, timedOut: kCFSocketTimeout };
  return statuses[socket.waitForConnection(patience)];
}

/** Queues `data` and never waits. The write callback tells when the socket has room. */
export function CFSocketSendData(
  socket: CFSocket,
  _address: SocketAddress | null,
  data: Uint8Array | string,
  _timeout?: CFTimeInterval,
): number {
  return socket.send(data) ? kCFSocketSuccess : kCFSocketError;
}

/** A socket is its own source, so this gives it back; or null, if it is invalid. */
export function CFSocketCreateRunLoopSource(
  _allocator: CFAllocatorRef,
  socket: CFSocket,
  order = 0,
): CFSocket | null {
  setNominalOrder(socket, order);
  return socket.isValid ? socket : null;
}

export function CFSocketCopyAddress(socket: CFSocket): SocketAddress | null {
  return socket.listener?.address ?? socket.connection?.localAddress ?? null;
}

export function CFSocketCopyPeerAddress(socket: CFSocket): SocketAddress | null {
  return socket.connection?.remoteAddress ?? null;
}

/** Null until the socket listens or connects. */
export function CFSocketGetNative(socket: CFSocket): ListenerSource | SocketSource | null {
  return socket.native ?? null;
}

export function CFSocketEnableCallBacks(socket: CFSocket, callBackTypes: number): void {
  socket.enable(callBackTypes);
}

export function CFSocketDisableCallBacks(socket: CFSocket, callBackTypes: number): void {
  socket.disable(callBackTypes);
}

export function CFSocketGetSocketFlags(socket: CFSocket): number {
  return socket.flags;
}

export function CFSocketSetSocketFlags(socket: CFSocket, flags: number): void {
  socket.flags = flags;
}

export function CFSocketInvalidate(socket: CFSocket): void {
  socket.invalidate();
}

export function CFSocketIsValid(socket: CFSocket): boolean {
  return socket.isValid;
}

export function CFSocketGetContext(socket: CFSocket, context?: Context | null): Context {
  return getContext(socket, context);
}
