// For libraries that balance calls among threads, or block on several at once.
import type { Inbox } from '../links/inbox.js';
import { blockOnCall, Call } from '../messaging/calls.js';
import { settleInOrder } from '../messaging/reply-order.js';
import { routeTo } from '../messaging/routes.js';
import { NO_TICKET } from '../messaging/tickets.js';
import type { Outcome } from '../messaging/unanswered.js';
import { withdrawableRoute } from '../messaging/withdrawable-routes.js';
import type { Cell } from '../shared-memory/cells.js';
import { ownSlot } from '../threads/own-slot.js';
import { cellTable, hasEnded } from '../threads/tables.js';
import { peerOf, type Thread } from './thread.js';

export interface PendingCall {
  readonly isDone: boolean;
  readonly hasFailed: boolean;
  /** Once it is done, false means that it has not run and never will. */
  readonly hasStarted: boolean;
  /** Takes it back, unless it has started. If so it never runs, and `onDone` is not called. */
  withdraw(): boolean;
  /** Blocks until it is done, and returns its result or throws. Not for one that was taken back. */
  resultSync(): unknown;
  /** Once it is done: settles a promise with its outcome, in order with the thread's other replies. */
  settlePromise(resolve: (value: unknown) => void, reject: (error: unknown) => void): void;
}

class WithdrawableCall extends Call implements PendingCall {
  onDone: (() => void) | undefined;
  ticket: Cell | undefined;
  wasStarted = true;
  inbox: Inbox | undefined;

  get hasFailed(): boolean {
    return this.outcome === 'error';
  }

  get hasStarted(): boolean {
    return this.isDone ? this.wasStarted : this.ticket?.isValid !== true;
  }

  withdraw(): boolean {
    if (this.isDone || this.ticket?.invalidate() !== true) return false;
    this.onDone = undefined;
    this.end('abort', undefined, undefined);
    this.wasStarted = false;
    return true;
  }

  override end(outcome: Outcome, value: unknown, inbox: Inbox | undefined): void {
    const { ticket } = this;
    if (ticket !== undefined) {
      // A thread that is being terminated could still take the ticket, so it is taken here first.
      if (outcome !== 'result') this.wasStarted = !ticket.invalidate();
      cellTable.free(ticket);
    }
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
  const route = withdrawableRoute(routeTo(peerOf(thread), fn));
  const ticket = cellTable.allocate(ownSlot.key, hasEnded);
  try {
    const values = [...args, ticket?.index ?? NO_TICKET, ticket?.serial];
    const call = new WithdrawableCall(route, values, undefined, true);
    call.ticket = ticket;
    call.onDone = onDone;
    return call;
  } catch (error) {
    if (ticket !== undefined) cellTable.free(ticket);
    throw error;
  }
}
