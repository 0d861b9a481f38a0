// What one task costs among many that wait in a pool. A contender's name is how many: "10,000".
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { type Pool, spawnPool } from 'threadloop/pool';
import type { Figures, Trial } from '../job.js';
import { workerUrl } from '../peers/client.js';
import type * as gated from '../workers/gated.js';
import { scatter, sizeOf } from './growth.js';
import { expectResult, timeAsync } from './timing.js';

/** Whether the tasks run in the end, or are all cancelled while they wait. */
export type Fate = 'run' | 'cancelled';

const REASON = new Error('cancelled');

async function startPool(): Promise<Pool<typeof gated>> {
  const pool = spawnPool<typeof gated>(workerUrl('gated'), { max: 1 });
  await pool.ready();
  return pool;
}

/** Queues `size` tasks behind one that holds the thread. `probe` is called where memory may peak. */
async function queueAndEnd(pool: Pool<typeof gated>, size: number, fate: Fate, probe = () => {}) {
  const gate = new Int32Array(new SharedArrayBuffer(4));
  const holder = pool.call.waitAt(gate);
  const controllers: AbortController[] = [];
  const tasks = Array.from({ length: size }, (_, n) => {
    if (fate === 'run') return pool.call.add(n, 1);
    controllers.push(new AbortController());
    return pool.with({ signal: controllers[n].signal }).call.add(n, 1);
  });
  const outcomes = Promise.allSettled(tasks);
  expectResult(pool.stats().queued, size);
  probe();
  for (let n = 0; n < controllers.length; n++) controllers[scatter(n, size)].abort(REASON);
  probe();
  Atomics.store(gate, 0, 1);
  Atomics.notify(gate, 0);
  await holder;
  return outcomes;
}

function check(outcomes: PromiseSettledResult<number>[], fate: Fate): void {
  outcomes.forEach((outcome, n) => {
    const actual = outcome.status === 'fulfilled' ? outcome.value : outcome.reason;
    expectResult(actual, fate === 'run' ? n + 1 : REASON);
  });
}

export async function time({ contender, time }: Trial, fate: Fate): Promise<Figures> {
  const [pool, size] = [await startPool(), sizeOf(contender)];
  return timeAsync(time, {
    operations: size,
    step: () => queueAndEnd(pool, size, fate),
    check: (outcomes) => check(outcomes, fate),
  });
}

/** In bytes, with the caller's own promise and controller. */
export async function memory({ contender }: Trial, fate: Fate): Promise<Figures> {
  const [pool, size] = [await startPool(), sizeOf(contender)];
  setFlagsFromString('--expose-gc');
  const collect: () => void = runInNewContext('gc');
  function bytesInUse(): number {
    collect();
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  }
  const before = bytesInUse();
  let peak = before;
  check(await queueAndEnd(pool, size, fate, () => (peak = Math.max(peak, bytesInUse()))), fate);
  return { median: (peak - before) / size };
}
