// For libraries that balance calls among threads, or block on several at once.
import type { Inbox } from '../links/inbox.js';
import type { SendExtras } from '../links/outbox.js';
import type { Note } from '../links/wire.js';
import { blockOnCall, Call } from '../messaging/calls.js';
import { settleInOrder } from '../messaging/reply-order.js';
import { routeTo } from '../messaging/routes.js';
import { issueTicket } from '../messaging/tickets.js';
import type { Outcome } from '../messaging/unanswered.js';
import { peerOf, type Thread } from './thread.js';

export interface PendingCall {
  readonly isDone: boolean;
  readonly hasFailed: boolean;
  /** Once it is done, false means that it has not run and never will. */
  readonly hasStarted: boolean;
  /** Takes it back, unless it has started. If so it never runs, and `onDone` is not called. */
  withdraw(): boolean;
  /** Blocks until it is done, and returns its result or throws. */
  resultSync(): unknown;
  /** Once it is done: settles a promise with its outcome, in order with the thread's other replies. */
  settlePromise(resolve: (value: unknown) => void, reject: (error: unknown) => void): void;
}

const NO_SETTINGS = {};

class WithdrawableCall extends Call implements PendingCall {
  onDone: (() => void) | undefined;
  wasStarted = true;
  inbox: Inbox | undefined;

  get hasFailed(): boolean {
    return this.outcome === 'error';
  }

  get hasStarted(): boolean {
    return this.isDone ? this.wasStarted : this.limits?.ticket?.isValid !== true;
  }

  override setLimits(): SendExtras {
    const note: Note = { deadline: Infinity };
    this.limits = { deadline: Infinity, ticket: issueTicket(note), callOff: undefined };
    return { note };
  }

  withdraw(): boolean {
    if (this.isDone || this.limits?.ticket?.invalidate() !== true) return false;
    this.onDone = undefined;
    this.giveUp('abort', new Error('The call was withdrawn'));
    this.wasStarted = false;
    return true;
  }

  override end(outcome: Outcome, value: unknown, inbox: Inbox | undefined): void {
    // A thread that is being terminated could still take the ticket, so it is taken here first.
    if (outcome === 'error') this.wasStarted = this.limits?.ticket?.invalidate() !== true;
    this.inbox = inbox;
    super.end(outcome, value, inbox);
    this.onDone?.();
  }

  resultSync(): unknown {
    return blockOnCall(this);
  }

  settlePromise(resolve: (value: unknown) => void, reject: (error: unknown) => void): void {
    this.resolve = resolve;
    this.reject = reject;
    settleInOrder(this, this.inbox);
  }
}

/**
 * Sends a call to a selector or a function, or throws. `onDone` is called as the outcome arrives,
 * also in a blocking wait, and so is under the same rules as a listener of `watchThread`.
 */
export function startCall(
  thread: Thread<unknown>,
  fn: string | ((...args: never[]) => unknown),
  args: readonly unknown[],
  onDone?: () => void,
): PendingCall {
  const call = new WithdrawableCall(routeTo(peerOf(thread), fn), args, NO_SETTINGS, true);
  call.onDone = onDone;
  return call;
}
