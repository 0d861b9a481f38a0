// Every library's way to share independent tasks out among several workers.
import type * as operations from '../workers/operations.js';
import { type Client, workerUrl } from './client.js';
import { clientOf, poolOptions } from './pool.js';

export type RunTask = Client['echoAfter'];

async function group(size: number): Promise<RunTask> {
  const { spawnGroup } = await import('threadloop/group');
  const { any } = spawnGroup<typeof operations>(workerUrl('operations'), { size });
  return (micros, value) => any.call.echoAfter(micros, value);
}

function optionsFor(size: number, concurrentTasksPerWorker: number) {
  return { ...poolOptions, minThreads: size, maxThreads: size, concurrentTasksPerWorker };
}

async function piscina(size: number, tasksAWorker: number): Promise<RunTask> {
  const { Piscina } = await import('piscina');
  const pool = new Piscina({ ...optionsFor(size, tasksAWorker), recordTiming: false });
  return clientOf(pool).echoAfter as RunTask;
}

async function tinypool(size: number, tasksAWorker: number): Promise<RunTask> {
  const { Tinypool } = await import('tinypool');
  return clientOf(new Tinypool(optionsFor(size, tasksAWorker))).echoAfter as RunTask;
}

/**
 * By default a pool gives a worker one task at a time, which balances best. An eager one sends each
 * task at once, which costs least.
 */
export const TASK_RUNNERS: Record<string, (size: number) => Promise<RunTask>> = {
  threadloop: group,
  piscina: (size) => piscina(size, 1),
  'piscina-eager': (size) => piscina(size, poolOptions.concurrentTasksPerWorker),
  tinypool: (size) => tinypool(size, 1),
  'tinypool-eager': (size) => tinypool(size, poolOptions.concurrentTasksPerWorker),
};
