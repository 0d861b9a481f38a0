// The receiver's side of a message: from its arrival, through its callout, to its reply.

import { diagnostics, endSpan } from '../base/diagnostics.js';
import { quote } from '../base/errors.js';
import { addUnsettled, removeUnsettled } from '../lifecycle/unsettled-handlers.js';
import { totals } from '../links/inbox.js';
import { type Mailbox, refuse } from '../links/mailbox.js';
import {
  type Handler,
  type Message,
  type Received,
  reportDropped,
  traceIdOf,
} from '../links/message.js';
import { type Peer, self, watchedPeers } from '../links/peer.js';
import { Address, IS_CANCELLABLE, IS_POST, IS_TASK, NO_TICKET, type Terms } from '../links/wire.js';
import type { LoopMode } from '../loop/mode.js';
import { captureContext } from '../node/async-context.js';
import { now, throwUncaught } from '../node/clock.js';
import { scheduler } from '../scheduler/scheduler.js';
import { warn } from '../threads/output.js';
import { cellTable } from '../threads/tables.js';
import { notePromiseUnderBlockingRun } from './frozen-promises.js';
import { type Captured, contexts } from './propagation.js';
import { Kind } from './protocol.js';
import { connect, explainSoleValue, sendControl } from './sending.js';
import { isThenable } from './streams/item-sources.js';
import { isTask, tasks } from './tasks.js';

const REPLY = new Address(Kind.reply);
const FAILURE = new Address(Kind.failure);

export const callouts: {
  /** The message whose callout is on top of the stack, or `direct` for a call of a thread to itself. */
  handling: Message | 'direct' | undefined;
  /** How many callouts for messages are on the stack. */
  depth: number;
  /** How many calls have started and have yet to be answered. */
  owedReplies: number;
} = { handling: undefined, depth: 0, owedReplies: 0 };

/** Runs `body` as part of `message`, or of none. */
export function whileHandling<T>(message: typeof callouts.handling, body: () => T): T {
  const outer = callouts.handling;
  callouts.handling = message;
  try {
    return body();
  } finally {
    callouts.handling = outer;
  }
}

/** Whether any caller would hear of this thread's end. A pool's task that has not started goes elsewhere. */
export function hasCallers(): boolean {
  scheduler.checkMail();
  const isCall = (message: Message): boolean => message.id !== 0 && !isTask(message);
  const hasQueuedCall = (peer: Peer): boolean => peer.inbox?.findQueued(isCall) !== undefined;
  return callouts.owedReplies > 0 || [...watchedPeers].some(hasQueuedCall);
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
    message.inbox.noteTaken(message.weight, true);
    failUndecoded(message, note.failure);
    return false;
  }
  mailbox.add(message, modes, handler);
  if ((message.terms?.flags ?? 0) & IS_CANCELLABLE) message.inbox.cancellable.set(id, message);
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
  scheduler.checkMail();
  return message.state === 'cancelled' || now() > (message.terms?.deadline ?? Infinity);
}

/** Takes a message from its mailbox and runs it, unless its caller has given up. */
export function answer(message: Message, mode: LoopMode): void {
  const { inbox, queue, terms } = message;
  queue.mailbox.remove(message);
  // The rest of its batch may still be in the ring.
  if (queue.size === 0 && inbox.unread !== undefined) inbox.read(mode);
  if (message.note?.decodeAgain !== undefined) inbox.decodeAgain(message);
  if (message.note?.failure !== undefined) failUndecoded(message, message.note.failure);
  else if (terms === undefined || tryToStart(message, terms)) callOut(message);
}

/** For a message that has left its queue, or never entered one. */
function failUndecoded(message: Received, failure: Error): void {
  const { inbox, id } = message;
  inbox.cancellable.delete(id);
  reportDropped(message);
  if (id === 0 || (message.terms?.flags ?? 0) & IS_POST)
    warn(`${self.label} has dropped a message. ${failure.message}`);
  if (id !== 0) sendControl(inbox.peer, FAILURE, id, [failure]);
}

/** For a message with terms, whose turn has come. False, and it is dropped, if its caller has given up. */
export function tryToStart(message: Message, terms: Terms): boolean {
  const { deadline, ticket, flags } = terms;
  if ((flags & IS_CANCELLABLE) === 0) return true;
  const { inbox, id } = message;
  inbox.cancellable.set(id, message);
  const isInTime = deadline === Infinity || now() <= deadline;
  const hasTicket =
    isInTime && ticket !== NO_TICKET && cellTable.invalidate(ticket, terms.ticketSerial);
  // A dead caller's cells pass to other threads, so its ticket says nothing. Its cancels still count.
  if (hasTicket || ((ticket === NO_TICKET || inbox.peer.hasEnded) && !isAbandoned(message))) {
    if (flags & IS_TASK) tasks.start(message, terms, hasTicket);
    return true;
  }
  inbox.cancellable.delete(id);
  reportDropped(message);
  return false;
}

/** Runs a message. What a call throws goes to its caller. */
export function callOut(message: Message): void {
  const { id, handler } = message;
  const outer = callouts.handling;
  const isTraced = diagnostics.hasSubscribers && announce(message);
  callouts.handling = message;
  callouts.depth++;
  if (id === 0) totals.oneWay++;
  else callouts.owedReplies++;
  try {
    // Each message gets an async scope of its own, so that a store which it enters reaches no other.
    const scope = handler.context?.runInAsyncScope(captureContext) ?? captureContext();
    const result =
      message.terms?.context === undefined
        ? scope.runInAsyncScope(handler.handle, handler, message)
        : scope.runInAsyncScope(handleInContexts, undefined, message, message.terms.context);
    if (typeof result === 'object' && isThenable(result)) awaitResult(message, result, isTraced);
    else reply(message, REPLY, result);
  } catch (error) {
    reply(message, FAILURE, error);
    if (id === 0) throw error;
  } finally {
    callouts.depth--;
    callouts.handling = outer;
    if (isTraced) endSpan(true);
  }
}

function handleInContexts(message: Message, carried: Captured): unknown {
  return contexts.run(carried, () => message.handler.handle(message));
}

function announce(message: Message): true {
  const { kind, name } = message.handler;
  diagnostics.publish({ type: 'begin', span: kind, name, message: traceIdOf(message) });
  return true;
}

/** `then` is called directly, so a thenable that is no promise can answer under a blocking run. */
function awaitResult(message: Message, result: PromiseLike<unknown>, isTraced: boolean): void {
  if (isTraced) diagnostics.publish({ type: 'await', name: message.handler.name });
  if (scheduler.loop?.innermost?.isBlocking && result instanceof Promise) {
    notePromiseUnderBlockingRun(message.handler.name);
  }
  const entry = addUnsettled(message.handler);
  let isSettled = false;
  const settle = (value: unknown, isFailure?: true): void => {
    if (isSettled) return;
    removeUnsettled(entry);
    isSettled = true;
    scheduler.countUnsettled(-1);
    if (isTraced) diagnostics.publish({ type: 'settle', name: message.handler.name });
    if (!isFailure && isThenable(value)) {
      awaitResult(message, value, isTraced);
      return;
    }
    reply(message, isFailure ? FAILURE : REPLY, value);
    if (isFailure && message.id === 0) throwUncaught(value);
  };
  scheduler.countUnsettled(1);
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
  const { id, terms, note } = message;
  let isWanted = id !== 0;
  if (isWanted) callouts.owedReplies--;
  if (terms === undefined && note === undefined) message.state = 'done';
  else {
    // A stream that has opened sends the answer itself, after its items.
    if (note?.producer !== undefined) return;
    const deadline = terms?.deadline ?? Infinity;
    isWanted &&= message.state !== 'cancelled' && (deadline === Infinity || now() <= deadline);
    endHandling(message);
    if (terms !== undefined && terms.flags & IS_TASK) {
      tasks.end(message, isWanted, address === FAILURE);
    }
  }
  if (isWanted) sendOutcome(message, address, value, address === REPLY ? 'result' : 'error');
}

export function endHandling(message: Message): void {
  message.inbox.cancellable.delete(message.id);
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
  message.note?.producer?.stop();
}

export function cancelCall(message: Message): void {
  message.state = 'cancelled';
  message.note?.didCancel?.();
}
