// Waiting with the thread blocked: in a call, in another wait, or in the sleep of a blocking run.
import { beginSpan, diagnostics, endSpan } from '../base/diagnostics.js';
import { showBusy } from '../lifecycle/keep-alive.js';
import { poller } from '../links/inbox.js';
import type { Peer } from '../links/peer.js';
import { now } from '../node/clock.js';
import { Field } from '../shared-memory/slot.js';
import { ownSlot } from '../threads/own-slot.js';
import { type Suspect, throwIfDeadlocked } from './deadlock.js';
import { scheduler } from './scheduler.js';

/** What blocking needs to know of a Wait. */
export interface BlockingWait extends Suspect {
  /** With the name, for tools. */
  readonly peer: Peer | undefined;
  readonly name: string;
  /** It is read after each wake, and may throw to end the wait. */
  readonly isDone: boolean;
  /** The thread that must go on for the wait to end, if there is just one. */
  blocker(): Peer | undefined;
}

export function blockUntilDone(wait: BlockingWait): void {
  const isTraced = diagnostics.hasSubscribers && beginSpan('wait', wait, wait.peer?.id);
  let hasSlept = false;
  try {
    while (!wait.isDone) {
      if (!scheduler.replySpinner.spin(Infinity, scheduler.slice)) {
        hasSlept = true;
        sleepUntil(Infinity, wait, true);
      }
      scheduler.checkMail();
      scheduler.doUpkeep();
    }
  } finally {
    if (hasSlept) ownSlot.show(Field.shownWaitsFor, 0);
    if (isTraced) endSpan(true);
  }
}

/**
 * Blocks until something arrives, until a deadline, or until about `time`. Throws if `wait` would
 * close a cycle of waits.
 */
export function sleepUntil(time: number, wait: BlockingWait | undefined, isBusy: boolean): void {
  // The sleep leaves the wake word marked as awake, so a turn must park again afterwards.
  scheduler.wake();
  if (!poller.arm()) return;
  showBusy(isBusy);
  const blocker = wait?.blocker();
  const check = scheduler.nextBlockedCheck;
  const limit = scheduler.deadlines.size > 0 ? Math.min(check, scheduler.nextDeadline) : check;
  try {
    if (blocker === undefined) ownSlot.show(Field.shownWaitsFor, 0);
    else if (ownSlot.showBlocked(blocker.slot, poller.seen)) throwIfDeadlocked(wait as Suspect);
    if (time < limit) scheduler.exactSleep.until(time);
    else ownSlot.bell.wakeWord.sleep(poller.seen, limit === Infinity ? limit : limit - now());
  } finally {
    if (blocker !== undefined) ownSlot.set(Field.waitsFor, 0);
  }
  scheduler.slice.stepsLeft = 0;
  if (limit === Infinity) return;
  const after = now();
  if (after >= check) scheduler.checkOnWaits(true);
  if (after >= scheduler.nextDeadline) scheduler.expireDeadlines(after);
}
