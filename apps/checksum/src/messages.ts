// What the main thread and its workers say to each other.
import type { Path } from './path.js';

/** To a worker's port: send results to `replyTo`. The reply is the worker's command source. */
export const START = 1;
/** To the main port, with a `Result`. */
export const RESULT = 2;

/** A command: hash these files. Tasks are numbered in the order of their paths. */
export interface Task {
  index: number;
  paths: Path[];
}

export interface Result {
  index: number;
  worker: number;
  /** A line of output for each file that was read, and a message for each that was not. */
  lines: string[];
  problems: string[];
}

export interface Totals {
  files: number;
  bytes: number;
}
