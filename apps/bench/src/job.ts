// What a job is: who takes part, how each is measured, and how they are compared.

/** What one contender's process is asked to do. */
export interface Trial {
  job: string;
  contender: string;
  /** Milliseconds to measure for. Some jobs take a multiple of it, or count calls instead. */
  time: number;
  /** A folder that lasts for the whole benchmark. */
  scratch: string;
  /** The folder to hash, where the user chose one. */
  tree?: string;
}

/** One trial's result, in the job's unit. Lower is better. */
export interface Figures {
  /** The median of the trial's samples, or its only one. */
  median: number;
  p99?: number;
  mean?: number;
  /** CPU time of all the process's threads for each operation, as a mean. */
  cpu?: number;
  /** The mean from the first operation on, in a job whose other figures are taken once it is warm. */
  cold?: number;
  /** Requests a second, for a server. Here higher is better. */
  rate?: number;
}

export type Measure = (trial: Trial) => Promise<Figures>;

export type Comparison =
  /** The best rival's figure, divided by the subject's. */
  | 'speedup'
  /** The subject's figure, divided by the best rival's. */
  | 'cost'
  /** The subject's own figure. */
  | 'absolute'
  /** The subject's own figure in its worst round, for what should never happen. */
  | 'worst';

/** Each section is one table of the docs, apart from the groups that have their own. */
export const SECTIONS = ['first-calls', 'warm', 'costs'] as const;
export type Section = (typeof SECTIONS)[number];

/** The contender that is a job's subject on the packages of another checkout. */
export const BASELINE = 'baseline';

export interface Job {
  name: string;
  title: string;
  section: Section;
  group: string;
  unit: string;
  /** The contender that the job is about. */
  subject: string;
  rivals: string[];
  /** A job in which the rivals do the very same work. They are measured once, for both jobs. */
  rivalsFrom?: string;
  /** Measured and shown, but no part of the ratio. */
  references?: string[];
  comparison: Comparison;
  /** Pins the contenders to this many cores. */
  cores?: number;
  measure: Measure;
}
