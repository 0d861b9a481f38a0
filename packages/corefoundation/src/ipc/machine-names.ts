// Port names that every process of this user can see.
import { lookup, publish } from '@threadloop/ipc';
import type { Port } from 'threadloop';
import { claimsName } from '../support/errors.js';
import { type NameService, processNames } from '../support/name-service.js';

/** A name is published for as long as its port is valid, so it cannot be changed or taken away. */
const published = new WeakMap<Port, string>();

export const machineNames: NameService = {
  rename(port, name) {
    if (published.has(port)) return published.get(port) === name;
    const previous = port.name ?? null;
    if (!processNames.rename(port, name)) return false;
    if (name === null) return true;
    try {
      if (claimsName(() => publish(name, port))) published.set(port, name);
      return published.has(port);
    } finally {
      if (!published.has(port)) processNames.rename(port, previous);
    }
  },
  find: (name) => processNames.find(name) ?? lookup(name),
};
