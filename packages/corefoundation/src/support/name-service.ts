// Where port names live: in this process, unless the `ipc` entry point supplies a wider service.
import { Port } from 'threadloop';
import { claimsName } from './errors.js';

export interface NameService {
  /** Gives a port a name, or with null none. If it cannot, says so and leaves the port as it was. */
  rename(port: Port, name: string | null): boolean;
  find(name: string): Port | undefined;
}

export const processNames: NameService = {
  rename: (port, name) =>
    claimsName(() => {
      port.name = name ?? undefined;
    }),
  find: (name) => Port.lookup(name),
};
