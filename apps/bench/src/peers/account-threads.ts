// One thread of a crowded job. A guarded call has a timeout of its own, and carries a context.
import { Worker } from 'node:worker_threads';
import { type Account, request } from '../workers/accounts.js';
import type { Request } from '../workers/accounts-post-message.js';
import type * as worker from '../workers/accounts-threadloop.js';
import { workerUrl } from './client.js';

const TIMEOUT_MS = 10_000;

export interface AccountThread {
  admit(client: string): Promise<number>;
  find(id: number): Promise<Account>;
  save(account: Account): Promise<number>;
}

async function threadloop(isGuarded: boolean): Promise<AccountThread> {
  const { propagate, spawn } = await import('threadloop');
  const thread = spawn<typeof worker>(workerUrl('accounts-threadloop'), { data: isGuarded });
  if (isGuarded) propagate('request', request);
  const calls = () => (isGuarded ? thread.with({ timeout: TIMEOUT_MS }) : thread).call;
  return {
    admit: (client) => calls().admit(client),
    find: (id) => calls().find(id),
    save: (account) => calls().save(account),
  };
}

async function postMessage(isGuarded: boolean): Promise<AccountThread> {
  const thread = new Worker(workerUrl('accounts-post-message'));
  const pending = new Map<number, (result: never) => void>();
  let nextId = 0;
  thread.on('message', ([id, result]: [number, never]) => {
    pending.get(id)?.(result);
    pending.delete(id);
  });

  function call<R>(name: Request[1], value: unknown): Promise<R> {
    return new Promise((resolve, reject) => {
      const id = nextId++;
      if (isGuarded) {
        const timer = setTimeout(() => reject(new Error(`${name} timed out`)), TIMEOUT_MS);
        pending.set(id, (result) => {
          clearTimeout(timer);
          resolve(result);
        });
      } else pending.set(id, resolve);
      thread.postMessage([id, name, value, request.getStore()] satisfies Request);
    });
  }
  return {
    admit: (client) => call('admit', client),
    find: (id) => call('find', id),
    save: (account) => call('save', account),
  };
}

export const ACCOUNT_THREADS: Record<string, (isGuarded: boolean) => Promise<AccountThread>> = {
  threadloop,
  postMessage,
};
