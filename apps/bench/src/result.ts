// Turns a job's rounds into figures and a verdict.
import type { Figures, Job, Target } from './job.js';
import { median } from './statistics.js';

/** Each figure is the median of that figure over the rounds. */
export interface Standing extends Figures {
  contender: string;
  rounds: Figures[];
}

export interface Verdict {
  /** A ratio or the subject's own figure, by the kind of the target. */
  value: number;
  /** The best rival, where the target is a ratio. */
  rival?: string;
  /** Absent where there is no limit to meet. */
  met?: boolean;
  aimMet?: boolean;
}

export interface Result extends Pick<Job, 'name' | 'title' | 'group' | 'unit' | 'subject'> {
  target: Target;
  standings: Standing[];
  /** Absent unless the subject, and a rival where one is needed, were measured with no failure. */
  verdict?: Verdict;
  failures: string[];
  skipped?: string;
}

export function resultOf(job: Job, rounds: Map<string, Figures[]>, failures: string[]): Result {
  const { name, title, group, unit, subject, target } = job;
  const standings = [...rounds].map(([contender, figures]) => standingOf(contender, figures));
  const verdict = failures.length === 0 ? judge(job, standings) : undefined;
  return { name, title, group, unit, subject, target, standings, verdict, failures };
}

function standingOf(contender: string, rounds: Figures[]): Standing {
  const across = (key: 'p99' | 'mean') => {
    const values = rounds.flatMap((round) => round[key] ?? []);
    return values.length > 0 ? median(values) : undefined;
  };
  const middle = median(rounds.map((round) => round.median));
  return { contender, median: middle, p99: across('p99'), mean: across('mean'), rounds };
}

function judge({ subject, rivals, target }: Job, standings: Standing[]): Verdict | undefined {
  const ours = standings.find(({ contender }) => contender === subject);
  if (!ours) return undefined;
  if (target.kind === 'absolute') {
    // A limit of 0 means never, so the worst round counts.
    const worst = Math.max(...ours.rounds.map((round) => round.median));
    const value = target.atMost === 0 ? worst : ours.median;
    return { value, met: value <= target.atMost };
  }

  const [best] = standings
    .filter(({ contender }) => rivals.includes(contender))
    .sort((a, b) => a.median - b.median);
  if (!best) return undefined;
  const rival = best.contender;
  if (target.kind === 'cost') {
    const value = ours.median / best.median;
    return { value, rival, met: target.atMost === undefined ? undefined : value <= target.atMost };
  }
  const value = best.median / ours.median;
  const aimMet = target.aim === undefined ? undefined : value >= target.aim;
  return { value, rival, met: value >= target.atLeast, aimMet };
}
