// CFMachPort: a port with no name, whose callout gets each message whole. The runtime's `Port`
// plays the part of the kernel's `mach_port_t`, so its `send` stands in for `mach_msg`.
import { Port, type PortMessage } from 'threadloop';
import { badArgument, checkFunction, type Out, readFlag } from '../support/arguments.js';
import { type Context, copyContext, setContext } from '../support/context.js';
import type { CFAllocatorRef } from './base.js';
import { isMachPort, isValid, markAsMachPort, openProxy } from './port-state.js';

export type CFMachPortRef = Port;
export type CFMachPortContext<I = unknown> = Context<I>;
/** `size` is the length of `msg.data` if that is bytes, and else 0. */
export type CFMachPortCallBack<I = unknown> = (
  port: Port,
  msg: PortMessage,
  size: number,
  info: I,
) => unknown;

function sizeOf(data: unknown): number {
  return ArrayBuffer.isView(data) || data instanceof ArrayBuffer ? data.byteLength : 0;
}

/** With a null `callout`, the port discards its messages. */
export function CFMachPortCreate<I>(
  _allocator: CFAllocatorRef,
  callout: CFMachPortCallBack<I> | null,
  context?: Context<I> | null,
  shouldFreeInfo?: Out<boolean> | null,
): Port {
  if (callout !== null) checkFunction(callout, 'callout');
  const flag = readFlag(shouldFreeInfo, 'shouldFreeInfo');
  const copy = copyContext(context);
  const port: Port = new Port((msg) => callout?.(port, msg, sizeOf(msg.data), copy.info));
  setContext(port, copy);
  markAsMachPort(port);
  flag.value = false;
  return port;
}

/**
 * Wraps another thread's port, to send to it and to hear of its end. A port that this thread made
 * or has wrapped keeps its callout and context, and then `shouldFreeInfo.value` turns true.
 * Null if the port is invalid.
 */
export function CFMachPortCreateWithPort<I>(
  _allocator: CFAllocatorRef,
  port: Port,
  _callout: CFMachPortCallBack<I> | null,
  context?: Context<I> | null,
  shouldFreeInfo?: Out<boolean> | null,
): Port | null {
  if (!(port instanceof Port)) throw badArgument('port', 'a port', port);
  const flag = readFlag(shouldFreeInfo, 'shouldFreeInfo');
  flag.value = true;
  if (!port.isValid) return null;
  const isWrapped = isMachPort(port) && isValid(port);
  if (port.isRemote && !isWrapped) {
    setContext(port, copyContext(context));
    openProxy(port, null);
    flag.value = false;
  }
  markAsMachPort(port);
  return port;
}

/** One handle serves as the port and its wrapper. */
export function CFMachPortGetPort(port: Port): Port {
  return port;
}

export {
  CFMessagePortCreateRunLoopSource as CFMachPortCreateRunLoopSource,
  CFMessagePortGetContext as CFMachPortGetContext,
  CFMessagePortGetInvalidationCallBack as CFMachPortGetInvalidationCallBack,
  CFMessagePortInvalidate as CFMachPortInvalidate,
  CFMessagePortIsValid as CFMachPortIsValid,
  CFMessagePortSetInvalidationCallBack as CFMachPortSetInvalidationCallBack,
} from './message-port.js';
