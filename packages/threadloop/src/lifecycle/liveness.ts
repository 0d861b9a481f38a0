// Noticing deaths that nobody announces. A thread that is terminated or runs out of memory runs no
// code as it goes, and its spawner may be blocked. So whoever depends on a thread checks on it.

import { Peer, watchedPeers } from '../links/peer.js';
import { now } from '../node/clock.js';
import { Field } from '../shared-memory/slot.js';
import { recordExit } from '../threads/exit.js';
import { lookUpTask } from '../threads/os-thread.js';
import { ownSlot } from '../threads/own-slot.js';
import { threadTable } from '../threads/tables.js';
import { childOf } from './child.js';

const CHECK_INTERVAL_MS = 100;
const PROBE_INTERVAL_MS = 10;
/** A thread that is being terminated stops at its next function call or loop, so this is ample. */
const TERMINATION_MS = 300;

/** When this thread first saw that each was being terminated. */
const terminations = new WeakMap<Peer, number>();

/** When `checkLiveness` is next due, on a thread that depends on another. */
export let nextLivenessCheck = 0;

/** Whether it has ended, looking further than the table. */
export function probe(peer: Peer): boolean {
  const { slot } = peer;
  if (peer.hasEnded) return true;
  const child = childOf(peer);
  const task = lookUpTask(slot);
  if (task === 'gone' || (task === 'unknown' && (child?.isCut() || isTerminated(peer)))) {
    if (child === undefined) recordExit(slot, { code: 1 });
    else child.recordDeath();
  }
  return peer.hasEnded;
}

/** For when its task cannot be looked up, and its spawner may have blocked since it terminated it. */
function isTerminated(peer: Peer): boolean {
  if (peer.slot.get(Field.isTerminating) === 0) return false;
  const seenAt = terminations.get(peer) ?? now();
  terminations.set(peer, seenAt);
  return now() - seenAt >= TERMINATION_MS;
}

/** For a getter that may be called in a tight loop: it probes only now and then. */
export function isAlive(peer: Peer): boolean {
  const time = now();
  if (time - peer.probedAt < PROBE_INTERVAL_MS) return !peer.hasEnded;
  peer.probedAt = time;
  return !probe(peer);
}

/** By id. */
export function livingPeers(): Peer[] {
  const slots = threadTable.living().filter((slot) => slot.get(Field.isHidden) === 0);
  const peers = slots.map(({ key }) => Peer.withKey(key));
  return peers.filter(isAlive).sort((a, b) => a.id - b.id);
}

/** Whether this thread depends on one of whose end Node will not tell it. */
export function dependsOnStranger(): boolean {
  for (const peer of watchedPeers) {
    if (peer.dependents > 0 && childOf(peer) === undefined) return true;
  }
  return false;
}

/** Probes the threads that this one depends on, and rings its bell if one has ended. */
export function checkLiveness(isBlocked: boolean): void {
  nextLivenessCheck = now() + CHECK_INTERVAL_MS;
  for (const peer of watchedPeers) {
    const child = childOf(peer);
    // An event loop that turns gets Node's own word of a child's end, which has the cause.
    if (child !== undefined && !isBlocked) continue;
    if (peer.dependents === 0 && !child?.isUnseen) continue;
    // Whoever recorded its exit may have been killed before ringing.
    if (probe(peer)) ownSlot.bell.ringForNews();
    child?.updateUnseen();
  }
}
