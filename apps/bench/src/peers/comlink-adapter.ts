import { createRequire } from 'node:module';
import type { MessagePort, Worker } from 'node:worker_threads';
import type { Endpoint } from 'comlink';

/** comlink's own adapter, whose declarations do not match how Node loads it. */
export const nodeEndpoint: (port: Worker | MessagePort) => Endpoint = createRequire(
  import.meta.url,
)('comlink/dist/umd/node-adapter.js');
