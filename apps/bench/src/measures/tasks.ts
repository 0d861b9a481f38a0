// A batch of independent tasks, shared out among as many workers as there are cores.
import { availableParallelism } from 'node:os';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { Figures, Trial } from '../job.js';
import { TASK_RUNNERS, type TaskRunner } from '../peers/task-runners.js';
import { expectResult, timeAsync, WARM_UP_STEPS } from './timing.js';

/** One batch can happen to split evenly by turns, or to end with its longest task. So there are several. */
const SEEDS = [1, 2, 3, 4, 5];
const DRAWS = 1_000_000;

const START_UP_TASKS = 100;

/** It has them work for a while, so that their start takes nothing from the warm-up. */
async function startWorkers(contender: string): Promise<TaskRunner> {
  const size = availableParallelism();
  const runner = await TASK_RUNNERS[contender](size);
  await Promise.all(Array.from({ length: START_UP_TASKS * size }, () => runner.echoAfter(500, 0)));
  return runner;
}

/** Each batch is its tasks' lengths, in microseconds. The figure is their time, divided by their tasks. */
async function timeBatches(
  { contender, time }: Trial,
  batches: number[][],
  warmUpSteps: number,
): Promise<Figures> {
  const { echoAfter: run } = await startWorkers(contender);
  async function step(n: number): Promise<unknown[][]> {
    const results = [];
    for (const lengths of batches) {
      results.push(await Promise.all(lengths.map((micros, i) => run(micros, n + i))));
    }
    return results;
  }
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

/** Each task has a Buffer of 1 MiB, with a stamp in its last byte that changes every time. */
export async function carrying(
  { contender, time }: Trial,
  count: number,
  way: 'there' | 'there and back',
): Promise<Figures> {
  const runner = await startWorkers(contender);
  const buffers = Array.from({ length: count }, (_, n) => Buffer.alloc(2 ** 20, n));
  const stampOf = (n: number, index: number): number => (n + index) % 256;
  const run =
    way === 'there'
      ? runner.lastByte
      : async (bytes: Buffer) => ((await runner.echo(bytes)) as Uint8Array)[bytes.length - 1];
  // A batch takes tens of ms, and the collector's work must be spread over several.
  return timeAsync(3 * time, {
    operations: count,
    step(n) {
      const tasks = buffers.map((bytes, index) => {
        bytes[bytes.length - 1] = stampOf(n, index);
        return run(bytes);
      });
      return Promise.all(tasks);
    },
    check(stamps, n) {
      for (let index = 0; index < count; index++) expectResult(stamps[index], stampOf(n, index));
    },
  });
}
