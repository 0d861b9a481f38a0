// Main's side of the two pool recipes. Main must import threadloop before it makes a pool: the
// workers find the thread table in what they inherit.
import { currentCall, expose, Thread, type ThreadLoopError } from 'threadloop';
import type { PoolSelectors } from './served-task.js';

/** What piscina and tinypool have in common. */
interface Pool {
  run(task: unknown): Promise<unknown>;
  destroy(): Promise<void>;
}

export type PoolWorker = Thread<PoolSelectors>;

export const taskModule = new URL('./task.js', import.meta.url).href;
export const servedTaskModule = new URL('./served-task.js', import.meta.url).href;

/** A task calls main. The pool needs no settings for that. */
export async function callMainFromTask(pool: Pool): Promise<void> {
  const prices: Record<string, number> = { tea: 3, cake: 4 };
  expose({ priceOf: (item: string) => prices[item] });
  console.log(`a task asked main for two prices: ${await pool.run(['tea', 'cake'])} in all`);
  await pool.destroy();
}

/** Resolves once that many workers have loaded the served task module. */
export function servingWorkers(count: number): Promise<PoolWorker[]> {
  const workers: PoolWorker[] = [];
  return new Promise((resolve, reject) => {
    // A pool without tasks does not keep the process alive. This timer does, while it is needed.
    const giveUp = () => reject(new Error(`Only ${workers.length} of ${count} workers started`));
    const timer = setTimeout(giveUp, 30_000);
    expose({
      workerIsServing(): void {
        workers.push(currentCall()?.caller as PoolWorker);
        if (workers.length < count) return;
        clearTimeout(timer);
        resolve(workers);
      },
    });
  });
}

/** Main calls one chosen worker, and then all of them. */
export async function callWorkers(pool: Pool, workers: PoolWorker[]): Promise<void> {
  workers[0].callSync.setGreeting('ahoy');
  const greetings = await Promise.all(workers.map((worker) => worker.call.getGreeting()));
  console.log(`after a call to one worker: ${greetings.join(', ')}`);

  await Promise.all(workers.map((worker) => worker.call.setGreeting('good day')));
  console.log(`after a call to all, any task says: ${await pool.run('Ada')}`);
}

/** Workers that the pool ends fail their callers and leave `Thread.all`. */
export async function retireWorkers(pool: Pool, workers: PoolWorker[]): Promise<void> {
  const countListed = () => workers.filter((worker) => Thread.all.includes(worker)).length;
  console.log(`pool workers in Thread.all: ${countListed()}`);

  const failure = workers[0].call.waitForever().catch((error: ThreadLoopError) => error.code);
  await pool.destroy();
  console.log(`a call to a retired worker: ${await failure}`);
  console.log(`pool workers in Thread.all: ${countListed()}`);
}
