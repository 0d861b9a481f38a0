import { createSyncFn } from 'synckit';
import { type Client, workerUrl } from './client.js';

export function connect(): Partial<Client> {
  return { addSync: createSyncFn<Client['addSync']>(workerUrl('synckit')) };
}
