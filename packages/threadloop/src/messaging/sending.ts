// Sending a message, and saying why when it cannot be sent.
import { ThreadLoopError } from '../base/errors.js';
import { explainFailure } from '../codec/encoder.js';
import { Uncloneable } from '../codec/uncloneable.js';
import { probe } from '../lifecycle/liveness.js';
import { openOutbox } from '../links/mail.js';
import type { Outbox, SendExtras, SendOutcome } from '../links/outbox.js';
import { type Peer, self } from '../links/peer.js';
import { type Address, NO_TICKET, type Terms } from '../links/wire.js';
import { scheduler } from '../scheduler/scheduler.js';
import { Field } from '../shared-memory/slot.js';
import { nap } from '../shared-memory/wake-word.js';
import { contexts } from './propagation.js';
import type { Destination } from './target.js';

export const PLAIN_TERMS: Readonly<Terms> = {
  deadline: Infinity,
  ticket: NO_TICKET,
  ticketSerial: 0,
  flags: 0,
  context: undefined,
  parcel: undefined,
};

/** Opens a link that has no outbox. Undefined if either thread has ended. */
export function connect(peer: Peer): Outbox | undefined {
  // A thread that someone else has just spawned needs some milliseconds before it can be reached.
  while (peer.slot.get(Field.isReachable) === 0 && !probe(peer)) nap(0.5);
  return peer.hasEnded || self.hasEnded ? undefined : openOutbox(peer);
}

/** False if the receiver has no room now. Throws if it never will. */
export function trySend(
  destination: Destination,
  id: number,
  values: readonly unknown[],
  extras: SendExtras | undefined,
  given: Terms | undefined,
): boolean {
  const { peer, address } = destination;
  const terms = contexts.active.length === 0 ? given : withContexts(given);
  let outcome: SendOutcome | undefined;
  try {
    outcome = (peer.outbox ?? connect(peer))?.send(address, id, values, extras, terms);
  } catch (thrown) {
    throw explain(thrown, destination);
  }
  if (outcome !== 'sent') return failToSend(outcome, destination);
  if (id === 0) scheduler.noteWorkElsewhere();
  return true;
}

/** A parcel has the contexts of the time at which it was made. */
function withContexts(terms: Terms | undefined): Terms | undefined {
  const context = terms?.parcel === undefined ? contexts.capture() : undefined;
  if (context === undefined) return terms;
  if (terms === undefined) return { ...PLAIN_TERMS, context };
  terms.context = context;
  return terms;
}

function failToSend(outcome: SendOutcome | undefined, destination: Destination): false {
  if (outcome === 'full') return false;
  if (outcome !== 'tooLarge') throw destination.peer.exitedError(destination.action());
  throw queueFull(destination, `the message alone is above ${limitOf(destination)}`, 'Send less');
}

function explain(thrown: unknown, destination: Destination): unknown {
  const { messageKind, isPortable } = destination.address;
  const subject = `Cannot ${destination.action()}`;
  if (thrown instanceof Uncloneable) thrown.isLeavingProcess = isPortable;
  if (messageKind === 'perform') return explainFailure(thrown, subject, 'args');
  return explainSoleValue(thrown, subject, messageKind === 'port' ? 'data' : 'command');
}

/** For a record whose first value is the user's, and is called `name`. */
export function explainSoleValue(thrown: unknown, subject: string, name: string): unknown {
  if (thrown instanceof Uncloneable && thrown.context === undefined) thrown.path.shift();
  return explainFailure(thrown, subject, name);
}

function limitOf({ peer, address }: Destination): string {
  const bytes = peer.slot.get(Field.maxQueuedWeight) * 4;
  return address.isPortable ? `the limit of ${bytes} bytes` : `its maxQueuedBytes of ${bytes}`;
}

export function byteLimitError(destination: Destination): ThreadLoopError {
  const reason = `this thread's unhandled messages there have reached ${limitOf(destination)}`;
  const { isPortable } = destination.address;
  const advice = isPortable ? WAIT_FOR_ROOM : 'Await drained() between batches';
  return queueFull(destination, reason, advice);
}

export const WAIT_FOR_ROOM = 'Give a sendTimeout to wait for room';

/** Whoever sends to another process has no say in the limits. */
export function queueFull(to: Destination, reason: string, advice: string): ThreadLoopError {
  const more = to.address.isPortable ? '' : ', or raise the limit';
  return new ThreadLoopError(
    'ERR_QUEUE_FULL',
    `Cannot ${to.action()}: ${reason}. ${advice}${more}.`,
  );
}

/** Sends a record that is no message, and that means nothing to a thread that has ended. */
export function sendControl(peer: Peer, address: Address, id: number, values: unknown[]): void {
  (peer.outbox ?? connect(peer))?.send(address, id, values);
}
