// Runs jobs in interleaved rounds.
import { OWN_BUILD } from './builds.js';
import { BASELINE, type Figures, type Job, type Trial } from './job.js';
import { contendersOf } from './jobs.js';
import { launch, obstacle } from './launch.js';
import { type Result, resultOf } from './result.js';

export interface Plan extends Pick<Trial, 'time' | 'scratch' | 'tree'> {
  rounds: number;
  /** Whom to measure besides a job's subject. Default: all. */
  peers?: string[];
  /** The build on another checkout's packages, in which the subject is measured as well. */
  baseline?: string;
  signal: AbortSignal;
}

/** One contender's trials. */
interface Series {
  job: Job;
  contender: string;
  rounds: Figures[];
  failure?: string;
}

/** Puts jobs that share their rivals into one batch. Any other job is a batch of its own. */
export function batchesOf(jobs: Job[]): Job[][] {
  const keyOf = (job: Job) => job.rivalsFrom ?? job.name;
  return [...new Set(jobs.map(keyOf))].map((key) => jobs.filter((job) => keyOf(job) === key));
}

function contendersIn(job: Job, { peers, baseline }: Plan): string[] {
  if (obstacle(job)) return [];
  const [subject, ...others] = contendersOf(job);
  const chosen = others.filter((contender) => peers?.includes(contender) ?? true);
  return [subject, ...(baseline ? [BASELINE] : []), ...chosen];
}

/** Every round runs each contender once, and starts one further down the list than the last. */
export async function runBatch(batch: Job[], plan: Plan): Promise<Result[]> {
  const all: Series[] = [];
  function seriesFor(job: Job, contender: string): Series {
    const shared = job.rivals.includes(contender) && all.find((it) => it.contender === contender);
    if (shared) return shared;
    const series = { job, contender, rounds: [] };
    all.push(series);
    return series;
  }
  const seriesByJob = batch.map((job) =>
    contendersIn(job, plan).map((name) => seriesFor(job, name)),
  );

  for (let round = 0; round < plan.rounds; round++) {
    for (let turn = 0; turn < all.length; turn++) {
      const series = all[(round + turn) % all.length];
      // After a failure it sits out the rounds that are left.
      if (!series.failure) await runTrial(series, plan);
    }
  }
  return batch.map((job, n) => conclude(job, seriesByJob[n]));
}

async function runTrial(series: Series, plan: Plan): Promise<void> {
  const { job, contender } = series;
  const { time, scratch, tree, baseline, signal } = plan;
  const trial = { job: job.name, contender, time, scratch, tree };
  let build = OWN_BUILD;
  if (baseline && contender === BASELINE) {
    build = baseline;
    trial.contender = job.subject;
  } else if (job.rivalsFrom && job.rivals.includes(contender)) {
    trial.job = job.rivalsFrom;
  }
  try {
    series.rounds.push(await launch(build, job, trial, signal));
  } catch (error) {
    series.failure = `${contender}: ${(error as Error).message}`;
  }
}

function conclude(job: Job, series: Series[]): Result {
  const finished = series.filter(({ failure }) => !failure);
  const rounds = new Map(finished.map(({ contender, rounds }) => [contender, rounds]));
  const failures = series.flatMap(({ failure }) => failure ?? []);
  return { ...resultOf(job, rounds, failures), skipped: obstacle(job) };
}
