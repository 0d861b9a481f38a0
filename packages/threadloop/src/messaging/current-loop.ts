// This thread's loop, made on first use, and the host that ties it to the mail and the scheduler.

import { finishClosing, isClosing } from '../lifecycle/closing.js';
import { showBusy } from '../lifecycle/keep-alive.js';
import { poller, totals } from '../links/inbox.js';
import { CooperativeRun } from '../loop/drivers.js';
import type { Host } from '../loop/host.js';
import { Loop } from '../loop/loop.js';
import { DEFAULT_MODE, type LoopMode } from '../loop/mode.js';
import type { Run } from '../loop/run.js';
import { now, throwUncaught } from '../node/clock.js';
import { type BlockingWait, sleepUntil } from '../scheduler/blocking.js';
import { scheduler } from '../scheduler/scheduler.js';
import { Field } from '../shared-memory/slot.js';
import { isMain, ownSlot } from '../threads/own-slot.js';
import { callOut, callouts } from './answers.js';
import { checkFrozenPromises } from './frozen-promises.js';
import { takeLoneMessage } from './lone-messages.js';
import { performs } from './performs.js';

export const SERVING = { mode: DEFAULT_MODE, isPersistent: true } as const;

let takenAtLastSleep = 0;
const { slice, deferred } = scheduler;

function poll(mode: LoopMode | undefined): boolean {
  const { polled } = poller;
  const isBehind = totals.queued > 1 && polled.length === 1 && polled[0].hasBacklog(mode);
  if (isBehind ? poller.seemsRung : poller.seemsToHaveInput()) scheduler.checkMail(mode);
  if (deferred.size > 0) deferred.run();
  return totals.queued > 0;
}

const host: Host = {
  performs,
  now,
  poll,
  takeLoneMessage,
  handle: callOut as Host['handle'],
  requestTurn: () => scheduler.wake(),

  beginBatch(mode) {
    scheduler.messageSpinner.keepDistance();
    if (!poll(mode)) return false;
    const { polled } = poller;
    for (let i = 0; i < polled.length; i++) polled[i].stampUnread();
    return true;
  },

  sleep({ loop, mode, wait, wakeTime }) {
    const time = Math.min(wakeTime, checkFrozenPromises());
    const hasServed = totals.taken !== takenAtLastSleep;
    takenAtLastSleep = totals.taken;
    if (scheduler.doUpkeep()) return;
    const spinner = wait === undefined ? scheduler.messageSpinner : scheduler.replySpinner;
    if ((wait !== undefined || hasServed) && spinner.spin(time, slice)) return;
    // Waiting in an empty reply mode is no different from being blocked.
    const blocker = wait !== undefined && loop.isEmpty(mode) ? (wait as BlockingWait) : undefined;
    sleepUntil(time, blocker, callouts.depth > 0 || scheduler.hasWorkUnderWay);
  },

  isTurnOver: () => slice.isCutShort || slice.isOver(),

  didPass() {
    if (slice.isOver()) slice.restart();
    scheduler.doUpkeep();
    checkFrozenPromises();
  },

  shouldStop: (run) => isClosing && hasFinishedWork(run),

  showMode(mode) {
    // Messages may have been held for this mode.
    if (mode !== undefined) showBusy(true);
    ownSlot.mode = mode;
    ownSlot.set(Field.isRunning, Number(mode !== undefined));
    scheduler.wake();
  },

  isWaiting: ownSlot.view(Field.isWaiting),
  didWake: () => ownSlot.show(Field.shownWaitsFor, 0),
};

/** On a closing thread: whether `run` has done all the accepted work that it can do. */
function hasFinishedWork(run: Run): boolean {
  const { loop, mode } = run;
  for (;;) {
    scheduler.checkMail();
    if (loop.hasMessage(mode)) return false;
    // An accepted call may be waiting for this nested run to end.
    if (run !== loop.runs[0]) return true;
    if (scheduler.unsettled > 0 && !run.isBlocking) return false;
    if (finishClosing()) return true;
  }
}

export function currentLoop(): Loop {
  return scheduler.loop ?? createLoop();
}

function createLoop(): Loop {
  const loop = new Loop(host);
  scheduler.loop = loop;
  ownSlot.set(Field.hasLoop, 1);
  if (isMain) serveInBackground(loop);
  return loop;
}

/** Runs the default mode whenever no other run is under way. What a callout throws is uncaught. */
export function serveInBackground(loop: Loop, afterEachRun?: () => void): void {
  scheduler.runInBackground(() => {
    const run = new CooperativeRun(loop, SERVING);
    run.result.then(afterEachRun, throwUncaught);
    return run;
  });
}
