// What the threads send one another.
import type { Port, Remote, Thread } from 'threadloop';
import type * as member from './member.js';
import type { Random } from './random.js';
import type { Stamp, Stamper } from './sequence.js';

export interface Letter {
  stamp: Stamp;
  /** What the receiver does: return the letter, return it after a timer, or throw. */
  action: 'return' | 'returnLater' | 'throw';
  size: number;
  body: string | Uint8Array;
  extra?: unknown;
}

export interface Peer {
  seat: number;
  thread: Thread<typeof member>;
  port: Port;
  /** It lasts as long as its thread. */
  remote: Remote<Pick<typeof member, 'receive' | 'items'>>;
}

/** A peer, with the one count of all that is sent to it, by whichever road. */
export interface Contact {
  peer: Peer;
  stamper: Stamper;
}

const bytesFor = (stamp: Stamp, size: number): Buffer =>
  Buffer.alloc(size, `${stamp.sender}:${stamp.number};`);

/** Mostly small, sometimes enough to grow a ring, and now and then too large for one. */
function chooseSize(random: Random): number {
  if (random.oneIn(500)) return random.below(1_500_000);
  return random.below(random.oneIn(20) ? 40_000 : 200);
}

export function writeLetter(random: Random, stamp: Stamp, action: Letter['action']): Letter {
  const size = chooseSize(random);
  const bytes = bytesFor(stamp, size);
  return { stamp, action, size, body: random.oneIn(2) ? bytes : bytes.toString('latin1') };
}

export function isIntact({ stamp, size, body }: Letter): boolean {
  const bytes = bytesFor(stamp, size);
  return typeof body === 'string' ? body === bytes.toString('latin1') : bytes.equals(body);
}
