// Noticing deaths that nobody announces. A thread that is terminated or runs out of memory runs no
// code as it goes, and its parent may be blocked. So whoever depends on a thread checks on it.
import { now } from '../base/platform.js';
import { Field, Phase } from '../shared-memory/slot.js';
import { bury } from './burial.js';
import { ownSlot } from './own-slot.js';
import { Peer, watchedPeers } from './peer.js';
import { threadTable } from './tables.js';
import { isTaskGone } from './tasks.js';

const CHECK_INTERVAL_MS = 100;
const PROBE_INTERVAL_MS = 10;
/**
 * Children whose end a blocked spawner looks for on everyone's behalf. Only it can see the end of
 * one that is not in Linux's list of tasks, and others may be held up by one that it has terminated.
 */
const needWitness = new Set<Peer>();

let dependents = 0;
let nextCheck = 0;

export function depend(peer: Peer, change: 1 | -1): void {
  peer.dependents += change;
  dependents += change;
}

/** Whether it has ended, looking further than the table. */
export function probe(peer: Peer): boolean {
  const { slot, child } = peer;
  if (peer.hasEnded) return true;
  const isGone = slot.get(Field.task) === 0 ? child?.isCut() : isTaskGone(slot);
  if (isGone) bury(slot, { code: 1 });
  return peer.hasEnded;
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
  const slots = threadTable.living().filter((slot) => slot.get(Field.isOnlooker) === 0);
  const peers = slots.map(({ key }) => Peer.withKey(key));
  return peers.filter(isAlive).sort((a, b) => a.id - b.id);
}

/** For a child that has yet to show its task, or has been terminated. */
export function witness(child: Peer): void {
  needWitness.add(child);
}

/** When `keepVigil` must next be called. */
export function nextVigil(isBlocked: boolean): number {
  return dependents > 0 || (isBlocked && needWitness.size > 0) ? nextCheck : Infinity;
}

/** True if a check was due. */
export function keepVigil(isBlocked: boolean): boolean {
  if (nextVigil(isBlocked) === Infinity) return false;
  const time = now();
  if (time < nextCheck) return false;
  nextCheck = time + CHECK_INTERVAL_MS;
  for (const peer of watchedPeers) {
    // An event loop that turns gets Node's own word of a child's end, which has the cause.
    if (peer.child !== undefined && !isBlocked) continue;
    if (peer.dependents === 0 && !needWitness.has(peer)) continue;
    // Whoever buried it may have been killed before ringing.
    if (probe(peer)) ownSlot.bell.ringForNews();
    else if (peer.slot.get(Field.task) !== 0 && peer.slot.phase < Phase.closed) {
      needWitness.delete(peer);
    }
  }
  return true;
}

export function stopWitnessing(peer: Peer): void {
  needWitness.delete(peer);
}
