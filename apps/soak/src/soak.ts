// Runs the crew for a time, while it watches for calls that never settle and samples memory.
import { setTimeout as delay } from 'node:timers/promises';
import { Crew, type Ending } from './crew.js';
import { reportFault } from './faults.js';
import { type Counts, Ledger, SEATS, STALL } from './ledger.js';
import { exposeCollector, type MemorySample, type Trend, trendsOf } from './memory.js';
import { PoolOwner } from './pool-owner.js';
import { Random } from './random.js';
import { Shards } from './shards.js';

const MEMORY_SAMPLES = 20;
const LONGEST_PAUSE = 200;

export interface Settings {
  seconds: number;
  seed: number;
}

export interface Result {
  counts: Counts;
  ended: Record<Ending, number>;
  /** Empty if a fault cut the soak short. */
  trends: Trend[];
}

async function work(
  crew: Crew,
  shards: Shards,
  pool: PoolOwner,
  random: Random,
  seconds: number,
): Promise<Trend[]> {
  await crew.start(await shards.share());
  await pool.start();
  const start = performance.now();
  const progress = () => (performance.now() - start) / (1000 * seconds);
  const samples: MemorySample[] = [];
  const isOver = () => progress() >= 1 && samples.length >= 2;
  async function churn(): Promise<void> {
    await delay(random.below(LONGEST_PAUSE));
    await crew.replaceOne();
    if (progress() * MEMORY_SAMPLES >= samples.length) {
      samples.push({ retained: await crew.retainedBytes(), resident: process.memoryUsage.rss() });
    }
  }
  // Each goes at its own pace, since an outage or a reload takes far longer than a kill.
  await Promise.all(
    [churn, () => shards.disturb(), () => pool.reloadSoon()].map(async (step) => {
      do await step();
      while (!isOver());
    }),
  );
  await pool.close();
  await crew.finish();
  await shards.close();
  return trendsOf(samples);
}

/** Resolves at the first fault. A call that stalls is one, and so is a soak that cannot finish. */
async function watch(ledger: Ledger, pool: PoolOwner, seconds: number): Promise<Trend[]> {
  const deadline = performance.now() + 1000 * seconds + 2 * STALL;
  while (ledger.counts.faults === 0) {
    await delay(250);
    for (let seat = 0; seat < SEATS; seat++) {
      if (ledger.longestWait(seat) > STALL)
        reportFault(ledger, `a call from seat ${seat} never settled`);
    }
    if (pool.isStalled) reportFault(ledger, 'a task of the pool never ended');
    if (performance.now() > deadline) reportFault(ledger, 'a call or join from main never settled');
  }
  return [];
}

export async function soak({ seconds, seed }: Settings): Promise<Result> {
  exposeCollector();
  const ledger = new Ledger();
  const random = new Random(seed);
  const crew = new Crew(ledger, random);
  // Their choices depend on the clock, so they must not draw on the crew's numbers.
  const shards = new Shards(ledger, new Random(seed ^ 1));
  const pool = new PoolOwner(ledger, new Random(seed ^ 2));
  const working = work(crew, shards, pool, random, seconds).catch((error: unknown) => {
    reportFault(ledger, 'a call or join from main failed', error);
    return [];
  });
  const trends = await Promise.race([working, watch(ledger, pool, seconds)]);
  return { counts: ledger.counts, ended: crew.ended, trends };
}
