// For libraries that balance calls among threads, or block on several at once.
import type { Inbox } from '../links/inbox.js';
import { IS_CANCELLABLE } from '../links/wire.js';
import { Call, NO_SETTINGS, type Outcome } from '../messaging/call.js';
import { replyOrder } from '../messaging/reply-order.js';
import { routeTo } from '../messaging/routes.js';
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

class StartedCall extends Call implements PendingCall {
  onDone: (() => void) | undefined = undefined;
  #inbox: Inbox | undefined = undefined;

  get hasFailed(): boolean {
    return this.isDone && this.outcome !== 'result' && this.outcome !== 'abort';
  }

  override withdraw(): boolean {
    if (!super.withdraw()) return false;
    this.onDone = undefined;
    this.end('abort', undefined, undefined);
    return true;
  }

  settlePromise(resolve: (value: unknown) => void, reject: (error: unknown) => void): void {
    this.resolve = resolve;
    this.reject = reject;
    replyOrder.settle(this, this.#inbox);
  }

  override end(outcome: Outcome, value: unknown, inbox: Inbox | undefined): void {
    this.#inbox = inbox;
    super.end(outcome, value, inbox);
    this.onDone?.();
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
  const call = new StartedCall(routeTo(peerOf(thread), fn), args, NO_SETTINGS);
  call.flags = IS_CANCELLABLE;
  call.start(true).onDone = onDone;
  return call;
}
