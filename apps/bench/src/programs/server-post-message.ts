// The server of apps/server, with the same threads on hand-written postMessage.
import { Worker } from 'node:worker_threads';
import { requestId } from '@threadloop/server/dist/log.js';
import { workerUrl } from '../peers/client.js';
import type { Reply, Request, ThreadData } from '../workers/server-post-message.js';
import { runReadingServer } from './reading-server.js';

function connect(workerData: ThreadData) {
  const worker = new Worker(workerUrl('server-post-message'), { workerData });
  const pending = new Map<number, (reply: Reply) => void>();
  let nextId = 0;
  worker.on('message', (reply: Reply) => {
    pending.get(reply[0])?.(reply);
    pending.delete(reply[0]);
  });

  function call<R>(name: string, argument?: unknown): Promise<R> {
    return new Promise((resolve, reject) => {
      const request: Request = [nextId++, name, argument, requestId.getStore()];
      pending.set(request[0], ([, result, error]) =>
        error ? reject(error) : resolve(result as R),
      );
      worker.postMessage(request);
    });
  }
  return { worker, call };
}

function hashOf(key: string): number {
  let hash = 0;
  for (let index = 0; index < key.length; index++) hash = (hash * 31 + key.charCodeAt(index)) >>> 0;
  return hash;
}

await runReadingServer(async (options) => {
  const database = connect({ role: 'database', options });
  const limiters = [0, 1].map(() => connect({ role: 'limiter', options }));
  await database.call('ready');
  return {
    admit: (client) => limiters[hashOf(client) % limiters.length].call('admit', client),
    getAccount: (id) => database.call('getAccount', id),
    summarize: () => database.call('summarize'),
    async close() {
      await database.call('close');
      await Promise.all([database, ...limiters].map(({ worker }) => worker.terminate()));
    },
  };
});
