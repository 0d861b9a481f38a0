import type { MessageId, MessageKind } from '../base/diagnostics.js';
import { diagnostics } from '../base/diagnostics.js';
import type { Linked } from '../base/list.js';
import type { AsyncContext } from '../node/async-context.js';
import type { Inbox } from './inbox.js';
import type { Queue } from './mailbox.js';
import { self } from './peer.js';
import type { Note, Terms } from './wire.js';

/** A record that has been read from a ring. See wire.ts. */
export interface Received {
  readonly inbox: Inbox;
  /** Its number on its link. */
  readonly number: number;
  readonly kind: number;
  /** The call that it is or answers, or 0. */
  id: number;
  readonly target: number;
  readonly serial: number;
  readonly weight: number;
  values: unknown[];
  terms: Terms | undefined;
  note: Note | undefined;
}

/** A record that waits in a mailbox for a pass: a perform, a command or a port message. */
export interface Message extends Received, Linked<Message> {
  /** The total weight that arrived on its link before it. */
  readonly position: number;
  stamp: number;
  queue: Queue;
  handler: Handler;
  state: 'queued' | 'taken' | 'cancelled' | 'done';
}

/** What runs a message: a selector, a sent function, a port or a command source. */
export interface Handler {
  readonly name: string;
  readonly kind: MessageKind;
  /** The async context in which it was made. A selector has none. */
  readonly context: AsyncContext | undefined;
  handle(message: Message): unknown;
}

export function traceIdOf({ inbox, number }: Received): MessageId {
  return { from: inbox.peer.id, to: self.id, number: number | 0 };
}

export function reportDropped(message: Received): void {
  if (diagnostics.hasSubscribers)
    diagnostics.publish({ type: 'drop', message: traceIdOf(message) });
}
