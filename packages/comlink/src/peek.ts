// Reads a settled promise while this thread's promise callbacks cannot run. A callback is queued
// where its function was made, and a context with a queue of its own runs that after each script.
import { type Context, createContext, runInContext, Script } from 'node:vm';

export interface Outcome {
  value: unknown;
  hasFailed: boolean;
}

const WATCH = `(promise, settle) => promise.then(
  (value) => settle({ value, hasFailed: false }),
  (value) => settle({ value, hasFailed: true }),
)`;
const nothing = new Script('');

let context: Context | undefined;
let watch: (promise: Promise<unknown>, settle: (outcome: Outcome) => void) => void;

/** How `promise` has settled, or undefined if it is pending. */
export function peek(promise: Promise<unknown>): Outcome | undefined {
  context ??= createContext({}, { microtaskMode: 'afterEvaluate' });
  watch ??= runInContext(WATCH, context);
  let outcome: Outcome | undefined;
  watch(promise, (settled) => {
    outcome = settled;
  });
  nothing.runInContext(context);
  return outcome;
}
