// Everything in the main entry point, with port names that reach other processes, and CFSocket.
// Only the files of this folder import @threadloop/ipc.
import { portNameServer } from '../cocoa/name-server.js';
import { messagePortNames } from '../core/message-port-names.js';
import { machineNames } from './machine-names.js';

export * from '../index.js';
export * from './socket.js';
export * from './socket-constants.js';

export const { CFMessagePortCreateLocal, CFMessagePortCreateRemote, CFMessagePortSetName } =
  messagePortNames(machineNames);

export const NSPortNameServer = portNameServer(machineNames);
export const { registerPort, portForName, removePortForName } = NSPortNameServer;
export {
  NSPortNameServer as NSMachBootstrapServer,
  NSPortNameServer as NSMessagePortNameServer,
  registerPort as registerPortName,
};
