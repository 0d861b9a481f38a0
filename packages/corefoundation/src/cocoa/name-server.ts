// NSPortNameServer, for any name service. It shares its names with CFMessagePort and Port.lookup.
import type { Port } from 'threadloop';
import { messagePortNames } from '../core/message-port-names.js';
import { checkString } from '../support/arguments.js';
import type { NameService } from '../support/name-service.js';

export interface PortNameServer {
  /** False if the name is taken, or the port is remote or invalid. A port has one name at a time. */
  registerPort(port: Port, name: string): boolean;
  portForName(name: string): Port | null;
  /** False unless a port of this thread has the name. */
  removePortForName(name: string): boolean;
}

/** A name server, and the class methods that lead to it. */
export interface PortNameServerClass extends PortNameServer {
  sharedInstance(): PortNameServer;
  systemDefaultPortNameServer(): PortNameServer;
}

export function portNameServer(names: NameService): PortNameServerClass {
  const { CFMessagePortSetName } = messagePortNames(names);
  const server: PortNameServerClass = {
    sharedInstance: () => server,
    systemDefaultPortNameServer: () => server,
    registerPort(port, name) {
      checkString(name, 'name');
      return CFMessagePortSetName(port, name);
    },
    portForName: (name) => names.find(name) ?? null,
    removePortForName(name) {
      const port = names.find(name);
      return port !== undefined && CFMessagePortSetName(port, null);
    },
  };
  return server;
}
