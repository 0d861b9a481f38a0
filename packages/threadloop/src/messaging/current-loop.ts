// This thread's loop, made on first use, and the host that ties it to the mail and the scheduler.

import { finishClosing, isClosing } from '../lifecycle/closing.js';
import { showBusy } from '../lifecycle/keep-alive.js';
import { takenCount } from '../links/inbox.js';
import { poller } from '../links/mail.js';
import { queuedCount } from '../links/mailbox.js';
import { CooperativeRun } from '../loop/drivers.js';
import type { Host } from '../loop/host.js';
import { Loop } from '../loop/loop.js';
import { DEFAULT_MODE, type LoopMode } from '../loop/mode.js';
import type { Run } from '../loop/run.js';
import { now, throwUncaught } from '../node/clock.js';
import { doUpkeep, sleepUntil, type Wait } from '../scheduler/blocking.js';
import { deferredCount, runDeferred } from '../scheduler/deferred.js';
import {
  attachLoop,
  checkMail,
  hasWorkUnderWay,
  ownLoop,
  runInBackground,
  unsettled,
  wake,
} from '../scheduler/scheduler.js';
import { fallBehind, messageSpinner, replySpinner } from '../scheduler/spinner.js';
import { slice } from '../scheduler/time-slice.js';
import { Field } from '../shared-memory/slot.js';
import { isMain, ownSlot } from '../threads/own-slot.js';
import { callOut, calloutDepth, oneWayCount } from './answers.js';
import { checkFrozenPromises } from './frozen-promises.js';
import { takeLoneMessage } from './lone-messages.js';
import { performs } from './performs.js';

export const SERVING = { mode: DEFAULT_MODE, isPersistent: true } as const;

let takenAtLastSleep = 0;
let oneWayAtLastBatch = 0;

function poll(mode: LoopMode | undefined): boolean {
  const { polled } = poller;
  const isBehind = queuedCount > 1 && polled.length === 1 && polled[0].hasBacklog(mode);
  if (isBehind ? poller.seemsRung : poller.seemsToHaveInput()) checkMail(mode);
  if (deferredCount > 0) runDeferred();
  return queuedCount > 0;
}

const host: Host = {
  performs,
  now,
  poll,
  takeLoneMessage,
  handle: callOut as Host['handle'],
  requestTurn: wake,

  beginBatch(mode) {
    if (oneWayCount - oneWayAtLastBatch > 1) fallBehind(oneWayCount - oneWayAtLastBatch);
    oneWayAtLastBatch = oneWayCount;
    if (!poll(mode)) return false;
    const { polled } = poller;
    for (let i = 0; i < polled.length; i++) polled[i].stampUnread();
    return true;
  },

  sleep({ loop, mode, wait, wakeTime }) {
    const time = Math.min(wakeTime, checkFrozenPromises());
    const hasServed = takenCount !== takenAtLastSleep;
    takenAtLastSleep = takenCount;
    doUpkeep();
    if (
      wait === undefined
        ? hasServed && messageSpinner.spin(time, true)
        : replySpinner.spin(time, true)
    )
      return;
    // Waiting in an empty reply mode is no different from being blocked.
    const blocker = wait !== undefined && loop.isEmpty(mode) ? (wait as Wait) : undefined;
    sleepUntil(time, blocker, calloutDepth > 0 || hasWorkUnderWay());
  },

  isTurnOver: () => slice.isCutShort || slice.isOver(),

  didPass() {
    doUpkeep();
    checkFrozenPromises();
  },

  shouldStop: (run) => isClosing && hasFinishedWork(run),

  showMode(mode) {
    // Messages may have been held for this mode.
    if (mode !== undefined) showBusy(true);
    ownSlot.mode = mode;
    ownSlot.set(Field.isRunning, Number(mode !== undefined));
    wake();
  },

  isWaiting: ownSlot.view(Field.isWaiting),
  didWake: () => ownSlot.show(Field.shownWaitsFor, 0),
};

/** On a closing thread: whether `run` has done all the accepted work that it can do. */
function hasFinishedWork(run: Run): boolean {
  const { loop, mode } = run;
  for (;;) {
    checkMail();
    if (loop.hasMessage(mode)) return false;
    // An accepted call may be waiting for this nested run to end.
    if (run !== loop.runs[0]) return true;
    if (unsettled > 0 && !run.isBlocking) return false;
    if (finishClosing()) return true;
  }
}

export function currentLoop(): Loop {
  return ownLoop ?? createLoop();
}

function createLoop(): Loop {
  const loop = new Loop(host);
  attachLoop(loop);
  ownSlot.set(Field.hasLoop, 1);
  if (isMain) serveInBackground(loop);
  return loop;
}

/** Runs the default mode whenever no other run is under way. What a callout throws is uncaught. */
export function serveInBackground(loop: Loop, afterEachRun?: () => void): void {
  runInBackground(() => {
    const run = new CooperativeRun(loop, SERVING);
    run.result.then(afterEachRun, throwUncaught);
    return run;
  });
}
