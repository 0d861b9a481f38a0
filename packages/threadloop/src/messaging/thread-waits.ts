// Waiting for a thread to check in, to take up its messages, or to end.
import { ThreadLoopError } from '../base/errors.js';
import { watchDrain } from '../links/drains.js';
import { type Peer, self } from '../links/peer.js';
import type { Wait } from '../scheduler/blocking.js';
import { waitAsync, waitSync } from '../scheduler/waits.js';
import type { PortAddress } from '../shared-memory/name-table.js';
import { Field } from '../shared-memory/slot.js';
import { ownSlot } from '../threads/own-slot.js';
import { tell } from '../threads/tables.js';

export interface WaitOptions {
  timeout?: number;
  signal?: AbortSignal;
}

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

class ThreadWait implements Wait {
  readonly peer: Peer;
  readonly name: string;
  readonly timeout: number;
  readonly #action: string;
  readonly #test: () => boolean;

  constructor(peer: Peer, name: string, action: string, test: () => boolean, timeout = Infinity) {
    this.peer = peer;
    this.name = name;
    this.timeout = timeout;
    this.#action = action;
    this.#test = test;
  }

  get isDone(): boolean {
    // Read first: what a thread did before it ended must count.
    const { hasEnded } = this.peer;
    if (this.#test()) return true;
    if (hasEnded) throw this.peer.exitedError(this.action());
    return false;
  }

  action(): string {
    return `${this.#action} ${this.peer.label}`;
  }
}

/** It keeps the port that it saw, since the thread may be checking in again by the time that is read. */
export class CheckInWait extends ThreadWait {
  port!: PortAddress;

  constructor(peer: Peer, timeout: number | undefined) {
    const test = (): boolean => {
      this.port ??= checkInOf(peer) as PortAddress;
      return this.port !== undefined;
    };
    super(peer, 'check-in', 'get a check-in from', test, timeout);
  }
}

export function joinWait(peer: Peer, timeout: number | undefined): Wait {
  if (peer === self) {
    throw new ThreadLoopError(
      'ERR_DEADLOCK',
      `Cannot join ${self.label}: it would wait for itself. Join it from another thread.`,
    );
  }
  return new ThreadWait(peer, 'join', 'join', () => peer.hasEnded, timeout);
}

export function drainWait(peer: Peer): Wait {
  const { outbox } = peer;
  const test = outbox === undefined ? (): boolean => true : watchDrain(outbox);
  return new ThreadWait(peer, 'drained', 'have every message taken up by', test);
}

/** A thread that dies while someone listens leaves the reporting of its error to them. */
function countListener({ slot }: Peer, change: 1 | -1): void {
  if (slot.isCurrent) slot.add(Field.listeners, change);
}

export function listenSync(wait: Wait): void {
  countListener(wait.peer, 1);
  try {
    waitSync(wait);
  } finally {
    countListener(wait.peer, -1);
  }
}

export async function listen(wait: Wait, signal?: AbortSignal): Promise<void> {
  countListener(wait.peer, 1);
  try {
    await waitAsync(wait, signal);
  } finally {
    countListener(wait.peer, -1);
  }
}
