// What drives the runtime while the thread is not blocked in it: replies to awaited calls, awaited
// conditions, and cooperative runs. It takes *turns* on Node's event loop.
//
// A turn does what can be done, lets promises run, and comes back. With nothing to do it spins
// briefly if it expects something, and then *parks* in `Atomics.waitAsync`. Whatever takes mail or
// sleeps outside a turn must `requestTurn`, so that the rings are armed again afterwards.

import { AsyncResource } from 'node:async_hooks';
import { nextTick, now, setImmediate, throwUncaught } from '../base/platform.js';
import type { CooperativeRun } from '../loop/drivers.js';
import type { LoopMode } from '../loop/mode.js';
import { Spinner } from '../shared-memory/spinner.js';
import { Alarm } from './alarm.js';
import { hasChores, runChores } from './chores.js';
import { hooks } from './hooks.js';
import { isKeeping, KEEPER_CHECK_MS, showBusy, suspectWork } from './lifetime.js';
import { ownLoop } from './own-loop.js';
import { birth, isMain, ownSlot } from './own-slot.js';
import { seemsToHaveMail, switchboard, takeMail } from './post-office.js';
import { TimeSlice } from './time-slice.js';
import { keepVigil, nextVigil } from './vigil.js';
import { hasWorkUnderWay, work } from './work.js';

/** Calls that come this close together count as a stream. */
const STREAM_GAP_MS = 1;

export const pump = {
  /** Tests that are made whenever the bell has rung. One that passes removes itself. */
  conditions: new Set<() => boolean>(),
  /** The run that nobody asked for: the main thread's own, or a spawned thread's serving. */
  backgroundRun: undefined as CooperativeRun | undefined,
  /** Starts that run, whenever there is no other. */
  startBackgroundRun: undefined as (() => void) | undefined,
  /** Whether the thread must stay alive, busy or not, until it is closed. */
  isEntryRunning: false,
};

export const spinner = new Spinner(switchboard);
export const slice = new TimeSlice();
const alarm = new Alarm(resume);
/** Callouts get this async context, and not that of whichever code happened to request the turn. */
const context = new AsyncResource('threadloop');
const resolved = Promise.resolve();

let isParked = true;
let isTurnRequested = false;
let seenByConditions = 0;
let takenWhenIdle = 0;
let lastServedAt = -Infinity;

export function requestTurn(): void {
  isTurnRequested = true;
  if (!isParked) return;
  // In this order: if the stack overflows here, the pump is still parked or has its turn coming.
  resolved.then(takeFirstTurn);
  isParked = false;
  wakeUp();
}

export function checkMail(mode?: LoopMode): void {
  if (takeMail(mode)) requestTurn();
}

function wakeUp(): void {
  ownSlot.bell.wakeWord.markAwake();
  slice.restart();
}

/** A caller that will go straight to sleep holds up no microtask, and can save itself the tick. */
function takeFirstTurn(): void {
  if (work.calls > 0 && spinner.isResting) takeTurn();
  else queueTurn();
}

/** A tick that is queued from a microtask runs after all of them, however deep they chain. */
function queueTurn(): void {
  nextTick(takeTurn);
}

function resume(): void {
  if (!isParked) return;
  isParked = false;
  wakeUp();
  keepVigilInTurn();
  takeTurn();
}

function resumeAfterEventLoop(): void {
  slice.restart();
  keepVigilInTurn();
  // A thread that never sleeps must still drop its idle rings, and show when it owes nothing.
  const run = ownLoop?.innermost;
  if (switchboard.arm()) showBusy(hasWorkUnderWay() || !!run?.loop.hasMessage(run.mode));
  takeTurn();
}

function keepVigilInTurn(): void {
  if (keepVigil(false)) seenByConditions = ~switchboard.seen;
}

function takeTurn(): void {
  try {
    while (!makeProgress()) if (!waitBriefly() && park()) return;
  } catch (error) {
    throwUncaught(error);
  }
  if (slice.isOver()) setImmediate(resumeAfterEventLoop);
  else resolved.then(queueTurn);
}

function makeProgress(): boolean {
  isTurnRequested = false;
  const loop = ownLoop;
  if (loop !== undefined && loop.innermost === undefined) pump.startBackgroundRun?.();
  const run = loop?.innermost as CooperativeRun | undefined;
  let hasWorked = false;
  if (run !== undefined) hasWorked = context.runInAsyncScope(run.advance, run);
  else {
    if (seemsToHaveMail()) checkMail();
    hasWorked = hasChores();
    if (hasWorked) context.runInAsyncScope(runChores);
  }
  if (hooks.afterPasses?.()) hasWorked = true;
  if (seenByConditions !== switchboard.seen) hasWorked = testConditions() || hasWorked;
  return hasWorked || isTurnRequested;
}

function testConditions(): boolean {
  const { conditions } = pump;
  const { size } = conditions;
  seenByConditions = switchboard.seen;
  if (size > 0) for (const test of conditions) test();
  return conditions.size !== size;
}

/** Waits without returning to the event loop, where that is likely to pay. False if nothing came. */
function waitBriefly(): boolean {
  const run = ownLoop?.innermost;
  const isServing = work.taken !== takenWhenIdle && work.unsettled === 0;
  if (!isServing && work.calls === 0) return false;
  const wakeTime = run?.wakeTime ?? Infinity;
  if (spinner.spin(wakeTime)) return true;
  takenWhenIdle = work.taken;
  if (isMain || !isServing || work.calls > 0 || !run?.settings.isPersistent) return false;

  // A blocking sleep wakes sooner and cheaper than an async one, but holds up the event loop.
  const time = now();
  const isStream = time - lastServedAt < STREAM_GAP_MS;
  lastServedAt = time;
  if (!isStream || time >= Math.min(slice.end, wakeTime)) return false;
  if (switchboard.arm()) switchboard.sleep(Math.min(slice.sleepLimit, wakeTime) - time);
  slice.readClockNext();
  return true;
}

/** False if something came first. */
function park(): boolean {
  if (!switchboard.arm()) return false;
  const isBusy = hasWorkUnderWay();
  const isNeeded = isBusy || isNeededHere();
  const isKept = !isNeeded && isKeeping();
  if (!switchboard.sleepAsync(resume)) return false;
  showBusy(isBusy);
  const wakeTime = Math.min(
    ownLoop?.innermost?.wakeTime ?? Infinity,
    nextVigil(false),
    isKept ? now() + KEEPER_CHECK_MS : Infinity,
  );
  alarm.set(wakeTime, isNeeded || isKept);
  isParked = true;
  return true;
}

function isNeededHere(): boolean {
  if (pump.isEntryRunning && !work.isClosing) return true;
  const run = ownLoop?.innermost;
  if (run === undefined) return false;
  return !isMain || run !== pump.backgroundRun || !run.mode.timers.isEmpty;
}

if (birth === undefined) {
  // Other threads can give each other work without this one's knowing.
  process.on('beforeExit', () => {
    suspectWork();
    if (isKeeping() || switchboard.hasRung) requestTurn();
  });
}

requestTurn();
