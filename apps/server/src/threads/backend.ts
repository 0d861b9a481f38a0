// The back end on threadloop: a thread for the database, a group for the rate limiter, and a pool for
// the forecasts.
import { propagate } from 'threadloop';
import { spawnGroup } from 'threadloop/group';
import { spawnPool } from 'threadloop/pool';
import type { Backend, BackendOptions } from '../backend.js';
import { log, requestId } from '../log.js';
import { notNow } from '../refusal.js';
import type * as Database from './database.js';
import type * as Forecaster from './forecaster.js';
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
  const forecasters = spawnPool<typeof Forecaster>(new URL('./forecaster.js', import.meta.url), {
    name: 'forecaster',
    min: 0,
    max: options.threads,
    maxQueue: options.queue,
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

    async forecast(balance, runs, signal) {
      try {
        return await forecasters.with({ signal }).call.forecast(balance, runs);
      } catch (error) {
        const isFull = (error as { code?: string }).code === 'ERR_QUEUE_FULL';
        throw isFull ? notNow(503, 'Too many forecasts are waiting') : error;
      }
    },

    crash: () => database.post.crash(),

    async close() {
      // No timeout here: it would terminate the thread, and inside the native driver that aborts the
      // whole process.
      await databases.close();
      const limits = { timeout: CLOSE_TIMEOUT_MS };
      await Promise.all([forecasters.close(limits), limiters.close(limits)]);
    },
  };

  try {
    await databases.ready();
    return backend;
  } catch (error) {
    await backend.close();
    throw error;
  }
}
