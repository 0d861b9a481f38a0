// Services with more threads than cores. The figures are for one request, which makes several calls.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Figures, Trial } from '../job.js';
import { ACCOUNT_THREADS, type AccountThread } from '../peers/account-threads.js';
import { type Account, request } from '../workers/accounts.js';
import { expectResult, startStopwatch } from './timing.js';

const CLIENTS = 16;
/** The phases of a trial, in multiples of its time. Every thread compiles on the same few cores. */
const [COLD, WARM_UP, WARM] = [7.5, 12.5, 10];

type Work = (threads: AccountThread[], id: number) => Promise<Account>;
/** Begins to make requests, and goes on until the process ends. */
type Load = (handle: () => Promise<Account>) => unknown;

/** Three calls to one thread. The next request goes to the next thread. */
const edit: Work = async (threads, id) => {
  const thread = threads[id % threads.length];
  await thread.admit('editor');
  const account = await thread.find(id);
  await thread.save({ ...account, tags: ['seen', 'kept'] });
  return account;
};

/** The first thread is a database, and the others are the shards of a rate limiter. */
const read: Work = async (threads, id) => {
  await threads[1 + (id % (threads.length - 1))].admit(`client ${id % CLIENTS}`);
  return threads[0].find(id);
};

function fromLoops(count: number): Load {
  return (handle) => {
    async function repeat(): Promise<void> {
      for (;;) await handle();
    }
    for (let n = 0; n < count; n++) repeat();
  };
}

const overHttp: Load = async (handle) => {
  const server = createServer(async (_, response) => response.end(JSON.stringify(await handle())));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  fork(new URL('../programs/crowded-client.js', import.meta.url), [`${port}`, `${CLIENTS}`]);
  await once(server, 'request');
};

function crowded(work: Work, load: Load) {
  return async ({ contender, time }: Trial, isGuarded: boolean): Promise<Figures> => {
    const start = () => ACCOUNT_THREADS[contender](isGuarded);
    const threads = await Promise.all(Array.from({ length: availableParallelism() + 1 }, start));
    for (const thread of threads) expectResult(await thread.admit('first'), 1);

    let [begun, finished] = [0, 0];
    async function handle(): Promise<Account> {
      const id = begun++;
      const context = isGuarded ? `request ${id}` : null;
      const account = await (context ? request.run(context, work, threads, id) : work(threads, id));
      expectResult(account.id, id);
      expectResult(account.readBy, context);
      finished++;
      return account;
    }
    async function phase(length: number): Promise<Figures> {
      const [first, stop] = [finished, startStopwatch()];
      do await sleep(length * time);
      while (finished === first);
      return stop(finished - first);
    }

    await load(handle);
    const cold = await phase(COLD);
    await phase(WARM_UP);
    return { ...(await phase(WARM)), cold: cold.median };
  };
}

export const rotate = crowded(edit, fromLoops(1));
export const fan = crowded(read, fromLoops(CLIENTS));
export const http = crowded(read, overHttp);
