// Closing the threads that this one spawned, as it ends. Node would stop them wherever they are.

import { self } from '../links/peer.js';
import { now } from '../node/clock.js';
import { Field } from '../shared-memory/slot.js';
import { warn } from '../threads/output.js';
import { type Child, livingChildren } from './child.js';
import { beginClosing, describeHold, MARGIN_MS, PATIENCE_MS, showProgress } from './closing.js';
import { hasWork } from './keep-alive.js';
import { probe } from './liveness.js';

/** An idle thread answers at once, unless a callback of Node's event loop is stuck there. */
const IDLE_PATIENCE_MS = 1000;
/** For a thread that is at work, but has been told to hold nothing up. */
const UNREF_PATIENCE_MS = 100;

/**
 * Yields whenever the caller is to wait a moment, in whichever way it can. Threads with clean-ups go
 * first, one by one and the newest first, so that a clean-up can still call the others.
 */
export function* closeChildren(): Generator<void> {
  const isNew = ({ peer }: Child): boolean => peer.slot.get(Field.isSpawnerEnding) === 0;
  const children = livingChildren().filter(isNew).reverse();
  const hasCleanUps = ({ peer }: Child): boolean => peer.slot.get(Field.hasCleanUps) === 1;
  const rest = children.filter((child) => !hasCleanUps(child));
  for (const child of children) if (!rest.includes(child)) yield* closeTogether([child]);
  yield* closeTogether(rest);
}

function* closeTogether(children: Child[]): Generator<void> {
  let closings = children.map((child) => new Closing(child));
  for (;;) {
    closings = closings.filter((closing) => !closing.isOver());
    if (closings.length === 0) return;
    showProgress();
    yield;
  }
}

class Closing {
  readonly #child: Child;
  #deadline: number;
  #steps = 0;

  constructor(child: Child) {
    this.#child = child;
    this.#deadline = now() + patienceFor(child);
    if (!child.peer.hasEnded) child.peer.slot.set(Field.isSpawnerEnding, 1);
    beginClosing(child.peer);
  }

  /** Whether the child is gone, or has been given up. */
  isOver(): boolean {
    const child = this.#child;
    const { peer } = child;
    // Read first, so that a pause of this thread's own does not count against the child.
    const time = now();
    const isGone = probe(peer) && child.isCut();
    child.deliverEvents();
    if (isGone) return true;
    const steps = peer.slot.get(Field.closingSteps);
    if (steps !== this.#steps) this.#deadline = time + PATIENCE_MS + MARGIN_MS;
    this.#steps = steps;
    if (time < this.#deadline) return false;
    if (!peer.hasEnded && (steps > 0 || peer.slot.get(Field.ref) >= 0)) {
      warn(
        `${peer.label} did not close in time, and is stopped because ${self.label} is ending. It was waiting for ${describeHold(peer.slot)}. To wait for it, await its close(). To end it at once, call terminate().`,
      );
    }
    return true;
  }
}

function patienceFor({ peer: { slot } }: Child): number {
  const isRunningEntry = slot.get(Field.holdsProcess) === 1 && slot.get(Field.isWaiting) === 0;
  if (!hasWork(slot) && !isRunningEntry) return IDLE_PATIENCE_MS;
  return slot.get(Field.ref) < 0 ? UNREF_PATIENCE_MS : PATIENCE_MS;
}
