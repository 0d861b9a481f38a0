// A batch of independent tasks, shared out among as many workers as there are cores.
import { availableParallelism } from 'node:os';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { Figures, Trial } from '../job.js';
import { TASK_RUNNERS } from '../peers/task-runners.js';
import { expectResult, timeAsync, WARM_UP_STEPS } from './timing.js';

/** One batch can happen to split evenly by turns, or to end with its longest task. So there are several. */
const SEEDS = [1, 2, 3, 4, 5];
const DRAWS = 1_000_000;

/** Each batch is its tasks' lengths, in microseconds. The figure is their time, divided by their tasks. */
async function timeBatches(
  { contender, time }: Trial,
  batches: number[][],
  warmUpSteps: number,
): Promise<Figures> {
  const run = await TASK_RUNNERS[contender](availableParallelism());
  async function step(n: number): Promise<unknown[][]> {
    const results = [];
    for (const lengths of batches) {
      results.push(await Promise.all(lengths.map((micros, i) => run(micros, n + i))));
    }
    return results;
  }
  // So that the workers' start takes nothing from the warm-up.
  await Promise.all(batches[0].map(() => run(0, 0)));
  return timeAsync(time, {
    operations: batches.flat().length,
    warmUpSteps,
    step,
    check(results, n) {
      for (const batch of results) {
        for (let i = 0; i < batch.length; i++) expectResult(batch[i], n + i);
      }
    },
  });
}

/** Exponentially distributed, so that most are short and a few are several times the mean. */
export function unevenLengths(count: number, mean: number, seed: number): number[] {
  const generator = xoroshiro128plus(seed);
  // The first numbers of a small seed are far from even.
  generator.jump();
  const draws = Array.from(
    { length: count },
    () => -Math.log(uniformInt(generator, 1, DRAWS) / DRAWS),
  );
  const scale = (count * mean) / draws.reduce((sum, draw) => sum + draw);
  return draws.map((draw) => draw * scale);
}

export function even(trial: Trial, count: number, micros: number): Promise<Figures> {
  return timeBatches(trial, [new Array(count).fill(micros)], WARM_UP_STEPS / count);
}

export function uneven(trial: Trial, count: number, micros: number): Promise<Figures> {
  const batches = SEEDS.map((seed) => unevenLengths(count, micros, seed));
  return timeBatches(trial, batches, 0);
}
