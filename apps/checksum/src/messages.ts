// What the main thread and its workers say to each other.
import type { Path } from './path.js';

/** To a worker's port: send results to `replyTo`. The reply is the worker's command source. */
export const START = 1;
/** To the main port, with a `Result`. */
export const RESULT = 2;

/** A command: hash this file, which is at `index` in the output. */
export type Task = [index: number, path: Path];

/** `text` is the file's line of output, or else why it could not be read. */
export type Result = [index: number, worker: number, ok: boolean, text: string];

export interface Totals {
  files: number;
  bytes: number;
}
