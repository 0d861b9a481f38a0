// A thread of the server on postMessage: its database, or one shard of its rate limiter.
import { AsyncLocalStorage } from 'node:async_hooks';
import { parentPort, workerData } from 'node:worker_threads';
import type { BackendOptions } from '@threadloop/server/dist/backend.js';

export interface ThreadData {
  role: keyof typeof ROLES;
  options: BackendOptions;
}
export type Request = [id: number, name: string, argument: unknown, requestId?: string];
export type Reply = [id: number, result: unknown, error?: { message: string; status?: number }];

type Handlers = Record<string, (argument: never) => unknown>;

/** As in the server itself, only the database's thread keeps the request's id. */
const ROLES = {
  async database({ file, seed }: BackendOptions): Promise<Handlers> {
    const { Bank } = await import('@threadloop/server/dist/bank.js');
    const bank = new Bank(file, seed);
    return {
      ready: () => {},
      getAccount: (id: number) => bank.getAccount(id),
      summarize: () => bank.summarize(),
      close: () => bank.close(),
    };
  },
  async limiter({ rate }: BackendOptions): Promise<Handlers> {
    const { RateLimiter } = await import('@threadloop/server/dist/rate-limiter.js');
    const limiter = new RateLimiter(rate);
    return { admit: (client: string) => limiter.admit(client) };
  },
};

const { role, options } = workerData as ThreadData;
const handlers = await ROLES[role](options);
const context = role === 'database' ? new AsyncLocalStorage<unknown>() : undefined;

function replyTo([id, name, argument, requestId]: Request): Reply {
  const handle = () => handlers[name](argument as never);
  try {
    return [id, context ? context.run(requestId, handle) : handle()];
  } catch (error) {
    const { message, status } = Object(error);
    return [id, undefined, { message, status }];
  }
}

parentPort?.on('message', (request: Request) => parentPort?.postMessage(replyTo(request)));
