import { spawnGroup } from 'threadloop/group';
import type * as worker from '../workers/operations.js';
import { type Client, workerUrl } from './client.js';

/** It is looked up for every call. One key keeps one thread at work, as in a plain round trip. */
const KEY = 'customer-1234';

export function connect(): Partial<Client> {
  const group = spawnGroup<typeof worker>(workerUrl('operations'), { size: 2 });
  return {
    add: (a, b) => group.for(KEY).call.add(a, b),
    addSync: (a, b) => group.for(KEY).callSync.add(a, b),
  };
}
