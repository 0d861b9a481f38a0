// Starts pools for a test, and ends them after it.

import { spawnPool } from 'threadloop/pool';
import { onTestFinished } from 'vitest';
import { EXITED, times } from '../group/harness.js';
import { makeGate, open, untilOpen } from '../support/gates.js';

export { EXITED, times };

export const WORKER = new URL('./fixtures/worker.js', import.meta.url);
export const PROGRAMS = new URL('./fixtures/programs.js', import.meta.url);
export const FULL = { code: 'ERR_QUEUE_FULL' };

/** Resolves with the result or the error, so that a failure can be looked at later. */
export const outcomeOf = (promise) => promise.catch((error) => error);

/** It has one thread, unless `options` allows more. */
export function startPool(options) {
  const pool = spawnPool(WORKER, { max: 1, ...options });
  onTestFinished(() => pool.terminate());
  return pool;
}

/** Starts a task that lasts until `release`. Its `outcome` is its thread's id, or an error. */
export async function occupy(callable, selector = 'hold') {
  const [entered, gate] = [makeGate(), makeGate()];
  const outcome = outcomeOf(callable.call[selector](entered, gate));
  onTestFinished(() => open(gate));
  await untilOpen(entered);
  const release = () => {
    open(gate);
    return outcome;
  };
  return { outcome, release };
}

/** After quick tasks, a pool sends the next ones ahead. */
export const warmUp = (pool) => Promise.all(times(300, () => pool.call.id()));
