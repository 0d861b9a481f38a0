// Closing the spawned threads when the process ends by itself, or a Worker that something else made.
//
// It is the very last thing, and so has to block. Any earlier, and a `beforeExit` or `exit` listener
// of the program's could find its threads closed.

import { livingChildren } from '../lifecycle/child.js';
import { closeChildren } from '../lifecycle/closing-children.js';
import { totals } from '../links/inbox.js';
import { Run } from '../loop/run.js';
import { SERVING } from '../messaging/current-loop.js';
import { forgetWatches } from '../messaging/handles/watches.js';
import { runOutsideCall } from '../messaging/nested-runs.js';
import { now } from '../node/clock.js';
import { afterExitListeners } from '../node/exit-event.js';
import { platform } from '../node/platform.js';
import { sleepUntil } from '../scheduler/blocking.js';
import { scheduler } from '../scheduler/scheduler.js';

const POLL_MS = 1;

/** Whether an exit now would be for want of work, and not by `process.exit` or an error. */
let isOutOfWork = false;

/** For Node's `beforeExit`. */
export function prepareForEnd(): void {
  if (livingChildren().length === 0) return;
  isOutOfWork = true;
  platform.ifLoopGoesOn(() => {
    isOutOfWork = false;
  });
  afterExitListeners(closeChildrenBlocking);
}

function closeChildrenBlocking(): void {
  if (!isOutOfWork) return;
  isOutOfWork = false;
  forgetWatches();
  for (const _ of closeChildren()) {
    if (!makePass()) sleepUntil(now() + POLL_MS, undefined, true);
  }
  scheduler.checkMail();
  // Counted, since a thread that has been given up may go on sending.
  for (let left = totals.queued; left > 0 && makePass(); left--);
}

/** A thread may call this one as it closes. False if there was nothing to handle. */
function makePass(): boolean {
  scheduler.checkMail();
  if (!scheduler.loop?.hasMessage(scheduler.loop.mode(SERVING.mode))) return false;
  runOutsideCall(new Run(scheduler.loop, { ...SERVING, timeout: 0 }, true));
  return true;
}
