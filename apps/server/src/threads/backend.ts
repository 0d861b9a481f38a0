// The back end on threadloop: one thread for the database, and a group for the rate limiter.
import { propagate } from 'threadloop';
import { spawnGroup } from 'threadloop/group';
import type { Backend, BackendOptions } from '../backend.js';
import { log, requestId } from '../log.js';
import type * as Database from './database.js';
import type * as Limiter from './limiter.js';

const CLOSE_TIMEOUT_MS = 5000;

export async function openBackend(options: BackendOptions): Promise<Backend> {
  propagate('requestId', requestId);
  const databases = spawnGroup<typeof Database>(new URL('./database.js', import.meta.url), {
    name: 'database',
    size: 1,
    data: options,
    restart: { limit: 10, within: 10_000 },
    onRestart: ({ exit }) => log('database restarted', { cause: String(exit.error ?? exit.code) }),
  });
  const limiters = spawnGroup<typeof Limiter>(new URL('./limiter.js', import.meta.url), {
    name: 'limiter',
    size: 2,
    data: options.rate,
  });
  const database = databases.at(0);

  const backend: Backend = {
    admit: (client) => limiters.for(client).call.admit(client),
    getAccount: (id) => database.call.getAccount(id),
    createAccount: (name, balance) => database.call.createAccount(name, balance),
    listAccounts: (after, limit, signal) =>
      database.with({ signal }).stream.listAccounts(after, limit),
    summarize: (signal) => database.with({ signal }).call.summarize(),

    async transfer(transfer, signal) {
      using transaction = await database.call.begin();
      const { call } = transaction.with({ signal });
      await call.credit(transfer.from, -transfer.amount);
      await call.credit(transfer.to, transfer.amount);
      const id = await call.record(transfer);
      await call.commit();
      return id;
    },

    crash: () => database.post.crash(),

    async close() {
      const limits = { timeout: CLOSE_TIMEOUT_MS };
      await Promise.all([databases.close(limits), limiters.close(limits)]);
    },
  };

  try {
    await database.call.ready();
    return backend;
  } catch (error) {
    await backend.close();
    throw (error as Error).cause ?? error;
  }
}
