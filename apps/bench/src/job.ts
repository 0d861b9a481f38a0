// What a job is: who takes part, how each is measured, and what threadloop has to reach.

/** What one contender's process is asked to do. */
export interface Trial {
  job: string;
  contender: string;
  /** Milliseconds to measure for. Jobs that need longer take a multiple of it. */
  time: number;
  /** A folder that lasts for the whole benchmark. */
  scratch: string;
  /** The folder to hash, where the user chose one. */
  tree?: string;
}

/** One trial's result, in the job's unit. Lower is better. */
export interface Figures {
  median: number;
  p99?: number;
  mean?: number;
}

export type Measure = (trial: Trial) => Promise<Figures>;

export type Target =
  /** The best rival's figure, divided by the subject's. */
  | { kind: 'speedup'; atLeast: number; aim?: number }
  /** The subject's figure, divided by the best rival's. */
  | { kind: 'cost'; atMost?: number }
  /** The subject's own figure. */
  | { kind: 'absolute'; atMost: number };

export interface Job {
  name: string;
  title: string;
  group: string;
  unit: string;
  /** The contender that the target is about. */
  subject: string;
  rivals: string[];
  /** Measured and shown, but no part of the ratio. */
  references?: string[];
  target: Target;
  /** Pins the contenders to this many cores. */
  cores?: number;
  measure: Measure;
}
