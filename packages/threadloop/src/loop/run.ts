import { beginSpan, endSpan } from '../base/diagnostics.js';
import type { Loop } from './loop.js';
import type { LoopMode } from './mode.js';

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

/** The state of one run: why it should wake, and why it should end. */
export class Run {
  readonly loop: Loop;
  readonly mode: LoopMode;
  readonly settings: RunSettings;
  readonly isBlocking: boolean;
  readonly timeout: number;
  readonly returnAfterSourceHandled: boolean;
  isStopped = false;
  isAsleep = false;
  /** When a sleeping run must look again, though nothing arrives. */
  wakeTime = Infinity;
  /** How many passes it has begun. */
  passes = 0;
  #isWoken = false;
  #deadline = Infinity;
  #isSleepTraced = false;

  constructor(loop: Loop, settings: RunSettings, isBlocking: boolean) {
    this.loop = loop;
    this.mode = loop.mode(settings.mode);
    this.settings = settings;
    this.isBlocking = isBlocking;
    this.timeout = Math.max(settings.timeout ?? Infinity, 0);
    this.returnAfterSourceHandled = settings.returnAfterSourceHandled === true;
  }

  wakeUp(): void {
    this.#isWoken = true;
    if (!this.isBlocking) this.loop.host.requestTurn();
  }

  stop(): void {
    this.isStopped = true;
    this.wakeUp();
  }

  startClock(): void {
    this.#deadline = this.loop.host.now() + this.timeout;
  }

  /** Forgets earlier wake-ups. */
  beginPass(): void {
    this.passes++;
    this.#isWoken = false;
  }

  setAsleep(isAsleep: boolean): void {
    if (isAsleep === this.isAsleep) return;
    this.isAsleep = isAsleep;
    this.loop.host.showWaiting(isAsleep);
    if (isAsleep) this.#isSleepTraced = beginSpan('sleep', this.mode);
    else endSpan(this.#isSleepTraced);
  }

  shouldWake(): boolean {
    const { loop, mode } = this;
    loop.host.poll();
    if (this.#isWoken || loop.hasMessage(mode) || this.#shouldStop()) return true;
    this.wakeTime = Math.min(this.#deadline, mode.timers.wakeTime);
    return this.wakeTime !== Infinity && this.wakeTime <= loop.host.now();
  }

  isTimerDue(): boolean {
    const { timers } = this.mode;
    return !timers.isEmpty && timers.nextDate <= this.loop.host.now();
  }

  /** A cooperative run gives way to a run nested in it, and now and then to Node's event loop. */
  shouldPause(): boolean {
    return !this.isBlocking && (this.loop.innermost !== this || this.loop.host.isTurnOver());
  }

  resultOfPass(hasHandledSource: boolean): RunResult | undefined {
    const { loop } = this;
    loop.host.didPass(this);
    loop.host.poll();
    if (hasHandledSource && this.returnAfterSourceHandled) return 'handledSource';
    if (this.#deadline !== Infinity && this.#deadline <= loop.host.now()) return 'timedOut';
    if (this.#shouldStop()) return 'stopped';
    return !this.settings.isPersistent && loop.isEmpty(this.mode) ? 'finished' : undefined;
  }

  #shouldStop(): boolean {
    if (this.isStopped) return true;
    const { wait } = this.settings;
    return wait === undefined ? this.loop.host.shouldStop(this) : wait.isDone;
  }
}
