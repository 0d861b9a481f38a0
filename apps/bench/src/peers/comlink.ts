import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import type * as operations from '../workers/operations.js';
import { type Client, workerUrl } from './client.js';
import { nodeEndpoint } from './comlink-adapter.js';

export function connect(): Partial<Client> {
  const remote = wrap<typeof operations>(nodeEndpoint(new Worker(workerUrl('comlink'))));
  return {
    add: (a, b) => remote.add(a, b),
    echo: (value) => remote.echo(value),
    echoAfter: (micros, value) => remote.echoAfter(micros, value),
    put: (key, value) => remote.put(key, value),
    get: (key) => remote.get(key),
  };
}
