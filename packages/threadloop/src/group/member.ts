// One place in a group, as one holder sees it: the thread that has it now, and the calls that wait
// for the next one.
import { performance } from 'node:perf_hooks';
import { blockUntil, type CallOptions, Thread, ThreadLoopError, watchThread } from 'threadloop';
import { onCloseIfSpawned } from './ending.js';
import type { Roster } from './roster.js';

export interface Owner {
  /** Kept from collection, or a second object for the group could overtake the calls that wait here. */
  readonly group: object;
  readonly thread: Thread;
  readonly roster: Roster;
  /** Set on the owner itself. */
  readonly reportRestarts: (() => void) | undefined;
}

export class Member {
  readonly index: number;
  thread: Thread;
  /** Higher for the member that this holder has called more lately, other than through `any`. */
  lastUse = 0;
  readonly #owner: Owner;
  readonly #waiting = new Set<() => void>();
  #stopWatching: (() => void) | undefined;

  constructor(owner: Owner, index: number, thread: Thread) {
    this.#owner = owner;
    this.index = index;
    this.thread = thread;
  }

  /** Whether a call can be sent to `thread` now, to be run or to fail there. */
  get isReady(): boolean {
    return (this.#stopWatching === undefined && !this.thread.isClosing) || this.#catchUp();
  }

  get isFinal(): boolean {
    return this.#owner.roster.read(this.index).isFinal || !this.#owner.thread.isAlive;
  }

  /** `isReady`, after a look at the mail. On the owner, that is what restarts a member. */
  poll(): boolean {
    return blockUntil(() => this.isReady, { timeout: 0 });
  }

  /** Has `send` called once it is ready, after those before it. Returns what cancels that. */
  whenReady(send: () => void): () => void {
    this.#waiting.add(send);
    this.#stopWatching ??= this.#watchOwner();
    return () => {
      if (this.#waiting.delete(send) && this.#waiting.size === 0) this.#unwatch();
    };
  }

  /** Blocks until it is ready. Returns what is left of the timeout. */
  waitSync(name: string, { timeout = Infinity, replyMode, signal }: CallOptions = {}): number {
    const deadline = performance.now() + timeout;
    const cancel = this.whenReady(() => {});
    try {
      const isOver = (): boolean => this.isReady || signal?.aborted === true;
      const isInTime = blockUntil(isOver, { timeout, replyMode, thread: this.thread });
      signal?.throwIfAborted();
      if (!isInTime) throw this.timeoutError(name, timeout);
    } finally {
      cancel();
    }
    return deadline - performance.now();
  }

  /** For a caller that is about to block, and may never give `onRestart` another chance. */
  reportRestarts(): void {
    this.#owner.reportRestarts?.();
  }

  timeoutError(name: string, timeout: number): ThreadLoopError {
    const message = `Could not call ${JSON.stringify(name)} within ${timeout} ms: member ${this.index} of the group has yet to be restarted. The call was not sent, so it is safe to send again.`;
    return Object.assign(new ThreadLoopError('ERR_TIMEOUT', message), { stage: 'unsent' });
  }

  /** Finds the thread that has the place now, and sends it what has waited. False if there is none yet. */
  #catchUp(): boolean {
    // In this order: once the place is final, its thread cannot change.
    const { isFinal } = this;
    const { threadId } = this.#owner.roster.read(this.index);
    if (threadId !== this.thread.id) this.thread = Thread.withId(threadId) ?? this.thread;
    // A member that is closing would wait for its own end.
    if (this.thread.isClosing && !isFinal && this.thread !== Thread.current) return false;
    const waiting = [...this.#waiting];
    this.#waiting.clear();
    this.#unwatch();
    for (const send of waiting) send();
    return true;
  }

  #watchOwner(): () => void {
    const cancelWatch = watchThread(this.#owner.thread, () => this.#catchUp(), { keepAlive: true });
    // A holder that ends first would take its waiting posts with it.
    const cancelCleanUp = onCloseIfSpawned(
      () => this.isReady || new Promise<void>((resolve) => this.whenReady(resolve)),
    );
    return () => {
      cancelWatch();
      cancelCleanUp();
    };
  }

  #unwatch(): void {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
  }
}
