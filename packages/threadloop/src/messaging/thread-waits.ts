// Waiting for a thread to load, to check in, to take up its messages, or to end.
import { ThreadLoopError } from '../base/errors.js';
import { type Peer, self } from '../links/peer.js';
import type { PortAddress } from '../shared-memory/name-table.js';
import { Field } from '../shared-memory/slot.js';
import { ownSlot } from '../threads/own-slot.js';
import { tell } from '../threads/tables.js';
import { Condition, type WaitOptions } from './wait.js';

export function showCheckIn({ owner, cell, serial, traits }: PortAddress): void {
  ownSlot.add(Field.checkInVersion, 1);
  ownSlot.set(Field.checkInOwner, owner);
  ownSlot.set(Field.checkInCell, cell);
  ownSlot.set(Field.checkInTraits, traits);
  ownSlot.set(Field.checkInSerial, serial);
  ownSlot.add(Field.checkInVersion, 1);
  tell(ownSlot.watchers);
}

function checkInOf({ slot }: Peer): PortAddress | undefined {
  const version = slot.get(Field.checkInVersion);
  const serial = slot.get(Field.checkInSerial);
  const owner = slot.get(Field.checkInOwner);
  const cell = slot.get(Field.checkInCell);
  const traits = slot.get(Field.checkInTraits);
  const isWhole = version % 2 === 0 && slot.get(Field.checkInVersion) === version;
  return version !== 0 && isWhole && slot.isCurrent ? { owner, cell, serial, traits } : undefined;
}

/** It fails if the thread ends first. `verb` is as in `join`. */
function waitFor(
  peer: Peer,
  name: string,
  verb: string,
  test: () => boolean,
  { timeout, signal }: WaitOptions,
): Condition {
  const action = (): string => `${verb} ${peer.label}`;
  const isMet = (): boolean => {
    // Read first: what a thread did before it ended must count.
    const { hasEnded } = peer;
    if (test()) return true;
    if (hasEnded) throw peer.exitedError(action());
    return false;
  };
  return new Condition({ name, peer, action, isMet, timeout, signal });
}

/** `didCheckIn` gets the port as it was seen, since the thread may be checking in again later. */
export function checkInWait(
  peer: Peer,
  options: WaitOptions,
  didCheckIn: (port: PortAddress) => void,
): Condition {
  const test = (): boolean => {
    const port = checkInOf(peer);
    if (port !== undefined) didCheckIn(port);
    return port !== undefined;
  };
  return waitFor(peer, 'check-in', 'get a check-in from', test, options);
}

export function joinWait(peer: Peer, options: WaitOptions = {}): Condition {
  if (peer === self) {
    throw new ThreadLoopError(
      'ERR_DEADLOCK',
      `Cannot join ${self.label}: it would wait for itself. Join it from another thread.`,
    );
  }
  return waitFor(peer, 'join', 'join', () => peer.hasEnded, options);
}

export function drainWait(peer: Peer): Condition {
  const test = peer.outbox?.watchDrain() ?? (() => true);
  return waitFor(peer, 'drained', 'have every message taken up by', test, {});
}

export function loadWait(peer: Peer): Condition {
  const test = (): boolean => {
    const { hasEnded } = peer;
    if (peer.isLoaded) return true;
    if (hasEnded && 'error' in peer.exit) throw peer.exit.error;
    return false;
  };
  return waitFor(peer, 'ready', 'finish loading', test, {});
}

/** A thread that dies while someone listens leaves the reporting of its error to them. */
export function countListener({ slot }: Peer, change: 1 | -1): void {
  if (slot.isCurrent) slot.add(Field.listeners, change);
}

export function listenSync(condition: Condition): void {
  countListener(condition.peer as Peer, 1);
  try {
    condition.waitSync();
  } finally {
    countListener(condition.peer as Peer, -1);
  }
}

export async function listen(condition: Condition): Promise<void> {
  countListener(condition.peer as Peer, 1);
  try {
    await condition.wait();
  } finally {
    countListener(condition.peer as Peer, -1);
  }
}
