import { endpoint } from '@threadloop/comlink';
import { wrap } from 'comlink';
import { spawn } from 'threadloop';
import type * as operations from '../workers/operations.js';
import { type Client, workerUrl } from './client.js';

export function connect(): Partial<Client> {
  const remote = wrap<typeof operations>(endpoint(spawn(workerUrl('comlink-threadloop'))));
  return { add: (a, b) => remote.add(a, b), echo: (value) => remote.echo(value) };
}
