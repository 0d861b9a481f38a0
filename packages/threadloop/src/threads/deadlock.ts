// Finding cycles in the table of who is blocked on whom.
//
// A thread shows whom it waits for just before it sleeps, and then follows the chain. Of the threads
// that close a cycle together, the last to show its wait is sure to see all the others.
import { ThreadLoopError } from '../base/errors.js';
import { Field, Phase, type Slot } from '../shared-memory/slot.js';
import { ownSlot } from './own-slot.js';
import { Peer, self } from './peer.js';
import { threadTable } from './tables.js';
import { isTaskGone } from './tasks.js';

interface Edge {
  readonly from: Slot;
  readonly to: number;
  readonly blockedAt: number;
}

export function showBlocked(on: Peer, wakeCount: number): void {
  ownSlot.set(Field.blockedAt, wakeCount);
  ownSlot.set(Field.waitsFor, on.slot.key);
}

export function showUnblocked(): void {
  ownSlot.set(Field.waitsFor, 0);
}

/** A thread whose bell has rung since it blocked may have its answer, and so counts as free. */
function edgeFrom(slot: Slot): Edge | undefined {
  const blockedAt = slot.get(Field.blockedAt);
  const to = slot.get(Field.waitsFor);
  if (to === 0 || slot.bell.wakeWord.count !== blockedAt) return undefined;
  // A thread that is killed in its sleep leaves its wait showing.
  const isDead = slot.phase === Phase.ended || slot.get(Field.isDoomed) === 1;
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

/** Call it after `showBlocked`. `action` is what this thread was about to do to `on`. */
export function findDeadlock(action: () => string, on: Peer): ThreadLoopError | undefined {
  if (on.slot.get(Field.waitsFor) === 0) return undefined;
  const chain = chainFrom(ownSlot);
  if (chain.at(-1)?.to !== ownSlot.key) return undefined;
  // The waits were read one after another. If all still stand, there was an instant when all did.
  const stands = ({ from, to, blockedAt }: Edge): boolean => {
    const edge = edgeFrom(from);
    return edge?.to === to && edge.blockedAt === blockedAt && !isTaskGone(from);
  };
  if (!chain.every(stands)) return undefined;
  const cycle = [self, ...chain.map(({ to }) => Peer.withKey(to))];
  return new ThreadLoopError(
    'ERR_DEADLOCK',
    `Cannot ${action()} ${on.label} and block: that would be a deadlock, as each of these waits for the next: ${cycle.map(({ label }) => label).join(' → ')}. Await one of the calls, or wait with a replyMode in which the call back can run.`,
  );
}
