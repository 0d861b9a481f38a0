// Waiting with the thread blocked: in a call, in another wait, or in the sleep of a blocking run.
import { beginSpan, diagnostics, endSpan } from '../base/diagnostics.js';
import { hasUnseenChildren } from '../lifecycle/child.js';
import { showBusy } from '../lifecycle/keep-alive.js';
import { nextLivenessCheck } from '../lifecycle/liveness.js';
import { poller } from '../links/mail.js';
import type { Peer } from '../links/peer.js';
import { now } from '../node/clock.js';
import { Field } from '../shared-memory/slot.js';
import { ownSlot } from '../threads/own-slot.js';
import { findDeadlock } from './deadlock.js';
import { checkMail, checkOnWaits, dependents, wake } from './scheduler.js';
import { replySpinner } from './spinner.js';
import { slice } from './time-slice.js';
import { sleepExactly } from './timed-sleep.js';

/** A thread that never sleeps still looks for the dead, and stops polling idle rings, after this many rounds. */
const ROUNDS_PER_UPKEEP = 64;
const ROUNDS_PER_ARMING = 4096;

export interface Wait {
  readonly peer: Peer;
  /** For tools. */
  readonly name: string;
  /** In ms, or Infinity. */
  readonly timeout: number;
  /** It is read after each wake, and may throw to end the wait. */
  readonly isDone: boolean;
  /** Set if something other than `peer` can end the wait, so that it is no part of a deadlock. */
  readonly isLoose?: boolean;
  /** What is being done, as in `call "add" on thread "db" (id 1)`. */
  action(): string;
}

let rounds = 0;

/** Call it in every round of anything that blocks the thread. */
export function doUpkeep(): void {
  if (++rounds % ROUNDS_PER_UPKEEP !== 0) return;
  if (now() >= nextCheck()) checkOnWaits(true);
  if (rounds < ROUNDS_PER_ARMING) return;
  rounds = 0;
  if (poller.polled.length > 1) poller.arm();
}

function nextCheck(): number {
  return dependents > 0 || hasUnseenChildren() ? nextLivenessCheck : Infinity;
}

/** Blocks until the wait is done. False if `deadline` came first. */
export function blockUntil(wait: Wait, deadline: number): boolean {
  const isTraced = diagnostics.hasSubscribers && beginSpan('wait', wait, wait.peer.id);
  let hasSlept = false;
  try {
    while (!wait.isDone) {
      doUpkeep();
      if (!replySpinner.spin(deadline, true)) {
        hasSlept = true;
        sleepUntil(deadline, wait, true);
      }
      // The clock is read first, so that an answer which came in time always wins.
      const isLate = deadline !== Infinity && now() >= deadline;
      checkMail();
      if (isLate) return wait.isDone;
    }
    return true;
  } finally {
    if (hasSlept) ownSlot.show(Field.shownWaitsFor, 0);
    if (isTraced) endSpan(true);
  }
}

/** Blocks until something arrives or until about `time`. Throws if `wait` would close a cycle of waits. */
export function sleepUntil(time: number, wait: Wait | undefined, isBusy: boolean): void {
  // The sleep leaves the wake word marked as awake, so a turn must park again afterwards.
  wake();
  if (!poller.arm()) return;
  showBusy(isBusy);
  const blocker = wait?.isLoose ? undefined : wait;
  const check = nextCheck();
  try {
    if (blocker === undefined) ownSlot.show(Field.shownWaitsFor, 0);
    else if (ownSlot.showBlocked(blocker.peer.slot, poller.seen)) throwIfDeadlocked(blocker);
    if (time < check) sleepExactly(time);
    else ownSlot.bell.wakeWord.sleep(poller.seen, check === Infinity ? check : check - now());
  } finally {
    if (blocker !== undefined) ownSlot.set(Field.waitsFor, 0);
  }
  slice.stepsLeft = 0;
  if (check !== Infinity && now() >= check) checkOnWaits(true);
}

function throwIfDeadlocked(wait: Wait): void {
  const deadlock = findDeadlock(wait);
  if (deadlock !== undefined) throw deadlock;
}
