// Core Foundation's and Cocoa's run-loop names, over the runtime's own handles.
import { portNameServer } from './cocoa/name-server.js';
import { messagePortNames } from './core/message-port-names.js';
import { processNames } from './support/name-service.js';

export * from './cocoa/date.js';
export type { PortNameServer } from './cocoa/name-server.js';
export * from './cocoa/ordered-perform.js';
export * from './cocoa/perform.js';
export * from './cocoa/port.js';
export * from './cocoa/port-message.js';
export * from './cocoa/run-loop.js';
export * from './cocoa/thread.js';
export * from './cocoa/timer.js';
export * from './core/base.js';
export * from './core/data.js';
export * from './core/equality.js';
export * from './core/mach-port.js';
export * from './core/message-port.js';
export * from './core/observer.js';
export * from './core/run-loop.js';
export * from './core/source.js';
export * from './core/string.js';
export * from './core/task.js';
export * from './core/timer.js';
export type { Out } from './support/arguments.js';
export type { CFAbsoluteTime, CFTimeInterval, DateArgument } from './support/clock.js';
export type { LoopMethod } from './support/loop-method.js';
export type { Selector, Target } from './support/selectors.js';

export const { CFMessagePortCreateLocal, CFMessagePortCreateRemote, CFMessagePortSetName } =
  messagePortNames(processNames);

export const NSPortNameServer = portNameServer(processNames);
export const NSMessagePortNameServer = NSPortNameServer;
export const NSMachBootstrapServer = NSPortNameServer;
export const { registerPort, portForName, removePortForName } = NSPortNameServer;
export const registerPortName = registerPort;
