// The run loop itself. It returns wherever it would wait, and leaves the waiting to a driver.
// `run.step` says where it goes on from.
import { beginSpan, endSpan } from '../base/diagnostics.js';
import type { LoneMessage } from './host.js';
import { notify } from './observer.js';
import { deliverPortMessage } from './port.js';
import type { Run, RunResult } from './run.js';
import { fireDueTimers } from './timer.js';

/** Makes passes until one gives a result. It returns none if the run sleeps or must pause. */
export function makePasses(run: Run): RunResult | undefined {
  if (run.step === 'entry' && !enter(run)) return 'stopped';
  for (;;) {
    if (run.step === 'start') startPass(run);
    if (run.step === 'sources' && !fireSources(run)) return undefined;
    if (run.step === 'afterSources') chooseToSleep(run);
    if (run.step === 'sleep' && !wake(run)) return undefined;
    if (run.step === 'timers') fireTimersOrDeliver(run);
    const result = run.step === 'end' ? endPass(run) : undefined;
    if (result !== undefined || run.shouldPause()) return result;
  }
}

/** False if an observer has stopped the run already. */
function enter(run: Run): boolean {
  run.step = 'start';
  run.isTraced = beginSpan('run', run.mode);
  notify(run.mode, 'entry');
  run.startClock();
  return !run.isStopped;
}

/** A driver calls it once the run has a result, or has thrown. */
export function exit(run: Run): void {
  run.setAsleep(false);
  try {
    notify(run.mode, 'exit');
  } finally {
    endSpan(run.isTraced);
  }
}

/** 1. Forget earlier wake-ups, and announce the pass. 2. Run the pending blocks. */
function startPass(run: Run): void {
  const { loop, mode } = run;
  run.passes++;
  run.isWoken = false;
  run.hasHandledSource = false;
  if (mode.observers.length > 0) {
    notify(mode, 'beforeTimers');
    notify(mode, 'beforeSources');
  }
  if (loop.blocks.size > 0) loop.blocks.run(mode);
  run.step = run.sources.collect() ? 'sources' : 'afterSources';
}

/** 3. Fire the signalled sources, performs among them. False if it has paused between two messages. */
function fireSources(run: Run): boolean {
  if (!run.sources.fire()) return false;
  run.step = 'afterSources';
  return true;
}

/** 4. Sleep only if there is nothing to do. If a source fired, run the blocks again. */
function chooseToSleep(run: Run): void {
  const { loop, mode } = run;
  if (run.hasHandledSource) {
    if (loop.blocks.size > 0) loop.blocks.run(mode);
    loop.host.poll(mode);
  }
  if (run.hasHandledSource || run.timeout === 0 || mode.readyPorts.size > 0) {
    run.isTimerDue = run.hasDueTimer();
    run.step = 'timers';
    return;
  }
  if (mode.observers.length > 0) notify(mode, 'beforeWaiting');
  run.wakeTime = run.nextWakeTime();
  run.step = 'sleep';
  run.setAsleep(true);
}

/** 5. Sleep. False for as long as the sleep goes on. */
function wake(run: Run): boolean {
  const { loop, mode } = run;
  const hasMail = loop.host.poll(mode);
  const lone = hasMail && run.isUneventful() ? loop.host.loneMessage(mode) : undefined;
  if (lone !== undefined) return !handleAlone(run, lone);
  if (!run.shouldWake(hasMail)) return false;
  run.setAsleep(false);
  run.isTimerDue = run.hasDueTimer();
  run.step = 'timers';
  if (mode.observers.length > 0) notify(mode, 'afterWaiting');
  return true;
}

/**
 * The short cut of an uneventful run, whose other steps have nothing to do and nobody to tell: from
 * the sleep straight to the callout, and back. False if the callout has made an event of it, and the
 * pass must go on from the step that follows that callout.
 */
function handleAlone(run: Run, message: LoneMessage): boolean {
  const { loop, mode } = run;
  run.passes++;
  run.step = message.handler.kind === 'port' ? 'end' : 'afterSources';
  run.hasHandledSource = true;
  run.setAsleep(false);
  loop.host.handle(message, mode);
  if (run.shouldWake(loop.host.poll(mode)) || !run.isUneventful()) return false;
  run.step = 'sleep';
  run.hasHandledSource = false;
  run.setAsleep(true);
  return true;
}

/** 6. Fire the due timers, or else deliver one port message. */
function fireTimersOrDeliver(run: Run): void {
  const { loop, mode } = run;
  run.step = 'end';
  if (mode.giveTurnToTimers(run.isTimerDue)) fireDueTimers(mode, loop.host.now());
  else if (mode.readyPorts.size > 0 && deliverPortMessage(mode)) run.hasHandledSource = true;
}

/** 7. Run the blocks again. 8. End the run, or go round. */
function endPass(run: Run): RunResult | undefined {
  const { loop, mode } = run;
  if (loop.blocks.size > 0) loop.blocks.run(mode);
  run.step = 'start';
  if (run.isBlocking) loop.host.didPass();
  loop.host.poll(mode);
  if (run.hasHandledSource && run.returnAfterSourceHandled) return 'handledSource';
  if (run.deadline !== Infinity && run.deadline <= loop.host.now()) return 'timedOut';
  if (run.shouldStop()) return 'stopped';
  return !run.isPersistent && loop.isEmpty(mode) ? 'finished' : undefined;
}
