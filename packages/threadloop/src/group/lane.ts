// The calls of `any` that one holder has sent to one member, and how quickly they are answered.
import { performance } from 'node:perf_hooks';
import type { CallSnapshot, PendingCall } from 'threadloop';
import type { Member } from './member.js';

export interface Task {
  readonly name: string;
  readonly snapshot: CallSnapshot;
  /** Set while it is in a lane. */
  call: PendingCall | undefined;
  finish(call: PendingCall): void;
  fail(error: unknown): void;
}

/** A member that has not answered for this long is in a long call. */
const STALL_MS = 1;
/** A member that answered this recently may not show yet that it is idle. */
const JUST_NOW_MS = 0.05;
/** With one call ahead, a member need not wait for this thread between calls. */
export const MIN_DEPTH = 2;
const MAX_DEPTH = 64;

export class Lane {
  readonly member: Member;
  /** Oldest first. */
  tasks: Task[] = [];
  /** Set from when its calls are taken back until its next answer or review, so that they go elsewhere. */
  isResting = false;
  /** Set while the balancer waits for the member's replacement. */
  stopWaiting: (() => void) | undefined;
  /** How many calls it may have. It grows while they are quick. */
  #depth = MIN_DEPTH;
  #answeredAt = -Infinity;
  #busySince = 0;
  #lastUseAtStart = 0;

  constructor(member: Member) {
    this.member = member;
  }

  get isOpen(): boolean {
    return this.member.isReady && !this.member.thread.isClosing;
  }

  get hasRoom(): boolean {
    return this.tasks.length < this.#depth && !this.isResting;
  }

  get isIdle(): boolean {
    return (
      this.tasks.length === 0 &&
      (this.member.thread.runLoop.isWaiting || this.hasAnsweredWithin(JUST_NOW_MS))
    );
  }

  get isStalled(): boolean {
    return this.tasks.length > 0 && performance.now() - this.#busySince > STALL_MS;
  }

  get hasUnstarted(): boolean {
    return this.tasks.at(-1)?.call?.hasStarted === false;
  }

  /** Whether it has just answered, and this holder has not called it by key since before that. */
  get isWarm(): boolean {
    return this.member.lastUse === this.#lastUseAtStart && this.hasAnsweredWithin(STALL_MS);
  }

  hasAnsweredWithin(span: number): boolean {
    return performance.now() - this.#answeredAt < span;
  }

  isBetterThan(other: Lane): boolean {
    if (this.tasks.length !== other.tasks.length) return this.tasks.length < other.tasks.length;
    const { isIdle } = this;
    if (isIdle !== other.isIdle) return isIdle;
    // A member that has just been called by key may have yet to wake and show that it is busy.
    return this.member.lastUse < other.member.lastUse;
  }

  add(task: Task): void {
    if (this.tasks.push(task) > 1) return;
    this.#busySince = performance.now();
    this.#lastUseAtStart = this.member.lastUse;
  }

  didAnswer(task: Task): void {
    const time = performance.now();
    const wasQuick = time - this.#busySince < STALL_MS / 2;
    this.#depth = wasQuick ? Math.min(this.#depth * 2, MAX_DEPTH) : MIN_DEPTH;
    this.#answeredAt = this.#busySince = time;
    this.isResting = false;
    if (this.tasks[0] === task) this.tasks.shift();
    else this.tasks.splice(this.tasks.indexOf(task), 1);
  }

  /** Takes back the calls that have not started, but for the first `kept`. Oldest first. */
  withdraw(kept: number): Task[] {
    const taken: Task[] = [];
    // A member that is closing finishes what it has, and the others may be closing too.
    if (this.member.thread.isClosing) return taken;
    while (this.tasks.length > kept && this.tasks.at(-1)?.call?.withdraw()) {
      const task = this.tasks.pop() as Task;
      task.call = undefined;
      taken.unshift(task);
    }
    if (this.isStalled || this.tasks.length === 0) this.#depth = MIN_DEPTH;
    return taken;
  }
}
