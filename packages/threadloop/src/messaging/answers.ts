// The receiver's side of a message: from its arrival, through its callout, to its reply.
import { diagnostics, endSpan, type MessageKind } from '../base/diagnostics.js';
import { quote } from '../base/errors.js';
import { now, throwUncaught } from '../base/platform.js';
import type { LoopMode } from '../loop/mode.js';
import { notePromiseUnderBlockingRun } from '../threads/frozen-promises.js';
import { type Inbox, record, recordHandlers } from '../threads/inbox.js';
import { type Mailbox, type Message, refuse, reportDropped } from '../threads/mailbox.js';
import { ownLoop } from '../threads/own-loop.js';
import { type Peer, self } from '../threads/peer.js';
import { checkMail, requestTurn } from '../threads/pump.js';
import { Address } from '../threads/wire.js';
import { work } from '../threads/work.js';
import { Kind } from './protocol.js';
import { explainSoleValue, sendControl } from './sending.js';

/** What runs a message: a selector, a sent function, a port or a command source. */
export interface Handler {
  readonly name: string;
  readonly kind: MessageKind;
  handle(message: Message): unknown;
}

const REPLY = new Address(Kind.reply);
const FAILURE = new Address(Kind.failure);

/** The message whose callout is on top of the stack, or `direct` for a call of a thread to itself. */
export const handling = { message: undefined as Message | 'direct' | undefined };

/** Queues the record that `inbox` is reading. */
export function accept(
  inbox: Inbox,
  mailbox: Mailbox,
  modes: readonly string[],
  handler: Handler,
): Message | undefined {
  if (record.failure !== undefined) {
    const { failure } = record;
    if (record.id === 0) throwUncaught(failure);
    turnAway(inbox, () => failure);
    return undefined;
  }
  const message = mailbox.admit(inbox, modes, handler);
  if (message.id === 0) return message;
  work.owedReplies++;
  if (message.note?.deadline !== undefined) inbox.cancellable.set(message.id, message);
  return message;
}

/** Refuses the record that `inbox` is reading. */
export function turnAway(inbox: Inbox, makeError: () => Error): void {
  refuse(inbox);
  if (record.id !== 0) sendControl(inbox.peer, FAILURE, record.id, [makeError()]);
}

/** Empties a mailbox whose messages will never be handled. Its calls, if it takes any, fail. */
export function dropAll(mailbox: Mailbox, makeError?: () => Error): void {
  while (mailbox.lanes.length > 0) {
    const message = mailbox.lanes[mailbox.lanes.length - 1].head;
    mailbox.drop(message);
    if (message.id !== 0) reply(message, FAILURE, makeError?.());
  }
}

/** Whether the caller has stopped waiting. It looks at the mail, so it works inside a busy loop. */
export function isAbandoned(message: Message): boolean {
  checkMail();
  return message.state === 'cancelled' || now() > (message.note?.deadline ?? Infinity);
}

/** Takes a message from its mailbox and runs it. What a call throws goes to its caller. */
export function answer(message: Message, mode: LoopMode): void {
  const { lane } = message;
  lane.mailbox.remove(message);
  if (lane.size === 0 && lane.inbox.hasStampedUnread && lane.inbox.read(mode)) requestTurn();
  if (message.note?.deadline !== undefined && isAbandoned(message)) {
    finish(message);
    reportDropped(message.traceId);
    return;
  }
  const outer = handling.message;
  const span = diagnostics.hasSubscribers && announce(message);
  handling.message = message;
  work.running++;
  if (message.id === 0) work.takenOneWay = (work.takenOneWay + 1) & 0x3fffffff;
  try {
    resolveWith(message, callOutToHandler(message));
  } catch (error) {
    if (message.id === 0) throw error;
    reply(message, FAILURE, error);
  } finally {
    work.running--;
    handling.message = outer;
    endSpan(span);
  }
}

function callOutToHandler(message: Message): unknown {
  return (message.subject as Handler).handle(message);
}

function announce(message: Message): true {
  const { kind, name } = message.subject as Handler;
  diagnostics.publish({ type: 'begin', span: kind, name, message: message.traceId });
  return true;
}

function resolveWith(message: Message, result: unknown): void {
  const then: unknown = typeof result === 'object' && (result as PromiseLike<unknown>)?.then;
  if (typeof then === 'function') awaitResult(message, result as PromiseLike<unknown>);
  else if (message.id !== 0) reply(message, REPLY, result);
}

/** `then` is called directly, so a thenable that is no promise can answer under a blocking run. */
function awaitResult(message: Message, result: PromiseLike<unknown>): void {
  if (result instanceof Promise && ownLoop?.innermost?.isBlocking) {
    notePromiseUnderBlockingRun((message.subject as Handler).name);
  }
  let isSettled = false;
  const settle = (isFailure: boolean, value: unknown): void => {
    if (isSettled) return;
    isSettled = true;
    work.unsettled--;
    requestTurn();
    if (!isFailure) resolveWith(message, value);
    else if (message.id !== 0) reply(message, FAILURE, value);
    else throwUncaught(value);
  };
  work.unsettled++;
  try {
    result.then(
      (value) => settle(false, value),
      (error) => settle(true, error),
    );
  } catch (error) {
    settle(true, error);
  }
}

function reply(message: Message, address: Address, value: unknown): void {
  finish(message);
  const deadline = message.note?.deadline;
  if (message.state === 'cancelled' || (deadline !== undefined && now() > deadline)) return;
  const caller = callerOf(message);
  try {
    sendControl(caller, address, message.id, [value]);
  } catch (thrown) {
    const subject = `Cannot answer for ${quote((message.subject as Handler).name)} from ${self.label}`;
    const error = explainSoleValue(thrown, subject, address === REPLY ? 'result' : 'error');
    replyWithAnyError(caller, message.id, error, subject);
  }
}

/** A getter in a result can throw anything, even something that cannot be sent either. */
function replyWithAnyError(caller: Peer, id: number, error: unknown, subject: string): void {
  try {
    sendControl(caller, FAILURE, id, [error]);
  } catch {
    sendControl(caller, FAILURE, id, [new Error(`${subject}: a getter threw as it was read`)]);
  }
}

export function callerOf(message: Message): Peer {
  return message.lane.inbox.peer;
}

function finish(message: Message): void {
  work.owedReplies--;
  if (message.note?.deadline !== undefined) message.lane.inbox.cancellable.delete(message.id);
}

recordHandlers[Kind.cancel] = (inbox) => {
  const isKnown = record.values[0] === true;
  // A call that had no timeout or signal is cancelled only when its blocking wait throws.
  const message = isKnown
    ? inbox.cancellable.get(record.id)
    : inbox.findQueued(({ id }) => id === record.id);
  if (message === undefined) return;
  if (message.state === 'queued') {
    message.lane.mailbox.drop(message);
    finish(message);
  }
  message.state = 'cancelled';
};
