import type { Figures, Job, Trial } from './job.js';
import { contendersOf } from './jobs.js';
import { launch, obstacle } from './launch.js';
import { type Result, resultOf } from './result.js';

export interface Plan extends Pick<Trial, 'time' | 'scratch' | 'tree'> {
  rounds: number;
  /** Whom to measure besides a job's subject. Default: all. */
  peers?: string[];
  signal: AbortSignal;
}

/** Every round runs each contender once, and starts one further down the list than the last. */
export async function runJob(job: Job, plan: Plan): Promise<Result> {
  const { time, scratch, tree, peers, signal } = plan;
  const skipped = obstacle(job);
  if (skipped) return { ...resultOf(job, new Map(), []), skipped };

  const contenders = contendersOf(job).filter(
    (contender) => contender === job.subject || (peers?.includes(contender) ?? true),
  );
  const rounds = new Map<string, Figures[]>(contenders.map((contender) => [contender, []]));
  const failures: string[] = [];
  for (let round = 0; round < plan.rounds; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const contender = contenders[(round + turn) % contenders.length];
      try {
        const trial = { job: job.name, contender, time, scratch, tree };
        rounds.get(contender)?.push(await launch(job, trial, signal));
      } catch (error) {
        failures.push(`${contender}: ${(error as Error).message}`);
        // It sits out the rounds that are left.
        rounds.delete(contender);
      }
    }
  }
  return resultOf(job, rounds, failures);
}
