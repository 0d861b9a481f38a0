// The receiver's side of a message: from its arrival, through its callout, to its reply.

import { diagnostics, endSpan } from '../base/diagnostics.js';
import { quote } from '../base/errors.js';
import { addUnsettled, removeUnsettled } from '../lifecycle/unsettled-handlers.js';
import { type Mailbox, refuse } from '../links/mailbox.js';
import {
  type Handler,
  type Message,
  type Received,
  reportDropped,
  traceIdOf,
} from '../links/message.js';
import { type Peer, self, watchedPeers } from '../links/peer.js';
import { Address } from '../links/wire.js';
import type { LoopMode } from '../loop/mode.js';
import { now, throwUncaught } from '../node/clock.js';
import { checkMail, countUnsettled, ownLoop } from '../scheduler/scheduler.js';
import { warn } from '../threads/output.js';
import { notePromiseUnderBlockingRun } from './frozen-promises.js';
import { runInContexts } from './propagation.js';
import { Kind } from './protocol.js';
import { connect, explainSoleValue, sendControl } from './sending.js';
import { isThenable } from './streams/item-sources.js';
import { takeTicket } from './tickets.js';

const REPLY = new Address(Kind.reply);
const FAILURE = new Address(Kind.failure);

/** The message whose callout is on top of the stack, or `direct` for a call of a thread to itself. */
export let handling: Message | 'direct' | undefined;
/** How many callouts for messages are on the stack. */
export let calloutDepth = 0;
/** How many messages that want no reply have been handled. */
export let oneWayCount = 0;
/** How many calls have started and have yet to be answered. */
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
  const hasQueuedCall = (peer: Peer): boolean =>
    peer.inbox?.findQueued(({ id }) => id !== 0) !== undefined;
  return owedReplies > 0 || [...watchedPeers].some(hasQueuedCall);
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
    if (id === 0) warn(`${self.label} has dropped a message. ${note.failure.message}`);
    turnAway(message, note.failure);
    return false;
  }
  mailbox.add(message, modes, handler);
  if (note?.deadline !== undefined) message.inbox.cancellable.set(id, message);
  return true;
}

/** Refuses a message that has just been read. */
export function turnAway(message: Received, error: Error | (() => Error)): void {
  refuse(message);
  if (message.id === 0) return;
  const failure = typeof error === 'function' ? error() : error;
  sendControl(message.inbox.peer, FAILURE, message.id, [failure]);
}

/** Empties a mailbox whose messages will never be handled. Its calls, if it takes any, fail. */
export function dropAll(mailbox: Mailbox, makeError?: () => Error): void {
  while (mailbox.queues.length > 0) {
    const message = mailbox.queues[mailbox.queues.length - 1].head;
    mailbox.drop(message);
    message.inbox.cancellable.delete(message.id);
    if (message.id !== 0) sendControl(message.inbox.peer, FAILURE, message.id, [makeError?.()]);
  }
}

/** Whether the caller has stopped waiting. It looks at the mail, so it works inside a busy loop. */
export function isAbandoned(message: Message): boolean {
  checkMail();
  return message.state === 'cancelled' || now() > (message.note?.deadline ?? Infinity);
}

/** Takes a message from its mailbox and runs it, unless its caller has given up. */
export function answer(message: Message, mode: LoopMode): void {
  const { id, inbox, queue, note } = message;
  queue.mailbox.remove(message);
  // The rest of its batch may still be in the ring.
  if (queue.size === 0 && inbox.unread !== undefined) inbox.read(mode);
  if (note?.deadline === undefined || (!isAbandoned(message) && takeTicket(note))) callOut(message);
  else {
    inbox.cancellable.delete(id);
    reportDropped(message);
  }
}

/** Runs a message. What a call throws goes to its caller. */
export function callOut(message: Message): void {
  const { id, handler } = message;
  const outer = handling;
  const isTraced = diagnostics.hasSubscribers && announce(message);
  handling = message;
  calloutDepth++;
  if (id === 0) oneWayCount++;
  else owedReplies++;
  try {
    const isPlain = handler.context === undefined && message.note === undefined;
    const result = isPlain ? handler.handle(message) : handleInContext(message);
    if (typeof result === 'object' && isThenable(result)) awaitResult(message, result, isTraced);
    else reply(message, REPLY, result);
  } catch (error) {
    reply(message, FAILURE, error);
    if (id === 0) throw error;
  } finally {
    calloutDepth--;
    handling = outer;
    if (isTraced) endSpan(true);
  }
}

/** In the context in which the handler was made, with those that the message carries on top. */
function handleInContext(message: Message): unknown {
  const { handler, note } = message;
  const { context } = handler;
  if (note?.context === undefined) {
    if (context === undefined) return handler.handle(message);
    return context.runInAsyncScope(handler.handle, handler, message);
  }
  const carried = note.context;
  const run = (): unknown => runInContexts(carried, () => handler.handle(message));
  return context === undefined ? run() : context.runInAsyncScope(run);
}

function announce(message: Message): true {
  const { kind, name } = message.handler;
  diagnostics.publish({ type: 'begin', span: kind, name, message: traceIdOf(message) });
  return true;
}

/** `then` is called directly, so a thenable that is no promise can answer under a blocking run. */
function awaitResult(message: Message, result: PromiseLike<unknown>, isTraced: boolean): void {
  if (isTraced) diagnostics.publish({ type: 'await', name: message.handler.name });
  if (ownLoop?.innermost?.isBlocking && result instanceof Promise) {
    notePromiseUnderBlockingRun(message.handler.name);
  }
  const entry = addUnsettled(message.handler);
  let isSettled = false;
  const settle = (value: unknown, isFailure?: true): void => {
    if (isSettled) return;
    removeUnsettled(entry);
    isSettled = true;
    countUnsettled(-1);
    if (isTraced) diagnostics.publish({ type: 'settle', name: message.handler.name });
    if (!isFailure && isThenable(value)) {
      awaitResult(message, value, isTraced);
      return;
    }
    reply(message, isFailure ? FAILURE : REPLY, value);
    if (isFailure && message.id === 0) throwUncaught(value);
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

/** Ends the handling of a message, and answers it if it is a call. */
function reply(message: Message, address: Address, value: unknown): void {
  if (message.id !== 0) owedReplies--;
  if (message.note === undefined) message.state = 'done';
  else if (!endCallWithNote(message)) return;
  if (message.id !== 0)
    sendOutcome(message, address, value, address === REPLY ? 'result' : 'error');
}

/** False if its caller has stopped waiting. */
function endCallWithNote(message: Message): boolean {
  const { inbox, id, state, note } = message;
  inbox.cancellable.delete(id);
  if (!note?.hasProducer) endHandling(message);
  return state !== 'cancelled' && now() <= (note?.deadline ?? Infinity);
}

export function endHandling(message: Message): void {
  if (message.state !== 'cancelled') message.state = 'done';
  message.note?.didEnd?.();
}

/** Sends the caller a value, which errors call `what`. False if it has had to send it an error instead. */
export function sendOutcome(
  call: Message,
  address: Address,
  value: unknown,
  what: string,
): boolean {
  const { peer } = call.inbox;
  try {
    (peer.outbox ?? connect(peer))?.send(address, call.id, [value]);
    return true;
  } catch (thrown) {
    explainToCaller(call, thrown, what);
    return false;
  }
}

function explainToCaller({ inbox, id, handler }: Message, thrown: unknown, what: string): void {
  const { peer } = inbox;
  const subject = `Cannot answer for ${quote(handler.name)} from ${self.label}`;
  try {
    sendControl(peer, FAILURE, id, [explainSoleValue(thrown, subject, what)]);
  } catch {
    // A getter in a result can throw anything, even something that cannot be sent either.
    sendControl(peer, FAILURE, id, [new Error(`${subject}: a getter threw as it was read`)]);
  }
}

export function receiveCancel({ inbox, id, values: [isKnown] }: Received): void {
  // A call that had no timeout or signal is cancelled only when its blocking wait throws.
  const message = isKnown ? inbox.cancellable.get(id) : inbox.findQueued((each) => each.id === id);
  if (message === undefined) return;
  if (message.state === 'queued') {
    message.queue.mailbox.drop(message);
    inbox.cancellable.delete(id);
  }
  cancelCall(message);
}

export function cancelCall(message: Message): void {
  message.state = 'cancelled';
  message.note?.didCancel?.();
}
