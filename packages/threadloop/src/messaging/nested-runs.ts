// Blocking runs, as messages see them.

import { runBlocking } from '../loop/drivers.js';
import { Run, type RunResult } from '../loop/run.js';
import { emptyContext } from '../node/async-context.js';
import type { BlockingWait } from '../scheduler/blocking.js';
import { scheduler } from '../scheduler/scheduler.js';
import { whileHandling } from './answers.js';
import { currentLoop } from './current-loop.js';

const context = emptyContext();

/** The callouts of a run are no part of the call that started it, nor of its async context. */
export function runOutsideCall(run: Run): RunResult {
  // The run renews the time slice for itself. That gives Node's event loop no turn, so it is undone.
  const { slice } = scheduler;
  const { end, sleepLimit } = slice;
  try {
    return whileHandling(undefined, () => context.runInAsyncScope(runBlocking, undefined, run));
  } finally {
    Object.assign(slice, { end, sleepLimit, stepsLeft: 0 });
  }
}

/** Blocks until `wait` is done, and runs this thread's loop in `mode` meanwhile. */
export function runUntilDone(wait: BlockingWait, mode: string): void {
  const loop = currentLoop();
  let wasStopped = false;
  do {
    const run = new Run(loop, { mode, isPersistent: true, wait }, true);
    runOutsideCall(run);
    wasStopped ||= run.isStopped;
  } while (!wait.isDone);
  scheduler.checkMail();
  // A stop cannot end the wait, so it goes to the run that the user made.
  if (wasStopped) loop.stop();
}
