// The run loop itself. It yields wherever it would wait, and leaves the waiting to a driver.
import { beginSpan, endSpan } from '../base/diagnostics.js';
import { notify } from './observer.js';
import { deliverPortMessage } from './port.js';
import type { Run, RunResult } from './run.js';
import { SourceStep } from './source-step.js';
import { fireDueTimers } from './timer.js';

export type Passes = Generator<undefined, RunResult, undefined>;

export function* makePasses(run: Run): Passes {
  const { loop, mode } = run;
  const sources = new SourceStep(run);
  const span = beginSpan('run', mode);
  try {
    notify(mode, 'entry');
    if (run.isStopped) return 'stopped';
    run.startClock();
    for (;;) {
      // 1. Forget earlier wake-ups, and announce the pass.
      run.beginPass();
      notify(mode, 'beforeTimers');
      notify(mode, 'beforeSources');
      // 2. Run the pending blocks.
      loop.blocks.run(mode);
      // 3. Fire the signalled sources, performs among them.
      sources.collect();
      while (!sources.fire()) yield;
      if (sources.hasFired) {
        loop.blocks.run(mode);
        loop.host.poll();
      }
      // 4. Sleep only if there is nothing to do.
      const sleeps = !sources.hasFired && run.timeout > 0 && mode.readyPorts.first === undefined;
      // 5. Sleep.
      if (sleeps) {
        notify(mode, 'beforeWaiting');
        run.setAsleep(true);
        while (!run.shouldWake()) yield;
        run.setAsleep(false);
      }
      const isTimerDue = run.isTimerDue();
      if (sleeps) notify(mode, 'afterWaiting');
      // 6. Fire the due timers, or else deliver one port message.
      const timersGo = mode.giveTurnToTimers(isTimerDue);
      if (timersGo) fireDueTimers(mode, loop.host.now());
      const hasDelivered = !timersGo && deliverPortMessage(mode);
      // 7. Run the blocks again.
      loop.blocks.run(mode);
      // 8. End the run, or go round.
      const result = run.resultOfPass(sources.hasFired || hasDelivered);
      if (result !== undefined) return result;
      if (run.shouldPause()) yield;
    }
  } finally {
    run.setAsleep(false);
    try {
      notify(mode, 'exit');
    } finally {
      endSpan(span);
    }
  }
}
