// The CFMessagePort functions that deal in names, for any name service.
import { Port } from 'threadloop';
import { checkFunction, type Out, readFlag } from '../support/arguments.js';
import { type Context, copyContext, setContext } from '../support/context.js';
import { markAsFromCallout } from '../support/errors.js';
import type { NameService } from '../support/name-service.js';
import type { CFAllocatorRef } from './base.js';
import type { CFMessagePortCallBack } from './message-port.js';
import { openProxy } from './port-state.js';

export interface MessagePortNames {
  /**
   * Null if another thread has the name. If this thread has it, gives that port and ignores
   * `callout` and `context`. Either way `shouldFreeInfo.value` turns true.
   */
  CFMessagePortCreateLocal<I, D>(
    allocator: CFAllocatorRef,
    name: string | null,
    callout: CFMessagePortCallBack<I, D>,
    context?: Context<I> | null,
    shouldFreeInfo?: Out<boolean> | null,
  ): Port | null;
  /** Null if no valid port has the name. */
  CFMessagePortCreateRemote(allocator: CFAllocatorRef, name: string): Port | null;
  /** False if the name is taken, or the port is remote or invalid. Null takes the name away. */
  CFMessagePortSetName(port: Port, name: string | null): boolean;
}

function createPort<I, D>(callout: CFMessagePortCallBack<I, D>, context?: Context<I> | null): Port {
  const copy = copyContext(context);
  const port: Port = new Port(({ id, data }) => {
    try {
      const reply = callout(port, id, (data ?? null) as D, copy.info);
      return reply instanceof Promise ? reply.catch(markAsFromCallout) : reply;
    } catch (error) {
      return markAsFromCallout(error);
    }
  });
  setContext(port, copy);
  return port;
}

export function messagePortNames(names: NameService): MessagePortNames {
  return {
    CFMessagePortCreateLocal(_allocator, name, callout, context, shouldFreeInfo) {
      checkFunction(callout, 'callout');
      const flag = readFlag(shouldFreeInfo, 'shouldFreeInfo');
      const port = createPort(callout, context);
      flag.value = false;
      if (name === null || names.rename(port, name)) return port;
      flag.value = true;
      port.invalidate();
      const holder = Port.lookup(name);
      return holder && !holder.isRemote ? holder : null;
    },

    CFMessagePortCreateRemote(_allocator, name) {
      const port = names.find(name);
      if (port) openProxy(port, name);
      return port ?? null;
    },

    CFMessagePortSetName(port, name) {
      return !port.isRemote && port.isValid && names.rename(port, name);
    },
  };
}
