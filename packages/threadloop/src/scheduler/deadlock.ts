// Finding cycles in the table of who is blocked on whom.
//
// A thread shows whom it waits for just before it sleeps, and then follows the chain. Of the threads
// that close a cycle together, the last to show its wait is sure to see all the others.
import { ThreadLoopError } from '../base/errors.js';
import { Peer, self } from '../links/peer.js';
import { Field, Phase, type Slot } from '../shared-memory/slot.js';
import { isTaskGone } from '../threads/os-thread.js';
import { ownSlot } from '../threads/own-slot.js';
import { threadTable } from '../threads/tables.js';

/** A wait that may be part of a cycle. */
export interface Suspect {
  /** What is being done, as in `call "add" on thread "db" (id 1)`. */
  action(): string;
  /** True if it was under way before the cycle closed, so that another wait should fail. */
  predatesCycle(): boolean;
}

interface Edge {
  readonly from: Slot;
  readonly to: number;
  readonly blockedAt: number;
}

/** A thread whose bell has rung since it blocked may have its answer, and so counts as free. */
function edgeFrom(slot: Slot): Edge | undefined {
  const blockedAt = slot.get(Field.blockedAt);
  const to = slot.get(Field.waitsFor);
  if (to === 0 || slot.bell.wakeWord.count !== blockedAt) return undefined;
  // A thread that is killed in its sleep leaves its wait showing.
  const isDead = slot.phase === Phase.ended || slot.get(Field.isTerminating) === 1;
  return isDead ? undefined : { from: slot, to, blockedAt };
}

/** The waits that lead on from `start`, until a thread that is free or one that has been passed. */
export function chainFrom(start: Slot): Edge[] {
  const chain: Edge[] = [];
  for (let edge = edgeFrom(start); edge !== undefined; ) {
    chain.push(edge);
    const { to } = edge;
    if (chain.some(({ from }) => from.key === to)) break;
    edge = edgeFrom(threadTable.slot(to));
  }
  return chain;
}

const markOf = ({ blockedAt }: Edge): number => (blockedAt + 1) | 0;

const hasPassedOn = (edge: Edge): boolean => edge.from.get(Field.passedOnAt) === markOf(edge);

/** Call it after `ownSlot.showBlocked`. */
export function throwIfDeadlocked(wait: Suspect): void {
  const chain = chainFrom(ownSlot);
  if (chain.at(-1)?.to !== ownSlot.key) return;
  // The waits were read one after another. If all still stand, there was an instant when all did.
  const stands = ({ from, to, blockedAt }: Edge): boolean => {
    const edge = edgeFrom(from);
    return edge?.to === to && edge.blockedAt === blockedAt && !isTaskGone(from);
  };
  if (!chain.every(stands)) return;
  // A thread that spun first shows its wait late. The thread that waits for it then looks again.
  // If every other thread has passed the failure on, it stops here.
  if (wait.predatesCycle() && !chain.slice(1).every(hasPassedOn)) {
    ownSlot.set(Field.passedOnAt, markOf(chain[0]));
    chain[chain.length - 1].from.bell.wakeWord.wake();
    return;
  }
  const cycle = [self, ...chain.map(({ to }) => Peer.withKey(to))];
  throw new ThreadLoopError(
    'ERR_DEADLOCK',
    `Cannot ${wait.action()} and block: that would be a deadlock, as each of these waits for the next: ${cycle.map(({ label }) => label).join(' → ')}. Await one of the calls, or wait with a replyMode in which the call back can run.`,
  );
}
