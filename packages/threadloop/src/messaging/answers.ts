// The receiver's side of a message: from its arrival, through its callout, to its reply.
import { diagnostics, endSpan } from '../base/diagnostics.js';
import { quote } from '../base/errors.js';
import { now, throwUncaught } from '../base/platform.js';
import type { Link } from '../links/link.js';
import { type Mailbox, refuse } from '../links/mailbox.js';
import {
  type Handler,
  type Message,
  type Received,
  reportDropped,
  traceIdOf,
} from '../links/message.js';
import { Address } from '../links/wire.js';
import type { LoopMode } from '../loop/mode.js';
import { checkMail, countUnsettled, ownLoop } from '../scheduler/scheduler.js';
import { self } from '../threads/peer.js';
import { notePromiseUnderBlockingRun } from './frozen-promises.js';
import { Kind } from './protocol.js';
import { connect, explainSoleValue, sendControl } from './sending.js';
import { takeTicket } from './tickets.js';

const REPLY = new Address(Kind.reply);
const FAILURE = new Address(Kind.failure);

/** The message whose callout is on top of the stack, or `direct` for a call of a thread to itself. */
export let handling: Message | 'direct' | undefined;
/** How many callouts for messages are on the stack. */
export let calloutDepth = 0;
/** How many messages that want no reply have been handled. */
export let oneWayCount = 0;
let owedReplies = 0;

/** Runs `body` as part of `message`, or of none. */
export function whileHandling<T>(message: typeof handling, body: () => T): T {
  const outer = handling;
  handling = message;
  try {
    return body();
  } finally {
    handling = outer;
  }
}

/** Whether any caller waits for this thread. */
export function hasCallers(): boolean {
  checkMail();
  return owedReplies > 0;
}

/** Queues a message that has just been read. False if it could not be decoded. */
export function accept(
  message: Message,
  mailbox: Mailbox,
  modes: readonly string[],
  handler: Handler,
): boolean {
  const { id, note } = message;
  if (note?.failure !== undefined) {
    if (id === 0) throwUncaught(note.failure);
    turnAway(message, note.failure);
    return false;
  }
  mailbox.add(message, modes, handler);
  if (id !== 0) owedReplies++;
  if (note?.deadline !== undefined) message.inbox.cancellable.set(id, message);
  return true;
}

/** Refuses a message that has just been read. */
export function turnAway(message: Received, error: Error | (() => Error)): void {
  refuse(message);
  if (message.id === 0) return;
  const failure = typeof error === 'function' ? error() : error;
  sendControl(message.inbox.link.peer, FAILURE, message.id, [failure]);
}

/** Empties a mailbox whose messages will never be handled. Its calls, if it takes any, fail. */
export function dropAll(mailbox: Mailbox, makeError?: () => Error): void {
  while (mailbox.queues.length > 0) {
    const message = mailbox.queues[mailbox.queues.length - 1].head;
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
  const { id, inbox, queue, note } = message;
  queue.mailbox.remove(message);
  // The rest of its batch may still be in the ring.
  if (queue.size === 0 && inbox.unread !== undefined) inbox.read(mode);
  if (note?.deadline !== undefined && (isAbandoned(message) || !takeTicket(note))) {
    forget(message);
    reportDropped(message);
    return;
  }
  const outer = handling;
  const isTraced = diagnostics.hasSubscribers && announce(message);
  handling = message;
  calloutDepth++;
  if (id === 0) oneWayCount++;
  try {
    const result = message.handler.handle(message);
    if (typeof result === 'object' && result !== null) resolveWith(message, result, isTraced);
    else if (id !== 0) reply(message, REPLY, result);
  } catch (error) {
    if (id === 0) throw error;
    reply(message, FAILURE, error);
  } finally {
    calloutDepth--;
    handling = outer;
    if (isTraced) endSpan(true);
  }
}

function announce(message: Message): true {
  const { kind, name } = message.handler;
  diagnostics.publish({ type: 'begin', span: kind, name, message: traceIdOf(message) });
  return true;
}

function resolveWith(message: Message, result: unknown, isTraced: boolean): void {
  const then: unknown = typeof result === 'object' && (result as PromiseLike<unknown>)?.then;
  if (typeof then === 'function') awaitResult(message, result as PromiseLike<unknown>, isTraced);
  else if (message.id !== 0) reply(message, REPLY, result);
}

/** `then` is called directly, so a thenable that is no promise can answer under a blocking run. */
function awaitResult(message: Message, result: PromiseLike<unknown>, isTraced: boolean): void {
  if (isTraced) diagnostics.publish({ type: 'await', name: message.handler.name });
  if (ownLoop?.innermost?.isBlocking && result instanceof Promise) {
    notePromiseUnderBlockingRun(message.handler.name);
  }
  let isSettled = false;
  const settle = (value: unknown, isFailure?: true): void => {
    if (isSettled) return;
    isSettled = true;
    countUnsettled(-1);
    if (isTraced) diagnostics.publish({ type: 'settle', name: message.handler.name });
    if (isFailure === undefined) resolveWith(message, value, isTraced);
    else if (message.id !== 0) reply(message, FAILURE, value);
    else throwUncaught(value);
  };
  countUnsettled(1);
  try {
    result.then(
      (value) => settle(value),
      (error) => settle(error, true),
    );
  } catch (error) {
    settle(error, true);
  }
}

function reply(message: Message, address: Address, value: unknown): void {
  const { link } = message.inbox;
  const deadline = message.note?.deadline;
  if (deadline === undefined) owedReplies--;
  else forget(message);
  if (message.state === 'cancelled' || (deadline !== undefined && now() > deadline)) return;
  try {
    (link.outbox ?? connect(link))?.send(address, message.id, [value]);
  } catch (thrown) {
    const subject = `Cannot answer for ${quote(message.handler.name)} from ${self.label}`;
    const error = explainSoleValue(thrown, subject, address === REPLY ? 'result' : 'error');
    replyWithAnyError(link, message.id, error, subject);
  }
}

/** A getter in a result can throw anything, even something that cannot be sent either. */
function replyWithAnyError({ peer }: Link, id: number, error: unknown, subject: string): void {
  try {
    sendControl(peer, FAILURE, id, [error]);
  } catch {
    sendControl(peer, FAILURE, id, [new Error(`${subject}: a getter threw as it was read`)]);
  }
}

/** For a call that is owed no reply any more. */
function forget(message: Message): void {
  owedReplies--;
  message.inbox.cancellable.delete(message.id);
}

export function receiveCancel({ inbox, id, values: [isKnown] }: Received): void {
  // A call that had no timeout or signal is cancelled only when its blocking wait throws.
  const message = isKnown ? inbox.cancellable.get(id) : inbox.findQueued((each) => each.id === id);
  if (message === undefined) return;
  if (message.state === 'queued') {
    message.queue.mailbox.drop(message);
    forget(message);
  }
  message.state = 'cancelled';
}
