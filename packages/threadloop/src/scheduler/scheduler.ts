// What drives the runtime while the thread is not blocked in it: replies to awaited calls, awaited
// conditions and cooperative runs. It takes *turns* on Node's event loop.
//
//            the bell, the alarm, or `wake`
//   parked ─────────────────────────────────► queued ──► running ──► parked, with nothing to do
//                                               ▲           │
//                                               └───────────┘ after any work, so that promises run
//
// Where a turn can run the pending promise callbacks itself, it goes on for up to a millisecond.
// Before it parks in `Atomics.waitAsync`, it waits briefly if it expects something. Mail is read and
// work is counted only through this file, so nothing else has to remember to ask for a turn.

import { isClosing } from '../lifecycle/closing.js';
import {
  isBusyShown,
  isKeepingAlive,
  KEEP_ALIVE_CHECK_MS,
  mayHaveWork,
  showBusy,
  suspectWork,
} from '../lifecycle/keep-alive.js';
import { checkLiveness, nextLivenessCheck } from '../lifecycle/liveness.js';
import { takenCount } from '../links/inbox.js';
import { poller, readNews } from '../links/mail.js';
import type { Message } from '../links/message.js';
import type { Peer } from '../links/peer.js';
import type { CooperativeRun } from '../loop/drivers.js';
import type { Loop } from '../loop/loop.js';
import type { LoopMode } from '../loop/mode.js';
import { emptyContext } from '../node/async-context.js';
import { nextTick, now, setImmediate, throwUncaught } from '../node/clock.js';
import { runPendingCallbacks } from '../node/internals.js';
import { FOR_NEWS, FOR_WAKE_UP } from '../shared-memory/bell.js';
import { Field } from '../shared-memory/slot.js';
import { isMain, ownSlot } from '../threads/own-slot.js';
import { Alarm } from './alarm.js';
import { deferredCount, runDeferred } from './deferred.js';
import { messageSpinner, replySpinner, type Spinner } from './spinner.js';
import { slice } from './time-slice.js';

/** After a wait of this length, the next of its kind is not expected to be brief. */
const LONG_WAIT_MS = 1;

let state: 'parked' | 'queued' | 'running' | 'halted' = 'parked';
/** Whether something has happened that a turn has yet to look at. */
let isDue = false;

/** This thread's loop, if it has one yet. */
export let ownLoop: Loop | undefined;
/** Starts the run that nobody asked for, main's own or a spawned thread's serving, whenever there is no other. */
let startBackgroundRun: (() => CooperativeRun) | undefined;
let backgroundRun: CooperativeRun | undefined;
let staysUntilClosed = false;
let longWaitListener: () => void;

/** This thread's unanswered calls, and those together with its other waits. */
let calls = 0;
let waits = 0;
/** Its waits and callbacks that would hang if another thread's death went unnoticed. */
export let dependents = 0;
/** Its handlers whose promises are pending. */
export let unsettled = 0;

/** Called at the end of each turn, until they remove themselves. Each returns whether it did anything. */
export const followUps = new Set<() => boolean>();

const { wakeWord } = ownSlot.bell;
const bellsAnswered = ownSlot.view(Field.bellsAnswered);
const alarm = new Alarm(() => {
  wakeWord.markAwake();
  resume();
});
/** Selectors get this async context, and not that of whichever code happened to ask for the turn. */
const context = emptyContext();
const resolved = Promise.resolve();
let haveCallbacksRun = false;
/** The kind of wait that came last: for a reply, or for a message. */
let lastWait = messageSpinner;
let takenAtLastPark = 0;
let takenAtLastSlice = 0;

// ── What the rest of the runtime tells the scheduler ──

export function attachLoop(loop: Loop): void {
  ownLoop = loop;
}

export function setLongWaitListener(listener: () => void): void {
  longWaitListener = listener;
}

export function runInBackground(start: (() => CooperativeRun) | undefined): void {
  startBackgroundRun = start;
  wake();
}

/** For a thread whose entry is running: it stays alive, busy or not. */
export function stayUntilClosed(): void {
  staysUntilClosed = true;
  wake();
}

/** Has a turn taken soon. */
export function wake(): void {
  isDue = true;
  if (state === 'parked') unpark(false);
}

/** Counts a call that is about to be sent. */
export function beginCall(peer: Peer, isAwaited: boolean): void {
  const { inbox } = peer;
  // Node's event loop may have more calls to make, and goes on before the turn waits for this one.
  if (state === 'parked') {
    unpark(isAwaited);
    replySpinner.isPeerWaking = true;
  }
  if (!isBusyShown) showBusy(true);
  if (inbox !== undefined && !inbox.isPolled) poller.expect(inbox);
  calls++;
  waits++;
  dependents++;
  peer.dependents++;
}

export function endCall(peer: Peer): void {
  calls--;
  waits--;
  dependents--;
  peer.dependents--;
  if (state === 'parked') unpark(false);
}

/** Counts a wait that is not a call. */
export function countWait(peer: Peer, change: 1 | -1): void {
  waits += change;
  countDependent(peer, change);
}

/** Counts a callback that waits for news of `peer`, and keeps nothing alive. */
export function countDependent(peer: Peer, change: 1 | -1): void {
  dependents += change;
  peer.dependents += change;
  wake();
}

export function countUnsettled(change: 1 | -1): void {
  unsettled += change;
  if (change > 0) slice.isCutShort = true;
  else if (isClosing) isDue = true;
  if (state === 'parked') unpark(false);
}

/** Other threads have been given work whose end this one will not hear of. The process must wait for it. */
export function noteWorkElsewhere(): void {
  if (!mayHaveWork) suspectWork();
  if (state === 'parked') unpark(false);
}

export function hasWorkUnderWay(): boolean {
  return waits + unsettled > 0;
}

/** What is done only for waits that have grown long. Call it when a liveness check is due. */
export function checkOnWaits(isBlocked: boolean): void {
  checkLiveness(isBlocked);
  longWaitListener();
}

/** Moves every waiting record into this thread's queues. See `Inbox.read` for `mode`. */
export function checkMail(mode?: LoopMode): void {
  let hasCome = poller.hasRung;
  if (hasCome) answerBell();
  const { polled } = poller;
  for (let i = 0; i < polled.length; i++) if (polled[i].read(mode)) hasCome = true;
  if (!hasCome) return;
  if (ownLoop !== undefined) ownLoop.isUneventful = false;
  isDue = true;
  if (state === 'parked') unpark(false);
}

/** Starts to poll the rings whose writers rang. True if the bell rang for anything else. */
export function answerBell(): boolean {
  // In this order, for the owners that look: a thread shows that it is busy before it takes its mail.
  if (!isBusyShown) showBusy(true);
  const reasons = poller.answer();
  bellsAnswered[0]++;
  if (reasons === 0) return false;
  if (reasons & FOR_WAKE_UP) ownLoop?.wakeUp();
  if (reasons & FOR_NEWS) readNews();
  wake();
  return true;
}

/** For a record that was taken from its ring, and turned out to be no lone message. */
export function dispatch(record: Message): void {
  record.inbox.handlers[record.kind](record);
  wake();
}

// ── Turns ──

function unpark(isAfterEventLoop: boolean): void {
  // In this order: if the stack overflows here, the scheduler is still parked or has its turn coming.
  if (isAfterEventLoop) setImmediate(resumeAfterEventLoop);
  else resolved.then(queueTurn);
  state = 'queued';
  wakeWord.markAwake();
  if (!isAfterEventLoop) slice.restart();
}

/** A tick that is queued from a microtask runs after all of them, however deep they chain. */
function queueTurn(): void {
  nextTick(takeTurn);
}

/** `count` is the wake count, if it is the async wait that has ended. */
function resume(count?: number): void {
  if (state !== 'parked') return;
  // That wait may have been left over, and ended by a ring that has long been answered.
  if (count === poller.seen && wakeWord.sleepAsync(count, resume)) return;
  isDue = true;
  const waitedSince = slice.lastReading;
  const time = slice.restart();
  lastWait.wasLong = time - waitedSince > LONG_WAIT_MS;
  if (dependents > 0 && time >= nextLivenessCheck) checkOnWaits(false);
  try {
    takeTurn(count !== undefined);
  } catch (error) {
    // From a promise callback, it would otherwise count as a rejection.
    if (count === undefined) throw error;
    throwUncaught(error);
  }
}

function resumeAfterEventLoop(): void {
  const time = slice.restart();
  if (dependents > 0 && time >= nextLivenessCheck) checkOnWaits(false);
  takeTurn();
}

function resumeAfterSlice(): void {
  // A thread that never sleeps must still stop polling idle rings, and show when it owes nothing.
  const mayBeIdle = poller.polled.length > 1 || (takenCount === takenAtLastSlice && calls === 0);
  takenAtLastSlice = takenCount;
  if (mayBeIdle && poller.arm()) {
    const run = ownLoop?.innermost;
    showBusy(hasWorkUnderWay() || !!run?.loop.hasMessage(run.mode));
  }
  resumeAfterEventLoop();
}

/** Promise callbacks cannot be run from inside one, and must then be left to Node. */
function takeTurn(isInMicrotask = false): void {
  state = 'running';
  haveCallbacksRun = false;
  try {
    do {
      while (!(isDue && work())) {
        const expects = calls > 0 || (takenCount !== takenAtLastPark && unsettled === 0);
        lastWait = calls > 0 ? replySpinner : messageSpinner;
        if (!(expects && !lastWait.wasLong && waitBriefly(lastWait)) && park()) return;
        isDue = true;
      }
      if (slice.isOver()) {
        setImmediate(resumeAfterSlice);
        state = 'queued';
        return;
      }
      if (!haveCallbacksRun) resolved.then(afterCallbacks);
      if (!isInMicrotask) runPendingCallbacks?.();
    } while (haveCallbacksRun);
    state = 'queued';
  } finally {
    // Something has thrown. That is not caught, since Node mends its async stack only if it gets the error.
    if (state === 'running') {
      isDue = haveCallbacksRun = true;
      unpark(true);
    }
  }
}

/** The first promise callback of a turn. It finds out whether the turn could run it, or has had to end. */
function afterCallbacks(): void {
  if (state === 'running') haveCallbacksRun = true;
  else if (!haveCallbacksRun) nextTick(takeTurn);
}

/** False if there was none to do. It leaves `isDue` set if there may be more. */
function work(): boolean {
  isDue = slice.isCutShort = false;
  let run = ownLoop?.innermost as CooperativeRun | undefined;
  if (run === undefined && startBackgroundRun !== undefined) {
    run = backgroundRun = startBackgroundRun();
  }
  let hasWorked: boolean;
  if (run === undefined) {
    checkMail();
    hasWorked = isDue || deferredCount > 0;
    // The main thread's first message makes its loop, which then has to be run.
    isDue = startBackgroundRun !== undefined;
    if (deferredCount > 0) context.runInAsyncScope(runDeferred);
  } else {
    hasWorked = context.runInAsyncScope(run.advance, run) || isDue;
    // A run that has gone to sleep has seen all that came before.
    const isSettled = run.isAsleep && run === ownLoop?.innermost && deferredCount === 0;
    isDue = !isSettled || run.wakeTime !== Infinity;
  }
  if (followUps.size > 0) {
    for (const followUp of followUps) if (followUp()) hasWorked = isDue = true;
  }
  return hasWorked;
}

/** Waits without returning to the event loop, where that is likely to pay. False if nothing came. */
function waitBriefly(spinner: Spinner): boolean {
  const run = ownLoop?.innermost;
  const wakeTime = run === undefined ? Infinity : run.wakeTime;
  // Lingering holds up Node's event loop, and so any other call that it would make meanwhile.
  const mayLinger = calls > 0 ? calls === 1 : !isMain && run?.isPersistent === true;
  if (spinner.spin(wakeTime, mayLinger)) return true;
  // A blocking sleep wakes sooner and more cheaply than an async one.
  const timeout = mayLinger ? Math.min(slice.sleepLimit, wakeTime) - now() : 0;
  if (timeout <= 0) return false;
  slice.stepsLeft = 0;
  return !poller.arm() || wakeWord.sleep(poller.seen, timeout);
}

/** False if something came first. */
function park(): boolean {
  if (!poller.arm()) return false;
  const isBusy = waits + unsettled > 0;
  const run = ownLoop?.innermost;
  const isRunning =
    run !== undefined && (!isMain || run !== backgroundRun || run.mode.timers.size > 0);
  const isNeeded = isBusy || isRunning || (staysUntilClosed && !isClosing);
  const isKept = !isNeeded && mayHaveWork && isKeepingAlive();
  if (!wakeWord.sleepAsync(poller.seen, resume)) return false;
  if (isBusy !== isBusyShown && !isMain) showBusy(isBusy);
  const wakeTime = Math.min(
    run === undefined ? Infinity : run.wakeTime,
    dependents > 0 ? nextLivenessCheck : Infinity,
    isKept ? now() + KEEP_ALIVE_CHECK_MS : Infinity,
  );
  const holds = isNeeded || isKept;
  if (wakeTime < alarm.time || holds !== alarm.isHolding) alarm.set(wakeTime, holds);
  takenAtLastPark = takenCount;
  state = 'parked';
  return true;
}

/** Takes no more turns, ever, and lets go of Node's event loop. False if a turn is due first. */
export function halt(): boolean {
  if (state !== 'parked') return false;
  state = 'halted';
  alarm.clear();
  wakeWord.wake();
  return true;
}

/** For a thread that Node is about to end. Others can give each other work without its knowing. */
export function stayIfOthersHaveWork(): void {
  suspectWork();
  if (isKeepingAlive() || poller.hasRung) wake();
}
