// Waiting for anything on another thread, awaited or blocking. This is the one place where a wait
// times out, is aborted, runs a reply mode, or keeps its thread alive. A Call is a Wait too.
import { onAbort } from '../base/abort.js';
import { ThreadLoopError } from '../base/errors.js';
import { classes } from '../codec/classes.js';
import { poller } from '../links/inbox.js';
import type { Peer } from '../links/peer.js';
import { now } from '../node/clock.js';
import { type BlockingWait, blockUntilDone } from '../scheduler/blocking.js';
import { scheduler, type Timed } from '../scheduler/scheduler.js';
import { runUntilDone } from './nested-runs.js';

export interface WaitOptions {
  timeout?: number | undefined;
  signal?: AbortSignal | undefined;
}

export interface Limits extends WaitOptions {
  replyMode?: string;
}

/** Why a wait is given up: its signal, its deadline, or something that was thrown as it blocked. */
export type Interruption = 'abort' | 'timeout' | 'error';

export abstract class Wait<L extends Limits = Limits> implements BlockingWait, Timed {
  readonly limits: L;
  /** The thread that it waits for. Its death is looked for as long as the wait lasts. */
  peer: Peer | undefined = undefined;
  deadline = Infinity;
  index = -1;
  /** What the scheduler counts it as, between `begin` and `finish`. */
  protected counted: 'call' | 'other' | undefined = undefined;
  protected stopListening: (() => void) | undefined = undefined;

  constructor(limits: L) {
    this.limits = limits;
  }

  abstract readonly name: string;
  abstract readonly isDone: boolean;
  abstract action(): string;
  protected abstract giveUp(why: Interruption, error: unknown): void;

  /** Starts the timeout. Until `finish`, the thread stays alive. */
  protected begin(kind: 'call' | 'other', isAwaited: boolean): void {
    scheduler.beginWait(kind === 'call', isAwaited);
    this.counted = kind;
    if (this.peer !== undefined) this.peer.dependents++;
    const { timeout } = this.limits;
    if (timeout === undefined || timeout === Infinity) return;
    this.deadline = now() + timeout;
    scheduler.setDeadline(this, this.deadline);
  }

  protected finish(): void {
    const { counted } = this;
    if (counted === undefined) return;
    this.counted = undefined;
    if (this.peer !== undefined) this.peer.dependents--;
    if (this.index >= 0) scheduler.deadlines.remove(this);
    scheduler.endWait(counted === 'call');
  }

  /**
   * Throws if `signal` has aborted, and else listens to it until `stopListening`. While a thread
   * blocks, only a callout of its reply mode could abort it.
   */
  protected listen(signal: AbortSignal, isAwaited: boolean): void {
    signal.throwIfAborted();
    if (!isAwaited && this.limits.replyMode === undefined) return;
    this.stopListening = onAbort(signal, () => this.giveUp('abort', signal.reason));
  }

  /** The scheduler calls it at the deadline, after it has read the mail. */
  expire(): void {
    try {
      if (!this.isDone) this.giveUp('timeout', this.timeoutError());
    } catch (error) {
      this.giveUp('error', error);
    }
  }

  protected timeoutError(): Error {
    return new ThreadLoopError(
      'ERR_TIMEOUT',
      `Could not ${this.action()} within ${this.limits.timeout} ms. Allow more time, or see whether that thread is busy or running another mode.`,
    );
  }

  /** Blocks until it is done. What is thrown meanwhile, such as ERR_DEADLOCK, ends it and is thrown on. */
  block(): void {
    const { replyMode } = this.limits;
    try {
      if (classes.isReviving) {
        throw new ThreadLoopError(
          'ERR_DEADLOCK',
          `Cannot ${this.action()} and block inside a fromData: no answer can be read until that returns.`,
        );
      }
      if (replyMode === undefined) blockUntilDone(this);
      else runUntilDone(this, replyMode);
    } catch (error) {
      this.giveUp('error', error);
      throw error;
    }
  }

  blocker(): Peer | undefined {
    return this.peer;
  }

  predatesCycle(): boolean {
    return false;
  }
}

export interface ConditionSettings extends Limits {
  /** For tools. */
  name: string;
  peer?: Peer;
  /** Set if something other than `peer` can end the wait, so that it is no part of a deadlock. */
  isLoose?: boolean;
  action(): string;
  /** It is asked whenever this thread's bell has rung, and may throw to end the wait. */
  isMet(): boolean;
  /** In place of the usual ERR_TIMEOUT. */
  timeoutError?(): Error;
}

/** A wait for something that is no reply. */
export class Condition extends Wait<ConditionSettings> {
  readonly name: string;
  #failure: { error: unknown } | undefined;
  #wasMet = false;
  #didFail: (() => void) | undefined;

  constructor(settings: ConditionSettings) {
    super(settings);
    this.name = settings.name;
    this.peer = settings.peer;
  }

  get isDone(): boolean {
    // Once it has held, that counts, though it may not hold when it is next asked.
    this.#wasMet ||= this.#failure === undefined && this.limits.isMet();
    return this.#wasMet || this.#failure !== undefined;
  }

  action(): string {
    return this.limits.action();
  }

  override blocker(): Peer | undefined {
    return this.limits.isLoose ? undefined : this.peer;
  }

  waitSync(): void {
    try {
      this.#start(false);
      this.block();
    } finally {
      this.#end();
    }
    if (this.#failure !== undefined) throw this.#failure.error;
  }

  wait(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#start(true);
      const settle = (): true => {
        scheduler.followUps.delete(testIfRung);
        this.#end();
        if (this.#failure === undefined) resolve();
        else reject(this.#failure.error);
        return true;
      };
      let seen: number | undefined;
      const testIfRung = (): boolean => {
        if (seen === poller.seen && !this.#wasMet) return false;
        seen = poller.seen;
        try {
          return this.isDone && settle();
        } catch (error) {
          this.giveUp('error', error);
          return true;
        }
      };
      this.#didFail = settle;
      scheduler.followUps.add(testIfRung);
      testIfRung();
    });
  }

  protected giveUp(_why: Interruption, error: unknown): void {
    this.#failure ??= { error };
    this.#didFail?.();
  }

  protected override timeoutError(): Error {
    return this.limits.timeoutError?.() ?? super.timeoutError();
  }

  #start(isAwaited: boolean): void {
    const { signal } = this.limits;
    if (signal !== undefined) this.listen(signal, isAwaited);
    this.peer?.watch();
    this.begin('other', isAwaited);
  }

  #end(): void {
    this.stopListening?.();
    this.finish();
  }
}
