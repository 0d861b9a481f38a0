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
  const across = (key: keyof Figures) => {
    const values = rounds.flatMap((round) => round[key] ?? []);
    return values.length > 0 ? median(values) : undefined;
  };
  const middle = median(rounds.map((round) => round.median));
  const [p99, mean, rate] = [across('p99'), across('mean'), across('rate')];
  const [cpu, cold] = [across('cpu'), across('cold')];
  return { contender, median: middle, p99, mean, rate, cpu, cold, rounds };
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

/** The figures in which lower is better, and that contenders are compared by. */
export type Aspect = 'median' | 'cold' | 'cpu';

export function medianOf(result: Result, name?: string, of: Aspect = 'median'): number | undefined {
  return result.standings.find(({ contender }) => contender === name)?.[of];
}

/** A contender's figure divided by the subject's, so that above 1 the subject is ahead. */
export function leadOver(result: Result, contender?: string, of?: Aspect): number | undefined {
  const [ours, theirs] = [medianOf(result, result.subject, of), medianOf(result, contender, of)];
  return ours && theirs ? theirs / ours : undefined;
}

/** The geometric mean of a lead. Absent unless each of the jobs has it. */
function meanLead(jobs: Result[], leadIn: (job: Result) => number | undefined): number | undefined {
  const leads = jobs.flatMap((job) => leadIn(job) ?? []);
  return leads.length > 0 && leads.length === jobs.length ? geometricMean(leads) : undefined;
}

/** The subject's mean lead over postMessage in the crowded jobs. */
export function crowdedMean(results: Result[], of: Aspect): number | undefined {
  const jobs = results.filter(({ group }) => group === 'crowded');
  return meanLead(jobs, (job) => leadOver(job, 'postMessage', of));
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
  const meanOver = (contenderIn: (result: Result) => string | undefined) =>
    meanLead(jobs, (job) => leadOver(job, contenderIn(job)));
  return {
    jobs: jobs.length,
    postMessage: meanOver(() => 'postMessage'),
    fastestPeer: meanOver(({ verdict }) => verdict?.rival),
    baseline: meanOver(() => BASELINE),
  };
}
