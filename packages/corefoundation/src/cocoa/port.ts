// NSPort, NSMachPort and NSMessagePort: all one kind of port, which hands messages to a delegate.
import { Port } from 'threadloop';
import { badArgument } from '../support/arguments.js';
import { NSPortMessage } from './port-message.js';

type Handler = (message: NSPortMessage) => unknown;
export type NSPortDelegate = Handler | { handlePortMessage: Handler };

const delegates = new WeakMap<Port, NSPortDelegate | null>();

function isDelegate(value: unknown): boolean {
  return typeof (Object(value).handlePortMessage ?? value) === 'function';
}

function deliver(port: Port, message: NSPortMessage): unknown {
  const receiver = delegate(port);
  if (!receiver) {
    throw new Error(`Message ${message.msgid} reached a port with no delegate: call setDelegate`);
  }
  return 'handlePortMessage' in receiver ? receiver.handlePortMessage(message) : receiver(message);
}

function createPort(receiver: NSPortDelegate | null = null): Port {
  const port: Port = new Port((message) => deliver(port, NSPortMessage.arrivedAt(port, message)));
  delegates.set(port, null);
  setDelegate(port, receiver);
  return port;
}

export function setDelegate(port: Port, receiver: NSPortDelegate | null): void {
  if (!delegates.has(port)) throw badArgument('port', 'an NSPort that this thread made', port);
  if (receiver !== null && !isDelegate(receiver)) {
    throw badArgument('delegate', 'a function, or an object with handlePortMessage', receiver);
  }
  delegates.set(port, receiver);
}

export function delegate(port: Port): NSPortDelegate | null {
  return delegates.get(port) ?? null;
}

export interface NSPortClass {
  new (delegate?: NSPortDelegate | null): Port;
  port(delegate?: NSPortDelegate | null): Port;
}

// `new` gives what a plain function returns, so `new NSPort()` is the runtime's own handle too.
export const NSPort = Object.assign(createPort, { port: createPort }) as unknown as NSPortClass;
export const NSMachPort = NSPort;
export const NSMessagePort = NSPort;
