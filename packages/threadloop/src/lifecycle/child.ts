// The Worker behind a thread that this one spawned.
import { inspect } from 'node:util';
import type { Worker } from 'node:worker_threads';
import type { PortChannel } from '../links/side-channel.js';
import { Field, Phase } from '../shared-memory/slot.js';
import { recordExit, type ThreadExit } from '../threads/exit.js';
import { forwardEarlyOutput, warn } from '../threads/output.js';
import type { Peer } from '../threads/peer.js';

const children = new WeakMap<Peer, Child>();
/**
 * Children whose end a blocked spawner looks for on everyone's behalf. Only it can see the end of
 * one that is not in Linux's list of tasks, and others may be held up by one that it has terminated.
 */
const unseen = new Set<Child>();

export function childOf(peer: Peer): Child | undefined {
  return children.get(peer);
}

export function hasUnseenChildren(): boolean {
  return unseen.size > 0;
}

export class Child {
  /** Resolves when Node has let go of the thread. */
  readonly exited: Promise<unknown>;
  readonly #peer: Peer;
  #worker: Worker | undefined;
  #channel: PortChannel | undefined;
  #isTerminated = false;

  constructor(peer: Peer, worker: Worker, channel: PortChannel) {
    this.#peer = peer;
    this.#worker = worker;
    this.#channel = channel;
    let failure: { error: unknown } | undefined;
    worker.on('error', (error) => {
      failure = { error };
    });
    this.exited = new Promise((resolve) => worker.once('exit', resolve));
    worker.once('exit', (code) =>
      this.#didExit({ code: this.#isTerminated ? 1 : code, ...failure }),
    );
    worker.unref();
    forwardEarlyOutput(worker);
    children.set(peer, this);
    unseen.add(this);
  }

  get isUnseen(): boolean {
    return unseen.has(this);
  }

  updateUnseen(): void {
    const { slot, hasEnded } = this.#peer;
    const isListed = slot.get(Field.task) !== 0 && slot.phase < Phase.closed;
    if (hasEnded || isListed) unseen.delete(this);
    else unseen.add(this);
  }

  isCut(): boolean {
    return this.#channel?.isCut() ?? true;
  }

  terminate(): void {
    const { slot } = this.#peer;
    this.#isTerminated = true;
    this.#worker?.terminate();
    if (slot.advance(Phase.closed) || slot.phase === Phase.closed) slot.set(Field.isTerminating, 1);
    // Not yet started, it will run nothing of the user's, and has no task to be missed by.
    const hasStarted = slot.get(Field.task) !== 0 || slot.get(Field.isReachable) !== 0;
    if (!hasStarted) recordExit(slot, { code: 1 });
    this.updateUnseen();
  }

  #didExit(exit: ThreadExit): void {
    const peer = this.#peer;
    // A thread that could see its end coming has recorded its exit, and made its own report.
    const isNews = !peer.hasEnded || Object(exit.error).code === 'ERR_WORKER_OUT_OF_MEMORY';
    if (isNews && 'error' in exit && !isAwaited(peer)) reportDeath(peer, exit.error);
    recordExit(peer.slot, exit);
    if (isNews) peer.exit = exit;
    this.#worker = undefined;
    this.#channel = undefined;
    unseen.delete(this);
  }
}

function isAwaited(peer: Peer): boolean {
  return peer.dependents > 0 || peer.slot.get(Field.listeners) > 0;
}

export function reportDeath(peer: Peer, error: unknown): void {
  warn(`${peer.label} died of an error that no caller or joiner has heard:\n${inspect(error)}`);
}
