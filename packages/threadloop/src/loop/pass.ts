// The run loop itself. It returns wherever it would wait, and leaves the waiting to a driver.
// `run.step` says where it goes on from.
import { beginSpan, diagnostics, endSpan } from '../base/diagnostics.js';
import { notify } from './observer.js';
import { deliverPortMessage } from './port.js';
import type { Run, RunResult } from './run.js';
import { fireDueTimers } from './timer.js';

/** Makes passes until one gives a result. It returns none if the run sleeps or must pause. */
export function makePasses(run: Run): RunResult | undefined {
  if (run.loop.isUneventful && takeShortCut(run)) return undefined;
  if (run.step === 'entry' && !enter(run)) return 'stopped';
  for (;;) {
    if (run.step === 'start') startPass(run);
    if (run.step === 'sources' && !fireSources(run)) return undefined;
    if (run.step === 'afterSources') chooseToSleep(run);
    if (run.step === 'sleep' && !wake(run)) return undefined;
    if (run.step === 'timers') fireTimersOrDeliver(run);
    const result = endPass(run);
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
  run.step = 'sleep';
  run.setAsleep(true);
}

/** 5. Sleep. False for as long as the sleep goes on. */
function wake(run: Run): boolean {
  const { loop, mode } = run;
  const sleepsOn = !run.shouldWake(loop.host.poll(mode));
  loop.isUneventful = sleepsOn && run.isUneventful();
  if (sleepsOn) return false;
  run.setAsleep(false);
  run.isTimerDue = run.hasDueTimer();
  run.step = 'timers';
  if (mode.observers.length > 0) notify(mode, 'afterWaiting');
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

/**
 * For an uneventful run, whose other steps have nothing to do and nobody to tell: from the sleep
 * straight to the callout of a lone message, and back. If the callout causes an event, the pass goes
 * on from the step that follows it. False if the run must go on now.
 */
function takeShortCut(run: Run): boolean {
  const { loop, dueTime } = run;
  const { host } = loop;
  if (diagnostics.hasSubscribers || (dueTime !== Infinity && host.now() >= dueTime)) return false;
  const message = host.takeLoneMessage(run.mode);
  if (message === undefined) return false;
  run.passes++;
  run.isAsleep = false;
  host.isWaiting[0] = 0;
  host.handle(message);
  if (loop.isUneventful && (dueTime === Infinity || host.now() < dueTime)) {
    run.isAsleep = true;
    host.isWaiting[0] = 1;
    return true;
  }
  loop.isUneventful = false;
  run.hasHandledSource = true;
  run.step = message.handler.kind === 'port' ? 'end' : 'afterSources';
  return run.shouldPause();
}
