// Turns a job's rounds into figures and a verdict.
import { BASELINE, type Figures, type Job } from './job.js';
import { geometricMean, median } from './statistics.js';

/** Each figure is the median of that figure over the rounds. */
export interface Standing extends Figures {
  contender: string;
  rounds: Figures[];
}

export interface Verdict {
  /** A ratio or the subject's own figure, by the job's comparison. */
  value: number;
  /** The best rival, where the value is a ratio. */
  rival?: string;
}

export interface Result
  extends Pick<Job, 'name' | 'title' | 'section' | 'group' | 'unit' | 'subject' | 'comparison'> {
  standings: Standing[];
  /** Absent unless the subject, and a rival where one is needed, were measured with no failure. */
  verdict?: Verdict;
  failures: string[];
  skipped?: string;
}

export function resultOf(job: Job, rounds: Map<string, Figures[]>, failures: string[]): Result {
  const { name, title, section, group, unit, subject, comparison } = job;
  const standings = [...rounds].map(([contender, figures]) => standingOf(contender, figures));
  const verdict = failures.length === 0 ? judge(job, standings) : undefined;
  return { name, title, section, group, unit, subject, comparison, standings, verdict, failures };
}

function standingOf(contender: string, rounds: Figures[]): Standing {
  const across = (key: 'p99' | 'mean' | 'rate') => {
    const values = rounds.flatMap((round) => round[key] ?? []);
    return values.length > 0 ? median(values) : undefined;
  };
  const middle = median(rounds.map((round) => round.median));
  const [p99, mean, rate] = [across('p99'), across('mean'), across('rate')];
  return { contender, median: middle, p99, mean, rate, rounds };
}

function judge({ subject, rivals, comparison }: Job, standings: Standing[]): Verdict | undefined {
  const ours = standings.find(({ contender }) => contender === subject);
  if (!ours) return undefined;
  if (comparison === 'absolute') return { value: ours.median };
  if (comparison === 'worst')
    return { value: Math.max(...ours.rounds.map((round) => round.median)) };

  const [best] = standings
    .filter(({ contender }) => rivals.includes(contender))
    .sort((a, b) => a.median - b.median);
  if (!best) return undefined;
  const value = comparison === 'cost' ? ours.median / best.median : best.median / ours.median;
  return { value, rival: best.contender };
}

export function medianOf({ standings }: Result, name?: string): number | undefined {
  return standings.find(({ contender }) => contender === name)?.median;
}

/** A contender's figure divided by the subject's, so that above 1 the subject is ahead. */
export function leadOver(result: Result, contender?: string): number | undefined {
  const [ours, theirs] = [medianOf(result, result.subject), medianOf(result, contender)];
  return ours && theirs ? theirs / ours : undefined;
}

/** Geometric means of the subject's lead. Each is absent unless all of the jobs have that ratio. */
export interface MeanLeads {
  jobs: number;
  postMessage?: number;
  fastestPeer?: number;
  baseline?: number;
}

export function firstCallMeans(results: Result[]): MeanLeads {
  const jobs = results.filter(({ section }) => section === 'first-calls');
  function meanOver(contenderIn: (result: Result) => string | undefined): number | undefined {
    const leads = jobs.flatMap((result) => leadOver(result, contenderIn(result)) ?? []);
    return leads.length > 0 && leads.length === jobs.length ? geometricMean(leads) : undefined;
  }
  return {
    jobs: jobs.length,
    postMessage: meanOver(() => 'postMessage'),
    fastestPeer: meanOver(({ verdict }) => verdict?.rival),
    baseline: meanOver(() => BASELINE),
  };
}
