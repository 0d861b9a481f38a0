import { createSyncFn } from 'synckit';
import type { perform } from '../workers/by-name.js';
import { type Client, workerUrl } from './client.js';

export function connect(): Partial<Client> {
  const call = createSyncFn<typeof perform>(workerUrl('synckit'));
  return {
    addSync: (a, b) => call(a, b) as number,
    putSync: (key, value) => call(key, value, 'put') as number,
    getSync: (key) => call(key, undefined, 'get'),
  };
}
