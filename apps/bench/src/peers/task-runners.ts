// Every library's way to share independent tasks out among several workers.
import type { Callable } from 'threadloop';
import type * as operations from '../workers/operations.js';
import { type Client, workerUrl } from './client.js';
import { clientOf, poolOptions } from './pool.js';

export type TaskRunner = Pick<Client, 'echo' | 'echoAfter' | 'lastByte'>;

function runnerOf({ call }: Pick<Callable<typeof operations>, 'call'>): TaskRunner {
  return {
    echo: (value) => call.echo(value),
    echoAfter: (micros, value) => call.echoAfter(micros, value),
    lastByte: (bytes) => call.lastByte(bytes),
  };
}

async function pool(size: number): Promise<TaskRunner> {
  const { spawnPool } = await import('threadloop/pool');
  return runnerOf(spawnPool<typeof operations>(workerUrl('operations'), { min: size, max: size }));
}

async function group(size: number): Promise<TaskRunner> {
  const { spawnGroup } = await import('threadloop/group');
  return runnerOf(spawnGroup<typeof operations>(workerUrl('operations'), { size }).any);
}

function optionsFor(size: number, more?: object) {
  return { filename: poolOptions.filename, minThreads: size, maxThreads: size, ...more };
}

async function piscina(size: number, more?: object): Promise<TaskRunner> {
  const { Piscina } = await import('piscina');
  return clientOf(new Piscina(optionsFor(size, more))) as TaskRunner;
}

async function tinypool(size: number, more?: object): Promise<TaskRunner> {
  const { Tinypool } = await import('tinypool');
  return clientOf(new Tinypool(optionsFor(size, more))) as TaskRunner;
}

/** Sends each task at once, which costs least. The default, one at a time, balances best. */
const EAGER = { concurrentTasksPerWorker: poolOptions.concurrentTasksPerWorker };

/** A pool that is not eager has its default options, but for the number of threads. */
export const TASK_RUNNERS: Record<string, (size: number) => Promise<TaskRunner>> = {
  threadloop: pool,
  'threadloop+group': group,
  piscina,
  'piscina-eager': (size) => piscina(size, { ...EAGER, recordTiming: false }),
  tinypool,
  'tinypool-eager': (size) => tinypool(size, EAGER),
};
