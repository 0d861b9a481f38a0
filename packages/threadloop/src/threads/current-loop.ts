// This thread's loop, made on first use, and the host that ties it to the other threads.
import { now, throwUncaught } from '../base/platform.js';
import { CooperativeRun } from '../loop/drivers.js';
import type { Host } from '../loop/host.js';
import { Loop } from '../loop/loop.js';
import { DEFAULT_MODE } from '../loop/mode.js';
import type { Run } from '../loop/run.js';
import type { PerformSource } from '../loop/source.js';
import { Field } from '../shared-memory/slot.js';
import { hasChores, runChores } from './chores.js';
import { hasFinishedWork } from './closing.js';
import { checkFrozenPromises } from './frozen-promises.js';
import { hooks } from './hooks.js';
import { showBusy } from './lifetime.js';
import { ownLoop, setOwnLoop } from './own-loop.js';
import { isMain, ownSlot } from './own-slot.js';
import { seemsToHaveMail, switchboard } from './post-office.js';
import { checkMail, pump, requestTurn, slice, spinner } from './pump.js';
import { doUpkeep, sleepUntil, type Wait } from './waiting.js';
import { work } from './work.js';

export const SERVING = { mode: DEFAULT_MODE, isPersistent: true } as const;

class ThreadHost implements Host {
  readonly performs = hooks.performs as PerformSource;
  #takenAtLastSleep = 0;
  #takenAtLastBatch = 0;

  now(): number {
    return now();
  }

  poll(): void {
    const mode = ownLoop?.innermost?.mode;
    if (seemsToHaveMail(mode)) checkMail(mode);
    if (hasChores()) runChores();
  }

  beginBatch(): void {
    const lastBatch = (work.takenOneWay - this.#takenAtLastBatch) | 0;
    this.#takenAtLastBatch = work.takenOneWay;
    if (lastBatch > 1 && switchboard.seemsToHaveInput()) spinner.fallBehind(lastBatch);
    this.poll();
    const { hot } = switchboard;
    for (let i = 0; i < hot.length; i++) hot[i].stampUnread();
  }

  sleep(time: number): void {
    const { loop, mode, settings } = currentLoop().innermost as Run;
    const wait = settings.wait as Wait | undefined;
    const expectsMail = wait !== undefined || work.taken !== this.#takenAtLastSleep;
    this.#takenAtLastSleep = work.taken;
    // Waiting in an empty reply mode is no different from being blocked.
    const blocker = wait !== undefined && loop.isEmpty(mode) ? wait : undefined;
    if (blocker === undefined) wait?.willSleep?.();
    sleepUntil(Math.min(time, checkFrozenPromises()), blocker, expectsMail);
  }

  requestTurn(): void {
    requestTurn();
  }

  isTurnOver(): boolean {
    return slice.isOver();
  }

  didPass(run: Run): void {
    if (!run.isBlocking) return;
    doUpkeep();
    checkFrozenPromises();
  }

  shouldStop(run: Run): boolean {
    return work.isClosing && hasFinishedWork(run);
  }

  showMode(mode: string | undefined): void {
    // Messages may have been held for this mode.
    if (mode !== undefined) showBusy(true);
    ownSlot.mode = mode;
    ownSlot.set(Field.isRunning, Number(mode !== undefined));
  }

  showWaiting(isWaiting: boolean): void {
    ownSlot.show(Field.isWaiting, Number(isWaiting));
    if (!isWaiting) ownSlot.show(Field.shownWaitsFor, 0);
  }
}

export function currentLoop(): Loop {
  return ownLoop ?? createLoop();
}

function createLoop(): Loop {
  const loop = new Loop(new ThreadHost());
  setOwnLoop(loop);
  ownSlot.set(Field.hasLoop, 1);
  if (isMain) runInBackground(loop);
  return loop;
}

/** Runs the default mode whenever no other run is under way. What a callout throws is uncaught. */
export function runInBackground(loop: Loop, afterEachRun?: () => void): void {
  pump.startBackgroundRun = (): void => {
    pump.backgroundRun = new CooperativeRun(loop, SERVING);
    pump.backgroundRun.result.then(afterEachRun, throwUncaught);
  };
  requestTurn();
}
