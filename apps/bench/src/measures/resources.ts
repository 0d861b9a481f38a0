// What a thread costs to start and to keep.
import { once } from 'node:events';
import { setInterval as every, setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Measure } from '../job.js';
import { workerUrl } from '../peers/client.js';
import { connect } from '../peers/connect.js';
import { summarize } from '../statistics.js';
import { additions, cpuMicros, expectResult, timeAsync } from './timing.js';

const THREADS = 8;
const STARTS = 10;

/** The CPU time of every thread of this process during `work`, in percent of one core. */
async function cpuShare(work: () => Promise<void>): Promise<number> {
  const [start, before] = [performance.now(), cpuMicros()];
  await work();
  return ((cpuMicros() - before) / 1000 / (performance.now() - start)) * 100;
}

export const idleCpu: Measure = async ({ contender, time }) => {
  for (let n = 0; n < THREADS; n++) expectResult(await (await connect(contender)).add(n, 1), n + 1);
  // V8 goes on compiling and collecting for a while after a thread has started.
  await sleep(3 * time);
  return { median: await cpuShare(() => sleep(4 * time)) };
};

export const trickleCpu: Measure = async ({ contender, time }) => {
  const { add } = await connect(contender);
  async function trickle(duration: number): Promise<void> {
    let n = 0;
    for await (const _ of every(10)) {
      expectResult(await add(n, 1), ++n);
      if (n * 10 >= duration) return;
    }
  }
  await timeAsync(time / 2, additions(add));
  await trickle(time);
  return { median: await cpuShare(() => trickle(4 * time)) };
};

/** Starts a thread, and resolves at its first answer. */
type Start = () => Promise<{ terminate(): Promise<unknown> }>;

async function starter(contender: string): Promise<Start> {
  if (contender === 'Worker') {
    return async () => {
      const worker = new Worker(workerUrl('bare'));
      expectResult((await once(worker, 'message'))[0], 3);
      return worker;
    };
  }
  const { spawn } = await import('threadloop');
  return async () => {
    const thread = spawn(workerUrl('operations'));
    expectResult(await thread.call.add(1, 2), 3);
    return thread;
  };
}

export const startUp: Measure = async ({ contender }) => {
  const start = await starter(contender);
  const times: number[] = [];
  for (let n = 0; n <= STARTS; n++) {
    const before = performance.now();
    const thread = await start();
    times.push(performance.now() - before);
    await thread.terminate();
  }
  return summarize(times.slice(1));
};

export const memory: Measure = async ({ contender, time }) => {
  const start = await starter(contender);
  async function residentWith(more: number): Promise<number> {
    for (let n = 0; n < more; n++) await start();
    await sleep(time / 2);
    return process.memoryUsage.rss() / 2 ** 20;
  }
  // The first thread also pays for what all of them share.
  const before = await residentWith(1);
  return { median: ((await residentWith(THREADS)) - before) / THREADS };
};
