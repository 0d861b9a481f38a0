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

/** Bun gives a context no queue of its own, but has a function for this. */
const bunPeek = Reflect.get(globalThis, 'Bun')?.peek;

let context: Context | undefined;
let watch: (promise: Promise<unknown>, settle: (outcome: Outcome) => void) => void;

/** How `promise` has settled, or undefined if it is pending. */
export function peek(promise: Promise<unknown>): Outcome | undefined {
  if (bunPeek !== undefined) return peekOnBun(promise);
  context ??= createContext({}, { microtaskMode: 'afterEvaluate' });
  watch ??= runInContext(WATCH, context);
  let outcome: Outcome | undefined;
  watch(promise, (settled) => {
    outcome = settled;
  });
  nothing.runInContext(context);
  return outcome;
}

function peekOnBun(promise: Promise<unknown>): Outcome | undefined {
  const status = bunPeek.status(promise);
  if (status === 'pending') return undefined;
  promise.catch(() => {});
  return { value: bunPeek(promise), hasFailed: status === 'rejected' };
}
