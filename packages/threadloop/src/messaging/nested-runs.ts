// Blocking runs, as messages see them.

import { runBlocking } from '../loop/drivers.js';
import { Run, type RunResult } from '../loop/run.js';
import { emptyContext } from '../node/async-context.js';
import { now } from '../node/clock.js';
import { blockUntil, type Wait } from '../scheduler/blocking.js';
import { checkMail } from '../scheduler/scheduler.js';
import { whileHandling } from './answers.js';
import { currentLoop } from './current-loop.js';

const context = emptyContext();

/** The callouts of a run are no part of the call that started it, nor of its async context. */
export function runOutsideCall(run: Run): RunResult {
  return whileHandling(undefined, () => context.runInAsyncScope(runBlocking, undefined, run));
}

/** Blocks as `blockUntil` does, but with a `replyMode` runs this thread's loop meanwhile. */
export function blockInMode(wait: Wait, deadline: number, replyMode: string | undefined): boolean {
  if (replyMode === undefined) return blockUntil(wait, deadline);
  const loop = currentLoop();
  let wasStopped = false;
  do {
    const settings = { mode: replyMode, timeout: deadline - now(), isPersistent: true, wait };
    const run = new Run(loop, settings, true);
    runOutsideCall(run);
    wasStopped ||= run.isStopped;
  } while (!wait.isDone && now() < deadline);
  checkMail();
  // A stop cannot end the wait, so it goes to the run that the user made.
  if (wasStopped) loop.stop();
  return wait.isDone;
}
