// Sending a message, and saying why when it cannot be sent.
import { ThreadLoopError } from '../base/errors.js';
import { explainFailure } from '../codec/encoder.js';
import { Uncloneable } from '../codec/uncloneable.js';
import { Field } from '../shared-memory/slot.js';
import { suspectWork } from '../threads/lifetime.js';
import { outboxTo, type SendExtras, type SendOutcome } from '../threads/outbox.js';
import type { Peer } from '../threads/peer.js';
import { requestTurn } from '../threads/pump.js';
import type { Address } from '../threads/wire.js';

/** A selector, function, port or command source on some thread. */
export interface Destination {
  readonly peer: Peer;
  readonly name: string;
  /** What sending there is, as in `call "add" on`. */
  action(): string;
  /** `id` is the call's, or 0 for a message that wants no reply. */
  send(id: number, values: readonly unknown[], extras?: SendExtras): void;
}

/** False if the receiver has no room now. Throws if it never will. */
export function trySend(
  destination: Destination,
  address: Address,
  id: number,
  values: readonly unknown[],
  extras: SendExtras | undefined,
): boolean {
  let outcome: SendOutcome | undefined;
  try {
    outcome = outboxTo(destination.peer)?.send(address, id, values, extras);
  } catch (thrown) {
    throw explain(thrown, destination, address);
  }
  if (outcome !== 'sent') return failToSend(outcome, destination);
  if (id === 0) {
    suspectWork();
    requestTurn();
  }
  return true;
}

function failToSend(outcome: SendOutcome | undefined, destination: Destination): false {
  if (outcome === 'full') return false;
  if (outcome !== 'tooLarge') throw destination.peer.exitedError(destination.action());
  throw queueFull(destination, `the message alone is above ${limitOf(destination)}`, 'Send less');
}

function explain(thrown: unknown, destination: Destination, { messageKind }: Address): unknown {
  const subject = `Cannot ${destination.action()} ${destination.peer.label}`;
  if (messageKind === 'perform') return explainFailure(thrown, subject, 'args');
  return explainSoleValue(thrown, subject, messageKind === 'port' ? 'data' : 'command');
}

/** For a record whose first value is the user's, and is called `name`. */
export function explainSoleValue(thrown: unknown, subject: string, name: string): unknown {
  if (thrown instanceof Uncloneable) thrown.path.shift();
  return explainFailure(thrown, subject, name);
}

function limitOf({ peer }: Destination): string {
  return `its maxQueuedBytes of ${peer.slot.get(Field.maxQueuedWeight) * 4}`;
}

export function byteLimitError(destination: Destination): ThreadLoopError {
  const reason = `this thread's unhandled messages there have reached ${limitOf(destination)}`;
  return queueFull(destination, reason, 'Await drained() between batches');
}

export function queueFull(to: Destination, reason: string, advice: string): ThreadLoopError {
  return new ThreadLoopError(
    'ERR_QUEUE_FULL',
    `Cannot ${to.action()} ${to.peer.label}: ${reason}. ${advice}, or raise the limit.`,
  );
}

/** Sends a record that is no message, and that means nothing to a thread that has ended. */
export function sendControl(peer: Peer, address: Address, id: number, values: unknown[]): void {
  outboxTo(peer)?.send(address, id, values);
}
