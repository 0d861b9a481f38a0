import { beginSpan, diagnostics, endSpan } from '../base/diagnostics.js';
import type { Loop } from './loop.js';
import type { LoopMode } from './mode.js';
import { SourceStep } from './source-step.js';

export type RunResult = 'finished' | 'stopped' | 'timedOut' | 'handledSource';

export interface RunSettings {
  readonly mode: string;
  readonly timeout?: number;
  readonly returnAfterSourceHandled?: boolean;
  /** It goes on while its mode is empty. */
  readonly isPersistent?: boolean;
  /** It stands in for a blocking wait, and stops as soon as this is done. */
  readonly wait?: { readonly isDone: boolean };
}

/** The state of one run: where it is in its pass, why it should wake, and why it should end. */
export class Run {
  readonly loop: Loop;
  readonly mode: LoopMode;
  readonly isBlocking: boolean;
  readonly timeout: number;
  readonly returnAfterSourceHandled: boolean;
  readonly isPersistent: boolean;
  readonly wait: RunSettings['wait'];
  readonly sources: SourceStep;
  step: 'entry' | 'start' | 'sources' | 'afterSources' | 'sleep' | 'timers' | 'end' = 'entry';
  /** How many passes it has begun. */
  passes = 0;
  /** Whether this pass has fired a source or delivered a port message. */
  hasHandledSource = false;
  /** Whether a timer was due as this pass's sleep ended or was skipped. */
  isTimerDue = false;
  isWoken = false;
  isStopped = false;
  isAsleep = false;
  isTraced = false;
  deadline = Infinity;
  /** When a sleeping run must look again, though nothing arrives. */
  wakeTime = Infinity;
  /** When a timer or the timeout is due. A timer with a tolerance is due before it wakes the run. */
  dueTime = Infinity;
  #isSleepTraced = false;

  constructor(loop: Loop, settings: RunSettings, isBlocking: boolean) {
    this.loop = loop;
    this.mode = loop.mode(settings.mode);
    this.isBlocking = isBlocking;
    this.timeout = Math.max(settings.timeout ?? Infinity, 0);
    this.returnAfterSourceHandled = settings.returnAfterSourceHandled === true;
    this.isPersistent = settings.isPersistent === true;
    this.wait = settings.wait;
    this.sources = new SourceStep(this);
  }

  wakeUp(): void {
    this.isWoken = true;
    this.loop.isUneventful = false;
    if (!this.isBlocking) this.loop.host.requestTurn();
  }

  stop(): void {
    this.isStopped = true;
    this.wakeUp();
  }

  startClock(): void {
    this.deadline = this.loop.host.now() + this.timeout;
  }

  setAsleep(isAsleep: boolean): void {
    if (isAsleep === this.isAsleep) return;
    this.isAsleep = isAsleep;
    this.loop.host.isWaiting[0] = isAsleep ? 1 : 0;
    if (!isAsleep && this.wait !== undefined) this.loop.host.didWake();
    if (isAsleep) this.#isSleepTraced = diagnostics.hasSubscribers && beginSpan('sleep', this.mode);
    else if (this.#isSleepTraced) endSpan(true);
  }

  /** For a run that sleeps on: whether its passes would do nothing but handle messages, with nobody watching. */
  isUneventful(): boolean {
    const { loop, mode } = this;
    const hasSteps = mode.observers.length + mode.signalled.size > 0 || loop.blocks.isPending(mode);
    const mayEnd =
      this.returnAfterSourceHandled ||
      this.wait !== undefined ||
      !(this.isPersistent || mode.inputs > 0);
    return !hasSteps && !mayEnd && !this.#isSleepTraced && loop.innermost === this;
  }

  /** `hasMail` is what the latest poll returned. */
  shouldWake(hasMail: boolean): boolean {
    const { loop, mode } = this;
    if (this.isWoken || (hasMail && loop.hasMessage(mode)) || this.shouldStop()) return true;
    const { deadline } = this;
    const { timers } = mode;
    this.dueTime = timers.size === 0 ? deadline : Math.min(deadline, timers.nextDate);
    this.wakeTime = timers.size === 0 ? deadline : Math.min(deadline, timers.wakeTime);
    return this.wakeTime !== Infinity && this.wakeTime <= loop.host.now();
  }

  hasDueTimer(): boolean {
    const { timers } = this.mode;
    return timers.size > 0 && timers.nextDate <= this.loop.host.now();
  }

  shouldStop(): boolean {
    if (this.isStopped) return true;
    return this.wait === undefined ? this.loop.host.shouldStop(this) : this.wait.isDone;
  }

  /** A cooperative run gives way to a run nested in it, to promises and to Node's event loop. */
  shouldPause(): boolean {
    return !this.isBlocking && (this.loop.innermost !== this || this.loop.host.isTurnOver());
  }
}
