// What drives the runtime while the thread is not blocked in it: replies to awaited calls, awaited
// conditions, deadlines and cooperative runs. It takes *turns* on Node's event loop.
//
//            the bell, the alarm, or `wake`
//   parked ─────────────────────────────────► queued ──► running ──► parked, with nothing to do
//                                               ▲           │
//                                               └───────────┘ after any work, so that promises run
//
// Where a turn can run the pending promise callbacks itself, it goes on until the time slice is over.
// Before it parks in `Atomics.waitAsync`, it may wait briefly: spinner.ts decides that. Mail is read
// and work is counted only through this object, so nothing else has to remember to ask for a turn.
import { DateQueue, type Queued } from '../base/date-queue.js';
import { classes } from '../codec/classes.js';
import { hasUnseenChildren } from '../lifecycle/child.js';
import { isClosing } from '../lifecycle/closing.js';
import {
  isBusyShown,
  isKeepingAlive,
  KEEP_ALIVE_CHECK_MS,
  mayHaveWork,
  showBusy,
  suspectWork,
} from '../lifecycle/keep-alive.js';
import { checkLiveness, dependsOnStranger, nextLivenessCheck } from '../lifecycle/liveness.js';
import { poller, totals } from '../links/inbox.js';
import { readNews } from '../links/mail.js';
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
import { threadTable } from '../threads/tables.js';
import { Alarm } from './alarm.js';
import { DeferredWork } from './deferred.js';
import { ExactSleep, LONG_MS, Spinner } from './spinner.js';
import { TimeSlice } from './time-slice.js';

/** Something with a deadline. `expire` is called in any wait too, and so must run no code of the user's. */
export interface Timed extends Queued {
  expire(): void;
}

/** A thread that blocks and never sleeps still looks for the dead, and stops polling idle rings, this often. */
const ROUNDS_PER_UPKEEP = 64;
const ROUNDS_PER_ARMING = 4096;
/** No bell wakes a parked thread whose wake word is retired, yet it may be called until it is gone. */
const RETIRED_POLL_MS = 100;

const { wakeWord } = ownSlot.bell;
const bellsAnswered = ownSlot.view(Field.bellsAnswered);
const resolved = Promise.resolve();

class Scheduler {
  /** This thread's loop, if it has one yet. */
  loop: Loop | undefined = undefined;
  readonly slice = new TimeSlice();
  readonly deferred = new DeferredWork();
  readonly replySpinner = new Spinner();
  readonly messageSpinner = new Spinner();
  readonly exactSleep = new ExactSleep();
  /** Every deadline of the thread. They share the alarm, and the timeout of any blocking sleep. */
  readonly deadlines = new DateQueue<Timed>();
  /** No deadline is earlier. The one that set it may have gone. */
  nextDeadline = Infinity;
  /** Called at the end of each turn, until they remove themselves. Each returns whether it did anything. */
  readonly followUps = new Set<() => boolean>();
  /** Called now and then while the thread depends on another. */
  onLongWait = (): void => {};

  /** The thread's waits, which keep it alive, and how many of those are for a reply. */
  waits = 0;
  private calls = 0;
  /** Its waits and callbacks that would hang if another thread's death went unnoticed. */
  dependents = 0;
  /** Its handlers whose promises are pending. */
  unsettled = 0;

  private state: 'parked' | 'queued' | 'running' | 'halted' = 'parked';
  /** Whether something has happened that a turn has yet to look at. */
  private isDue = false;
  /** Starts the run that nobody asked for, main's own or a spawned thread's serving, whenever there is no other. */
  private startBackgroundRun: (() => CooperativeRun) | undefined = undefined;
  private backgroundRun: CooperativeRun | undefined = undefined;
  private staysUntilClosed = false;
  private haveCallbacksRun = false;
  /** What waits for Node's event loop to go round: the next turn, and callbacks whose slice was over. */
  private hasImmediate = false;
  private isTurnYielding = false;
  private yielded: (() => void)[] = [];
  private wentYieldedFirst = false;
  /** That of the kind of wait which came last. */
  private spinner = this.messageSpinner;
  private takenAtLastPark = 0;
  private takenAtLastSlice = 0;
  private blockedRounds = 0;
  /** Selectors get this async context, and not that of whichever code happened to ask for the turn. */
  private readonly context = emptyContext();
  private readonly alarm = new Alarm(() => {
    wakeWord.markAwake();
    this.resume();
  });

  // ── What the rest of the runtime tells the scheduler ──

  runInBackground(start: (() => CooperativeRun) | undefined): void {
    this.startBackgroundRun = start;
    this.wake();
  }

  /** For a thread whose entry is running: it stays alive, busy or not. */
  stayUntilClosed(): void {
    this.staysUntilClosed = true;
    this.wake();
  }

  /** Has a turn taken soon. */
  wake(): void {
    this.isDue = true;
    if (this.state === 'parked') this.unpark(false);
  }

  /** Counts a wait. `isCall` if it is for a reply, and then before the call is sent. */
  beginWait(isCall: boolean, isAwaited: boolean): void {
    if (isCall && this.calls > 0 && (this.state === 'parked' || this.isTurnYielding)) {
      this.replySpinner.yieldToEventLoop();
    }
    // Node's event loop may have more calls to make, and goes on before the turn waits for this one.
    if (this.state === 'parked') this.unpark(isCall && isAwaited);
    if (!isBusyShown) showBusy(true);
    if (isCall) this.calls++;
    this.waits++;
    this.dependents++;
  }

  endWait(isCall: boolean): void {
    if (isCall) this.calls--;
    this.waits--;
    this.dependents--;
    if (this.state === 'parked') this.unpark(false);
  }

  /** Counts a callback that waits for news of `peer`. Only if it `keepsAlive` is that a wait. */
  countWatcher(peer: Peer, change: 1 | -1, keepsAlive = false): void {
    if (keepsAlive) this.waits += change;
    this.dependents += change;
    peer.dependents += change;
    this.wake();
  }

  countUnsettled(change: 1 | -1): void {
    this.unsettled += change;
    if (change > 0) this.slice.isCutShort = true;
    else if (isClosing) this.isDue = true;
    if (this.state === 'parked') this.unpark(false);
  }

  get hasWorkUnderWay(): boolean {
    return this.waits + this.unsettled > 0;
  }

  /** Other threads have been given work whose end this one will not hear of. The process must wait for it. */
  noteWorkElsewhere(): void {
    if (!mayHaveWork) suspectWork();
    if (this.state === 'parked') this.unpark(false);
  }

  /** Calls back in the next time slice, once Node's event loop has gone round. */
  afterEventLoop(callback: () => void): void {
    this.yielded.push(callback);
    this.requestImmediate();
  }

  // ── Deadlines ──

  /** To call it off, remove `timed` from `deadlines`. */
  setDeadline(timed: Timed, time: number): void {
    this.deadlines.add(timed, time);
    if (time >= this.nextDeadline) return;
    this.nextDeadline = time;
    if (this.state === 'parked') this.unpark(false);
  }

  /** Call it once `time`, a reading of the clock, has reached `nextDeadline`. */
  expireDeadlines(time: number): void {
    const { deadlines } = this;
    // The mail is read after the clock, so that an answer which came in time always wins.
    if (deadlines.nextDate <= time) this.checkMail();
    while (deadlines.nextDate <= time) {
      const timed = deadlines.earliest() as Timed;
      deadlines.remove(timed);
      timed.expire();
      this.wake();
    }
    this.nextDeadline = deadlines.nextDate;
  }

  /** What is done only for waits that have grown long. Call it when a liveness check is due. */
  checkOnWaits(isBlocked: boolean): void {
    checkLiveness(isBlocked);
    threadTable.forgetDeadAsAwake();
    this.onLongWait();
  }

  /** When a blocked thread must next call `checkOnWaits`. */
  get nextBlockedCheck(): number {
    return this.dependents > 0 || hasUnseenChildren() ? nextLivenessCheck : Infinity;
  }

  /** Call it in every round of anything that blocks the thread. True if a deadline may have expired. */
  doUpkeep(): boolean {
    const time = this.deadlines.size > 0 ? now() : -Infinity;
    if (time >= this.nextDeadline) {
      this.expireDeadlines(time);
      return true;
    }
    if (++this.blockedRounds % ROUNDS_PER_UPKEEP !== 0) return false;
    if (now() >= this.nextBlockedCheck) this.checkOnWaits(true);
    if (this.blockedRounds < ROUNDS_PER_ARMING) return false;
    this.blockedRounds = 0;
    if (poller.polled.length > 1) poller.arm();
    return false;
  }

  // ── Mail ──

  /** Moves every waiting record into this thread's queues. See `Inbox.read` for `mode`. */
  checkMail(mode?: LoopMode): void {
    if (classes.isReviving) return;
    let hasCome = poller.hasRung;
    if (hasCome) this.answerBell();
    const { polled } = poller;
    for (let i = 0; i < polled.length; i++) if (polled[i].read(mode)) hasCome = true;
    if (!hasCome) return;
    if (this.loop !== undefined) this.loop.isUneventful = false;
    this.isDue = true;
    if (this.state === 'parked') this.unpark(false);
  }

  /** Starts to poll the rings whose writers rang. True if the bell rang for anything else. */
  answerBell(): boolean {
    // Show this thread as busy before taking its mail, or a look from outside could find neither.
    if (!isBusyShown) showBusy(true);
    const reasons = poller.answer();
    bellsAnswered[0]++;
    if (reasons === 0) return false;
    if (reasons & FOR_WAKE_UP) this.loop?.wakeUp();
    if (reasons & FOR_NEWS) readNews();
    this.wake();
    return true;
  }

  /** For a record that was taken from its ring, and turned out to be no lone message. */
  dispatch(record: Message): void {
    record.inbox.handlers[record.kind](record);
    this.wake();
  }

  // ── Turns ──

  private unpark(isAfterEventLoop: boolean): void {
    // In this order: if the stack overflows here, the scheduler is still parked or has its turn coming.
    if (isAfterEventLoop) {
      this.requestImmediate();
      this.isTurnYielding = true;
    } else resolved.then(this.queueTurn);
    this.state = 'queued';
    wakeWord.markAwake();
    if (!isAfterEventLoop) this.slice.restart();
  }

  /** There is only ever one, so that each round of Node's event loop starts one slice. */
  private requestImmediate(): void {
    if (!this.hasImmediate) setImmediate(this.resumeAfterEventLoop);
    this.hasImmediate = true;
  }

  /** A tick that is queued from a microtask runs after all of them, however deep they chain. */
  private readonly queueTurn = (): void => nextTick(this.takeTurn);

  /** `count` is the wake count, if it is the async wait that has ended. */
  private readonly resume = (count?: number): void => {
    if (this.state !== 'parked') return;
    // That wait may have been left over, and ended by a ring that has long been answered.
    if (count === poller.seen && wakeWord.sleepAsync(count, this.resume)) return;
    this.isDue = true;
    const parkedAt = this.slice.lastReading;
    try {
      this.spinner.wasLong = this.slice.restart() - parkedAt > LONG_MS;
      this.takeTurn(count !== undefined);
    } catch (error) {
      // From a promise callback, it would otherwise count as a rejection.
      if (count === undefined) throw error;
      throwUncaught(error);
    }
  };

  private readonly resumeAfterEventLoop = (): void => {
    const { isTurnYielding } = this;
    this.hasImmediate = this.isTurnYielding = false;
    this.slice.restart();
    if (this.yielded.length > 0) {
      for (const callback of this.yielded.splice(0)) callback();
      // Whatever goes first can use up the slice, so these and the turn go first by turns.
      this.wentYieldedFirst = !this.wentYieldedFirst;
      if (isTurnYielding && this.wentYieldedFirst) return void resolved.then(this.queueTurn);
    }
    if (isTurnYielding) this.takeTurn();
  };

  /** Promise callbacks cannot be run from inside one, and must then be left to Node. */
  private readonly takeTurn = (isInMicrotask = false): void => {
    this.state = 'running';
    this.haveCallbacksRun = false;
    try {
      const time = this.slice.lastReading;
      if (this.dependents > 0 && time >= nextLivenessCheck) this.checkOnWaits(false);
      if (time >= this.nextDeadline) this.expireDeadlines(time);
      do {
        while (!(this.isDue && this.work())) {
          const hasServed = totals.taken !== this.takenAtLastPark && this.unsettled === 0;
          this.spinner = this.calls > 0 ? this.replySpinner : this.messageSpinner;
          const mayWait =
            (this.calls > 0 || hasServed) && !this.hasImmediate && this.spinner.shouldWait();
          if (!(mayWait && this.waitBriefly(this.spinner)) && this.park()) return;
          this.isDue = true;
        }
        if (this.slice.isOver()) {
          this.endSlice();
          return;
        }
        if (!this.haveCallbacksRun) resolved.then(this.afterCallbacks);
        if (!isInMicrotask) runPendingCallbacks?.();
      } while (this.haveCallbacksRun);
      this.state = 'queued';
    } finally {
      // Something has thrown. That is not caught, since Node mends its async stack only if it gets the error.
      if (this.state === 'running') {
        this.isDue = this.haveCallbacksRun = true;
        this.unpark(true);
      }
    }
  };

  /** The first promise callback of a turn. It finds out whether the turn could run it, or has had to end. */
  private readonly afterCallbacks = (): void => {
    if (this.state === 'running') this.haveCallbacksRun = true;
    else if (!this.haveCallbacksRun) nextTick(this.takeTurn);
  };

  private endSlice(): void {
    // A thread that never sleeps must still stop polling idle rings, and show when it owes nothing.
    const hasServed = totals.taken !== this.takenAtLastSlice;
    this.takenAtLastSlice = totals.taken;
    if ((poller.polled.length > 1 || !(hasServed || this.calls > 0)) && poller.arm()) {
      const run = this.loop?.innermost;
      showBusy(this.hasWorkUnderWay || !!run?.loop.hasMessage(run.mode));
    }
    this.requestImmediate();
    this.isTurnYielding = true;
    this.state = 'queued';
  }

  /** False if there was none to do. It leaves `isDue` set if there may be more. */
  private work(): boolean {
    const { deferred, followUps } = this;
    this.isDue = this.slice.isCutShort = false;
    let run = this.loop?.innermost as CooperativeRun | undefined;
    if (run === undefined && this.startBackgroundRun !== undefined) {
      run = this.backgroundRun = this.startBackgroundRun();
    }
    let hasWorked: boolean;
    if (run === undefined) {
      this.checkMail();
      hasWorked = this.isDue || deferred.size > 0;
      // The main thread's first message makes its loop, which then has to be run.
      this.isDue = this.startBackgroundRun !== undefined;
      if (deferred.size > 0) this.context.runInAsyncScope(deferred.run, deferred);
    } else {
      hasWorked = this.context.runInAsyncScope(run.advance, run) || this.isDue;
      // A run that has gone to sleep has seen all that came before.
      const isSettled = run.isAsleep && run === this.loop?.innermost && deferred.size === 0;
      this.isDue = !isSettled || run.wakeTime !== Infinity;
    }
    if (followUps.size > 0) {
      for (const followUp of followUps) if (followUp()) hasWorked = this.isDue = true;
    }
    return hasWorked;
  }

  /** Waits for a reply, or for a busy sender's next message, before parking. False if nothing came. */
  private waitBriefly(spinner: Spinner): boolean {
    const { calls, slice } = this;
    const run = this.loop?.innermost;
    const deadline = run === undefined ? Infinity : run.wakeTime;
    if (spinner.spin(deadline, slice)) return true;
    // A blocking sleep holds up Node's event loop, and so any other call that it would make meanwhile.
    const maySleep = calls > 0 ? calls === 1 : !isMain && run?.isPersistent === true;
    return maySleep && spinner.sleepBriefly(deadline, slice);
  }

  /** False if something came first. */
  private park(): boolean {
    if (!poller.arm()) return false;
    const isBusy = this.waits + this.unsettled > 0;
    const run = this.loop?.innermost;
    const isRunning =
      run !== undefined && (!isMain || run !== this.backgroundRun || run.mode.timers.size > 0);
    const isNeeded = isBusy || isRunning || (this.staysUntilClosed && !isClosing);
    const isKept = !isNeeded && mayHaveWork && isKeepingAlive();
    const willHear = wakeWord.sleepAsync(poller.seen, this.resume);
    if (!willHear && !wakeWord.isRetired) {
      wakeWord.markAwake();
      return false;
    }
    if (isBusy !== isBusyShown && !isMain) showBusy(isBusy);
    const mustCheck = this.dependents > 0 && (isBusy || dependsOnStranger());
    const wakeTime = Math.min(
      run === undefined ? Infinity : run.wakeTime,
      this.deadlines.size > 0 ? this.nextDeadline : Infinity,
      mustCheck ? nextLivenessCheck : Infinity,
      isKept ? now() + KEEP_ALIVE_CHECK_MS : Infinity,
      willHear ? Infinity : now() + RETIRED_POLL_MS,
    );
    const { alarm } = this;
    const holds = isNeeded || isKept;
    if (wakeTime < alarm.time || holds !== alarm.isHolding) alarm.set(wakeTime, holds);
    this.takenAtLastPark = totals.taken;
    this.state = 'parked';
    return true;
  }

  /** Takes no more turns, ever, and lets go of Node's event loop. False if a turn is due first. */
  halt(): boolean {
    if (this.state !== 'parked') return false;
    this.state = 'halted';
    this.alarm.clear();
    wakeWord.wake();
    return true;
  }

  /** For a thread that Node is about to end. Others can give each other work without its knowing. */
  stayIfOthersHaveWork(): void {
    suspectWork();
    if (isKeepingAlive() || poller.hasRung) this.wake();
  }
}

export const scheduler: Scheduler = new Scheduler();

/** Calls back at a given time, also while the thread is in one of our waits. It keeps nothing alive. */
export class Deadline implements Timed {
  index = -1;
  readonly expire: () => void;

  /** `callback` must not block, throw or run code of the user's. */
  constructor(callback: () => void) {
    this.expire = callback;
  }

  get isSet(): boolean {
    return this.index >= 0;
  }

  set(time: number): void {
    this.clear();
    if (time !== Infinity) scheduler.setDeadline(this, time);
  }

  clear(): void {
    scheduler.deadlines.remove(this);
  }
}
