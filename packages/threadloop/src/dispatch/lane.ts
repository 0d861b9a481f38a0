// The tasks that one dispatcher has sent to one thread, and how quickly they are finished.
import { Field, now, ownSlot, type Peer, traffic } from '../core.js';
import type { Task } from './dispatcher.js';

/** A member of a group, or a thread of a pool. */
export interface Receiver {
  readonly peer: Peer;
  /** Whether it has loaded and takes tasks. */
  readonly isOpen: boolean;
  /** Higher for one that this thread has called more lately by other means. */
  readonly lastUse: number;
}

/** A thread that has finished nothing for this long is in a long task. */
const STALL_MS = 1;
/** A thread that finished something this recently may not show yet that it is idle. */
const JUST_NOW_MS = 0.05;
const MAX_AHEAD = 64;
/** Each task that is sent ahead takes a second copy of its arguments. */
const MAX_BYTES_AHEAD = 2 ** 20;

export class Lane<R extends Receiver = Receiver> {
  readonly receiver: R;
  /** Oldest first. */
  readonly tasks: Task[] = [];
  /** Set when its tasks are taken back or its link is full, so that they go elsewhere. An end or a review clears it. */
  isPaused = false;
  /** How many more tasks its thread may finish before it is recycled. */
  allowance = Infinity;
  readonly #minDepth: number;
  /** How many tasks it may have. It grows while they are quick, so that the thread never waits for the next. */
  #depth: number;
  #finishedAt = -Infinity;
  #busySince = now();

  constructor(receiver: R, minDepth: number) {
    this.receiver = receiver;
    this.#depth = this.#minDepth = minDepth;
  }

  get hasRoom(): boolean {
    return this.tasks.length < Math.min(this.#depth, this.allowance) && !this.isPaused;
  }

  get isIdle(): boolean {
    if (this.tasks.length > 0) return false;
    return (
      this.receiver.peer.slot.get(Field.isWaiting) === 1 || this.hasFinishedWithin(JUST_NOW_MS)
    );
  }

  get isStalled(): boolean {
    return this.tasks.length > 0 && now() - this.#busySince > STALL_MS;
  }

  /** Whether its thread has yet to get to what this one has sent it, withdrawn tasks included. */
  get hasUnread(): boolean {
    return traffic.queued(ownSlot.key, this.receiver.peer.slot.key) > 0;
  }

  /** For a lane that has no task. */
  get unusedSince(): number {
    return this.#busySince;
  }

  hasFinishedWithin(span: number): boolean {
    return now() - this.#finishedAt < span;
  }

  isBetterThan(other: Lane): boolean {
    if (this.tasks.length !== other.tasks.length) return this.tasks.length < other.tasks.length;
    const { isIdle } = this;
    if (isIdle !== other.isIdle) return isIdle;
    // A member that has just been called by key may have yet to wake and show that it is busy.
    return this.receiver.lastUse < other.receiver.lastUse;
  }

  add(task: Task): void {
    if (this.tasks.push(task) === 1) this.#busySince = task.sentAt;
  }

  /** For a task that its thread has finished with at `time`. */
  didFinish(task: Task, time: number): void {
    const wasQuick = time - this.#busySince < STALL_MS / 2;
    const ahead = Math.min(Math.ceil(MAX_BYTES_AHEAD / task.bytes), MAX_AHEAD);
    const deeper = Math.min(this.#depth * 2, this.#minDepth + ahead);
    this.#depth = wasQuick ? deeper : this.#minDepth;
    this.#finishedAt = this.#busySince = time;
    this.isPaused = false;
    this.allowance--;
    if (this.tasks[0] === task) this.tasks.shift();
    else this.tasks.splice(this.tasks.indexOf(task), 1);
  }

  /** For a task that never started. */
  remove(task: Task): void {
    this.tasks.splice(this.tasks.lastIndexOf(task), 1);
    if (this.tasks.length === 0 || this.isStalled) this.#depth = this.#minDepth;
  }
}
