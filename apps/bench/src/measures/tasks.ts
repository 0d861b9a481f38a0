// A batch of independent tasks, shared out among as many workers as there are cores.
import { availableParallelism } from 'node:os';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { Figures, Trial } from '../job.js';
import { TASK_RUNNERS } from '../peers/task-runners.js';
import { expectResult, timeAsync, WARM_UP_STEPS } from './timing.js';

const SEED = 1;
const DRAWS = 1_000_000;

/** `lengths` are in microseconds. The figure is the batch's time, divided by its tasks. */
async function timeBatches(
  { contender, time }: Trial,
  lengths: number[],
  warmUpSteps: number,
): Promise<Figures> {
  const run = await TASK_RUNNERS[contender](availableParallelism());
  const step = (n: number) => Promise.all(lengths.map((micros, i) => run(micros, n + i)));
  // So that the workers' start takes nothing from the warm-up.
  await step(0);
  return timeAsync(time, {
    operations: lengths.length,
    warmUpSteps,
    step,
    check(results, n) {
      for (let i = 0; i < lengths.length; i++) expectResult(results[i], n + i);
    },
  });
}

/** Exponentially distributed, so that most are short and a few are several times the mean. */
export function unevenLengths(count: number, mean: number): number[] {
  const generator = xoroshiro128plus(SEED);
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
  return timeBatches(trial, new Array(count).fill(micros), WARM_UP_STEPS / count);
}

export function uneven(trial: Trial, count: number, micros: number): Promise<Figures> {
  return timeBatches(trial, unevenLengths(count, micros), 0);
}
