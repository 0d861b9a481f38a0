// The caller's side of a call or a request: from the send to the one outcome that it gets.

import type { Inbox } from '../links/inbox.js';
import { queuedCount } from '../links/mailbox.js';
import type { SendExtras } from '../links/outbox.js';
import type { Peer } from '../links/peer.js';
import { Address } from '../links/wire.js';
import { latestStamp } from '../loop/stamp.js';
import { now } from '../node/clock.js';
import { blockUntil, type Wait } from '../scheduler/blocking.js';
import { beginCall, checkMail, endCall } from '../scheduler/scheduler.js';
import { limitWait } from '../scheduler/waits.js';
import type { Cell } from '../shared-memory/cells.js';
import { cellTable } from '../threads/tables.js';
import {
  appendCallerStack,
  captureOrigin,
  type Origin,
  rejectionWithAsyncStack,
} from './caller-stack.js';
import { blockInMode } from './nested-runs.js';
import { Kind } from './protocol.js';
import { isHolding, type Settleable, settleInOrder } from './reply-order.js';
import { type Destination, sendControl } from './sending.js';
import { issueTicket, timeoutError } from './tickets.js';
import { nextCallId, type Outcome, type Unanswered, unanswered } from './unanswered.js';

export interface CallSettings extends SendExtras {
  timeout?: number;
  signal?: AbortSignal;
  replyMode?: string;
}

export interface CallTarget extends Destination {
  /** How many more awaited calls capture their stack as they start, which takes microseconds. */
  stacksToCapture: number;
  /** Why no message there can be handled, if that is known. */
  obstacle?(): string | undefined;
  /** Called now and then for a call that has had no answer for a second. */
  hangs?(): void;
}

/** For a target's first calls, and again after each failure. */
export const STACKS_TO_CAPTURE = 8;
const CANCEL = new Address(Kind.cancel);

export class Call implements Unanswered, Wait, Settleable {
  readonly id: number;
  readonly target: CallTarget;
  readonly peer: Peer;
  readonly settings: CallSettings | undefined;
  isDone = false;
  outcome: Outcome | undefined = undefined;
  value: unknown = undefined;
  /** Set for an awaited call. */
  resolve: ((value: unknown) => void) | undefined = undefined;
  reject: ((error: unknown) => void) | undefined = undefined;
  origin: Origin | undefined = undefined;
  /** Set for a call with a timeout or a signal. */
  limits: { deadline: number; ticket?: Cell; callOff?: () => void } | undefined = undefined;
  blockedSince = -1;
  hangsAt: number | undefined = undefined;

  /** Sends the message, or throws. `awaitCall` or `blockOnCall` must follow at once. */
  constructor(
    target: CallTarget,
    values: readonly unknown[],
    settings: CallSettings | undefined,
    isAwaited: boolean,
  ) {
    this.id = nextCallId();
    this.target = target;
    this.peer = target.peer;
    this.settings = settings;
    const extras = settings && this.setLimits(settings);
    // First, so that a reply which comes before the send has returned has nobody to wake.
    beginCall(target.peer, isAwaited);
    try {
      target.send(this.id, values, extras);
    } catch (error) {
      this.end('abort', error, undefined);
      throw error;
    }
    unanswered.set(this.id, this);
  }

  get name(): string {
    return this.target.name;
  }

  get timeout(): number {
    return this.settings?.timeout ?? Infinity;
  }

  action(): string {
    return this.target.action();
  }

  /** Returns what must go with the message. */
  setLimits(settings: CallSettings): SendExtras {
    const { timeout, signal } = settings;
    if (timeout === undefined && signal === undefined) return settings;
    signal?.throwIfAborted();
    const note = { ...settings.note, deadline: now() + this.timeout };
    const ticket = note.deadline === Infinity ? undefined : issueTicket(note);
    this.limits = { deadline: note.deadline, ticket, callOff: undefined };
    return { ...settings, note };
  }

  /** Has Node's event loop end the call at `deadline`, and its signal end it on an abort. */
  enforceLimits(deadline: number): void {
    const { limits } = this;
    if (limits === undefined) return;
    limits.callOff = limitWait(deadline, this.settings?.signal, (isAbort) => {
      // A reply that came in time wins, though this thread was too busy to look.
      if (!isAbort) checkMail();
      if (this.isDone) return;
      if (isAbort) this.giveUp('abort', this.settings?.signal?.reason);
      else this.giveUp('error', this.timeoutError());
    });
  }

  timeoutError(): Error {
    return timeoutError('reply', this.timeout, this.target, this.limits?.ticket);
  }

  giveUp(outcome: Outcome, reason: unknown): void {
    if (this.isDone) return;
    sendControl(this.peer, CANCEL, this.id, [this.limits !== undefined]);
    this.end(outcome, reason, undefined);
  }

  end(outcome: Outcome, value: unknown, inbox: Inbox | undefined): void {
    this.isDone = true;
    this.outcome = outcome;
    this.value = value;
    unanswered.delete(this.id);
    endCall(this.peer);
    if (this.limits !== undefined) {
      this.limits.callOff?.();
      if (this.limits.ticket !== undefined) cellTable.free(this.limits.ticket);
    }
    if (this.resolve === undefined) return;
    if (outcome === 'result' && queuedCount === 0 && !isHolding) this.resolve(value);
    else if (outcome === 'abort') this.settle();
    else settleInOrder(this, inbox);
  }

  settle(): boolean {
    const { outcome, value, origin } = this;
    if (outcome === 'result') this.resolve?.(value);
    else if (outcome === 'abort') this.reject?.(value);
    else {
      this.target.stacksToCapture = STACKS_TO_CAPTURE;
      if (origin !== undefined) this.reject?.(appendCallerStack(value, origin));
      else this.resolve?.(rejectionWithAsyncStack(value));
      return origin !== undefined;
    }
    return true;
  }
}

/** Never throws: every failure is a rejection. */
export function callAsync(
  target: CallTarget,
  values: readonly unknown[],
  settings?: CallSettings,
): Promise<unknown> {
  try {
    return awaitCall(new Call(target, values, settings, true));
  } catch (error) {
    return Promise.reject(error);
  }
}

export function awaitCall(call: Call): Promise<unknown> {
  const promise = new Promise((resolve, reject) => {
    call.resolve = resolve;
    call.reject = reject;
  });
  if (call.target.stacksToCapture > 0) {
    call.target.stacksToCapture--;
    call.origin = captureOrigin();
  }
  if (call.limits !== undefined) call.enforceLimits(call.limits.deadline);
  return promise;
}

export function blockOnCall(call: Call): unknown {
  call.blockedSince = latestStamp;
  const deadline = call.limits?.deadline ?? Infinity;
  const replyMode = call.settings?.replyMode;
  try {
    if (replyMode === undefined) blockUntil(call, deadline);
    else {
      // Only a callout of the reply mode can abort a blocking call.
      call.enforceLimits(Infinity);
      blockInMode(call, deadline, replyMode);
    }
  } catch (error) {
    call.giveUp('error', error);
    throw error;
  }
  if (call.outcome === 'result') return call.value;
  if (call.outcome === 'error') throw appendCallerStack(call.value);
  if (!call.isDone) call.giveUp('error', call.timeoutError());
  throw call.value;
}
