// The Worker behind a thread that this one spawned.
import { inspect } from 'node:util';
import type { Worker } from 'node:worker_threads';
import { escapeControls } from '../base/errors.js';
import type { Peer } from '../links/peer.js';
import type { PortChannel } from '../links/side-channel.js';
import { clearTimeout, now, setTimerFor } from '../node/clock.js';
import { afterExitListeners } from '../node/exit-event.js';
import { deliverWorkerEvents } from '../node/internals.js';
import { platform } from '../node/platform.js';
import { Field, Phase } from '../shared-memory/slot.js';
import { prepareForTeardown, recordExit, type ThreadExit } from '../threads/exit.js';
import { lookUpTask, type NewTask } from '../threads/os-thread.js';
import { warn } from '../threads/output.js';
import { ownSlot } from '../threads/own-slot.js';
import type { Forwarder } from '../threads/stdio.js';

const OWN_STOP_MS = 100;
const STOP_PATIENCE_MS = 1000;

const children = new WeakMap<Peer, Child>();
/**
 * Children whose end a blocked spawner looks for on everyone's behalf. Only it can see the end of
 * one that is not in Linux's list of tasks, and others may be held up by one that it has terminated.
 */
const unseen = new Set<Child>();
/** Children that Node has yet to let go of, the oldest first. */
const living = new Set<Child>();

export function childOf(peer: Peer): Child | undefined {
  return children.get(peer);
}

export function livingChildren(): Child[] {
  return [...living];
}

export function hasUnseenChildren(): boolean {
  return unseen.size > 0;
}

/** To follow the last `exit` listener of a thread that is a Worker, or has spawned one. */
export function prepareForOwnTeardown(): void {
  prepareForTeardown(ownSlot);
}

export class Child {
  /** Resolves when Node has let go of the thread. */
  readonly exited: Promise<unknown>;
  readonly peer: Peer;
  #worker: Worker | undefined;
  #channel: PortChannel | undefined;
  /** Only for one with `resourceLimits`. */
  readonly #task: NewTask | undefined;
  readonly #output: Forwarder;
  #isTerminated = false;
  /** The error that Node says it died of. */
  #failure: { error: unknown } | undefined;

  constructor(peer: Peer, worker: Worker, channel: PortChannel, output: Forwarder, task?: NewTask) {
    this.#task = task;
    this.peer = peer;
    this.#worker = worker;
    this.#channel = channel;
    worker.on('error', (error) => {
      this.#failure = { error };
    });
    this.exited = new Promise((resolve) => worker.once('exit', resolve));
    worker.once('exit', (code) =>
      this.#didExit({ code: this.#isTerminated ? 1 : code, ...this.#failure }),
    );
    worker.unref();
    this.#output = output;
    output.start(worker);
    children.set(peer, this);
    living.add(this);
    unseen.add(this);
    afterExitListeners(prepareForOwnTeardown);
  }

  get isUnseen(): boolean {
    return unseen.has(this);
  }

  updateUnseen(): void {
    const { slot, hasEnded } = this.peer;
    const isListed = slot.phase < Phase.closed && lookUpTask(slot) !== 'unknown';
    if (hasEnded || isListed) unseen.delete(this);
    else unseen.add(this);
  }

  /** Whether Node has closed its ports, which is after it has written its coverage and profiles. */
  isCut(): boolean {
    if (this.#channel === undefined) return true;
    return (this.#channel.isCut() ?? this.#isGone()) || this.#hasFailedToStart();
  }

  /** For where a port does not show it. */
  #isGone(): boolean {
    const task = lookUpTask(this.peer.slot);
    return task === 'gone' || (this.peer.hasEnded && (task === 'unknown' || this.#isTerminated));
  }

  #hasFailedToStart(): boolean {
    return this.peer.slot.get(Field.isReachable) === 0 && this.#task?.isGone === true;
  }

  /** For a spawner that is blocked: passes on the child's output, and hears of its error. */
  deliverEvents(): void {
    if (this.#worker === undefined) return;
    deliverWorkerEvents(this.#worker);
    this.#output.flush();
  }

  /** For a child that is found dead before Node's `exit` event. */
  recordDeath(): void {
    // One that died before it had loaded the runtime, as in a preload, has told only Node why.
    if (this.peer.slot.get(Field.isReachable) === 0) this.deliverEvents();
    let exit: ThreadExit = { code: 1 };
    if (!this.#isTerminated && this.#hasFailedToStart()) {
      // Node gives its own reason only on the event loop.
      const reason = 'It could not start. Its resourceLimits may leave it too small a heap.';
      exit = { ...exit, error: new Error(reason) };
    }
    this.#record({ ...exit, ...this.#failure }, !this.peer.hasEnded);
  }

  terminate(): void {
    const { slot, hasEnded } = this.peer;
    this.#isTerminated = true;
    const mustAsk =
      platform.stopOwnThread !== undefined && !hasEnded && slot.get(Field.isReachable) === 1;
    prepareForTeardown(slot);
    if (!mustAsk) this.#worker?.terminate();
    if (slot.advance(Phase.closed) || slot.phase === Phase.closed) slot.set(Field.isTerminating, 1);
    // Not yet started, it will run nothing of the user's, and has no task to be missed by.
    const hasStarted = slot.get(Field.task) !== 0 || slot.get(Field.isReachable) !== 0;
    if (!hasStarted) recordExit(slot, { code: 1 });
    else if (mustAsk) this.#askToStop();
    this.updateUnseen();
  }

  /** Where nothing can interrupt the thread, it counts as ended, and stops itself at its next wait. */
  #askToStop(): void {
    const { slot, label } = this.peer;
    recordExit(slot, { code: 1 });
    slot.bell.ringForNews();
    // Not at once, since a Worker that has been terminated can no longer cut its own code short.
    const timer = setTimerFor(now() + OWN_STOP_MS, () => this.#worker?.terminate());
    this.exited.then(() => clearTimeout(timer));
    setTimerFor(now() + STOP_PATIENCE_MS, () => {
      if (lookUpTask(slot) !== 'running' || !slot.isCurrent) return;
      warn(
        `${label} has been terminated, but this platform cannot interrupt the code that it is running. It counts as ended, and stops when that code returns or waits.`,
      );
    }).unref();
  }

  /** Terminates the thread, and does not hold Node's event loop until it has gone. */
  abandon(): void {
    this.terminate();
    if (this.#worker === undefined) return;
    this.deliverEvents();
    this.#output.stop(this.#worker);
    this.#worker.unref();
  }

  #didExit(exit: ThreadExit): void {
    // A thread that could see its end coming has recorded its exit, and made its own report.
    const isNews = !this.peer.hasEnded || Object(exit.error).code === 'ERR_WORKER_OUT_OF_MEMORY';
    this.#output.close();
    this.#record(exit, isNews);
    if (isNews) this.peer.exit = exit;
    this.#worker = undefined;
    this.#channel?.release();
    this.#channel = undefined;
    unseen.delete(this);
    living.delete(this);
  }

  #record(exit: ThreadExit, isNews: boolean): void {
    const { peer } = this;
    if (isNews && 'error' in exit && !isAwaited(peer)) reportDeath(peer, exit.error);
    recordExit(peer.slot, exit);
  }
}

function isAwaited(peer: Peer): boolean {
  return peer.dependents > 0 || peer.slot.get(Field.listeners) > 0;
}

export function reportDeath(peer: Peer, error: unknown): void {
  warn(
    `${peer.label} died of an error that no caller or joiner has heard:\n${describeError(error)}`,
  );
}

/** With its stack, for a terminal. */
export function describeError(error: unknown): string {
  return inspect(error).split('\n').map(escapeControls).join('\n');
}
