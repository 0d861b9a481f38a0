// The two ways in which a thread waits for another: blocked, or on a promise.
import { onAbort } from '../base/abort.js';
import { beginSpan, endSpan } from '../base/diagnostics.js';
import { ThreadLoopError } from '../base/errors.js';
import { clearTimeout, now, setTimerFor } from '../base/platform.js';
import { Field } from '../shared-memory/slot.js';
import { sleepExactly } from '../shared-memory/timed-sleep.js';
import { findDeadlock, showBlocked, showUnblocked } from './deadlock.js';
import { showBusy } from './lifetime.js';
import { ownSlot } from './own-slot.js';
import type { Peer } from './peer.js';
import { seemsToHaveMail, switchboard, takeMail } from './post-office.js';
import { checkMail, pump, requestTurn, slice, spinner } from './pump.js';
import { depend, keepVigil, nextVigil } from './vigil.js';
import { hasWorkUnderWay, work } from './work.js';

/** A busy thread still looks for the dead, and drops idle rings, after this many rounds. */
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
  /** What is being done to the peer, as in `call "add" on`. */
  action(): string;
  /** Called before each sleep of a blocking wait. */
  willSleep?(): void;
}

let rounds = 0;

/** Call it in every round of anything that blocks the thread. */
export function doUpkeep(): void {
  rounds = (rounds + 1) % ROUNDS_PER_ARMING;
  if (rounds % ROUNDS_PER_UPKEEP !== 0) return;
  keepVigil(true);
  if (rounds === 0 && switchboard.hot.length > 1) switchboard.arm();
}

/** Blocks until something arrives or until about `time`. Throws if that would close a cycle of waits. */
export function sleepUntil(time: number, wait: Wait | undefined, expectsMail: boolean): void {
  requestTurn();
  if ((expectsMail && spinner.spin(time)) || !switchboard.arm()) return;
  showBusy(hasWorkUnderWay());
  wait?.willSleep?.();
  const blocker = wait?.isLoose ? undefined : wait;
  ownSlot.show(Field.shownWaitsFor, blocker?.peer.slot.key ?? 0);
  try {
    if (blocker !== undefined) {
      showBlocked(blocker.peer, switchboard.seen);
      const deadlock = findDeadlock(() => blocker.action(), blocker.peer);
      if (deadlock !== undefined) throw deadlock;
    }
    const vigil = nextVigil(true);
    if (time < vigil) sleepExactly(switchboard, time);
    else switchboard.sleep(vigil === Infinity ? vigil : vigil - now());
  } finally {
    if (blocker !== undefined) showUnblocked();
  }
  slice.readClockNext();
  keepVigil(true);
}

/** Blocks until the wait is done. False if `deadline` came first. */
export function blockUntil(wait: Wait, deadline: number): boolean {
  requestTurn();
  const span = beginSpan('wait', wait, wait.peer.id);
  try {
    for (;;) {
      // The clock is read first, so that an answer which came in time always wins.
      const isLate = deadline !== Infinity && now() >= deadline;
      if (isLate || seemsToHaveMail()) takeMail();
      if (wait.isDone) return true;
      if (isLate) return false;
      doUpkeep();
      sleepUntil(deadline, wait, true);
    }
  } finally {
    ownSlot.show(Field.shownWaitsFor, 0);
    endSpan(span);
  }
}

export function timeoutError(wait: Wait): ThreadLoopError {
  return new ThreadLoopError(
    'ERR_TIMEOUT',
    `Could not ${wait.action()} ${wait.peer.label} within ${wait.timeout} ms. Allow more time, or see whether that thread is busy or running another mode.`,
  );
}

/** Calls `giveUp` with the reason once `deadline` passes or `signal` aborts. Returns what calls it off. */
export function limitWait(
  wait: Wait,
  deadline: number,
  signal: AbortSignal | undefined,
  giveUp: (reason: unknown, isAbort: boolean) => void,
): () => void {
  let timer: NodeJS.Timeout | undefined;
  const onTimer = (): void => {
    if (now() < deadline) timer = setTimerFor(deadline, onTimer);
    else giveUp(timeoutError(wait), false);
  };
  if (deadline !== Infinity) timer = setTimerFor(deadline, onTimer);
  const stopListening = signal && onAbort(signal, () => giveUp(signal.reason, true));
  return () => {
    clearTimeout(timer);
    stopListening?.();
  };
}

function count(wait: Wait, change: 1 | -1): void {
  work.waits += change;
  depend(wait.peer, change);
  requestTurn();
}

/** For a wait that is not a call. Throws ERR_TIMEOUT or ERR_DEADLOCK. */
export function waitSync(wait: Wait, block = blockUntil): void {
  wait.peer.watch();
  count(wait, 1);
  try {
    if (!block(wait, now() + wait.timeout)) throw timeoutError(wait);
  } finally {
    count(wait, -1);
  }
}

export function waitAsync(wait: Wait, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    wait.peer.watch();
    const end = (settle: () => void): true => {
      pump.conditions.delete(test);
      callOff();
      count(wait, -1);
      settle();
      return true;
    };
    const test = (): boolean => {
      try {
        return wait.isDone && end(resolve);
      } catch (error) {
        return end(() => reject(error));
      }
    };
    const callOff = limitWait(wait, now() + wait.timeout, signal, (reason, isAbort) => {
      checkMail();
      if (isAbort || !test()) end(() => reject(reason));
    });
    count(wait, 1);
    pump.conditions.add(test);
    test();
  });
}
