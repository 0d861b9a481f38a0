// The caller's side of a call or a request: from the send to the one outcome that it gets.
import { now } from '../base/platform.js';
import { latestStamp } from '../loop/stamp.js';
import { hooks } from '../threads/hooks.js';
import { type Inbox, record, recordHandlers } from '../threads/inbox.js';
import type { SendExtras } from '../threads/outbox.js';
import type { Peer } from '../threads/peer.js';
import { checkMail, requestTurn } from '../threads/pump.js';
import { depend } from '../threads/vigil.js';
import { limitWait, timeoutError, type Wait } from '../threads/waiting.js';
import { Address } from '../threads/wire.js';
import { work } from '../threads/work.js';
import {
  appendCallerStack,
  captureOrigin,
  type Origin,
  rejectionWithAsyncStack,
} from './caller-stack.js';
import { blockInMode } from './nested-runs.js';
import { Kind } from './protocol.js';
import { type Settleable, settleInOrder } from './reply-order.js';
import { type Destination, sendControl } from './sending.js';
import { reportStandOff } from './stand-off.js';
import { Unanswered } from './unanswered.js';

export interface CallOptions extends SendExtras {
  timeout?: number;
  signal?: AbortSignal;
  replyMode?: string;
}

export interface Callable extends Destination {
  /** How many more awaited calls capture their stack as they start, which takes microseconds. */
  stacksToCapture: number;
}

/** For a destination's first calls, and again after each failure. */
export const STACKS_TO_CAPTURE = 8;
const STAND_OFF_MS = 1000;
const CANCEL = new Address(Kind.cancel);

const unanswered = new Unanswered<Call>();

type Outcome = 'none' | 'result' | 'error' | 'abort';

export class Call implements Wait, Settleable {
  readonly id: number = unanswered.nextId();
  readonly destination: Callable;
  readonly options: CallOptions | undefined;
  outcome: Outcome = 'none';
  value: unknown = undefined;
  /** Set for an awaited call. */
  resolve: ((value: unknown) => void) | undefined = undefined;
  reject: ((error: unknown) => void) | undefined = undefined;
  origin: Origin | undefined = undefined;
  callOff: (() => void) | undefined = undefined;
  deadline = Infinity;
  /** For a blocking call: the stamp at which it began, and when to look for a stand-off. */
  blockedSince = 0;
  #standOffTime = 0;

  constructor(destination: Callable, options: CallOptions | undefined) {
    this.destination = destination;
    this.options = options;
  }

  get peer(): Peer {
    return this.destination.peer;
  }

  get name(): string {
    return this.destination.name;
  }

  get timeout(): number {
    return this.options?.timeout ?? Infinity;
  }

  get isDone(): boolean {
    return this.outcome !== 'none';
  }

  #isLimited(): boolean {
    return this.options?.timeout !== undefined || this.options?.signal !== undefined;
  }

  action(): string {
    return this.destination.action();
  }

  send(values: readonly unknown[]): void {
    const { options } = this;
    let extras: SendExtras | undefined = options;
    if (options !== undefined && this.#isLimited()) {
      options.signal?.throwIfAborted();
      this.deadline = now() + this.timeout;
      extras = { ...options, note: { ...options.note, deadline: this.deadline } };
    }
    // First, so that a reply which comes before the send has returned has nobody to wake.
    requestTurn();
    this.destination.send(this.id, values, extras);
    unanswered.add(this);
    work.calls++;
    depend(this.peer, 1);
  }

  limit(deadline: number): void {
    const signal = this.options?.signal;
    if (deadline === Infinity && signal === undefined) return;
    this.callOff = limitWait(this, deadline, signal, (reason, isAbort) => {
      // A reply that came in time wins, though this thread was too busy to look.
      if (!isAbort) checkMail();
      this.giveUp(isAbort ? 'abort' : 'error', reason);
    });
  }

  giveUp(outcome: Outcome, reason: unknown): void {
    if (this.isDone) return;
    sendControl(this.peer, CANCEL, this.id, [this.#isLimited()]);
    this.end(outcome, reason, undefined);
  }

  end(outcome: Outcome, value: unknown, inbox: Inbox | undefined): void {
    this.outcome = outcome;
    this.value = value;
    unanswered.delete(this);
    work.calls--;
    depend(this.peer, -1);
    this.callOff?.();
    if (this.resolve === undefined) return;
    if (outcome === 'abort') this.settle();
    else settleInOrder(this, inbox);
    if (inbox === undefined) requestTurn();
  }

  settle(): boolean {
    const { outcome, value, origin } = this;
    if (outcome === 'result') this.resolve?.(value);
    else if (outcome === 'abort') this.reject?.(value);
    else {
      this.destination.stacksToCapture = STACKS_TO_CAPTURE;
      if (origin !== undefined) this.reject?.(appendCallerStack(value, origin));
      else this.resolve?.(rejectionWithAsyncStack(value));
      return origin !== undefined;
    }
    return true;
  }

  willSleep(): void {
    const time = now();
    this.#standOffTime ||= time + STAND_OFF_MS;
    if (time < this.#standOffTime) return;
    if (reportStandOff(this.destination, this.blockedSince)) this.#standOffTime = Infinity;
  }
}

/** Sends the message, or throws. `awaitCall` or `blockOnCall` must follow at once. */
export function startCall(
  destination: Callable,
  values: readonly unknown[],
  options?: CallOptions,
): Call {
  const call = new Call(destination, options);
  call.send(values);
  return call;
}

export function awaitCall(call: Call): Promise<unknown> {
  const promise = new Promise((resolve, reject) => {
    call.resolve = resolve;
    call.reject = reject;
  });
  if (call.destination.stacksToCapture > 0) {
    call.destination.stacksToCapture--;
    call.origin = captureOrigin();
  }
  call.limit(call.deadline);
  return promise;
}

/** Never throws: every failure is a rejection. */
export function callAsync(
  destination: Callable,
  values: readonly unknown[],
  options?: CallOptions,
): Promise<unknown> {
  try {
    return awaitCall(startCall(destination, values, options));
  } catch (error) {
    return Promise.reject(error);
  }
}

export function blockOnCall(call: Call): unknown {
  call.blockedSince = latestStamp();
  try {
    const replyMode = call.options?.replyMode;
    // Only a callout of the reply mode can abort a blocking call.
    if (replyMode !== undefined) call.limit(Infinity);
    blockInMode(call, call.deadline, replyMode);
  } catch (error) {
    call.giveUp('error', error);
    throw error;
  }
  if (call.outcome === 'result') return call.value;
  if (call.outcome === 'abort') throw call.value;
  if (call.outcome === 'error') throw appendCallerStack(call.value);
  call.giveUp('error', timeoutError(call));
  throw call.value;
}

function receiveOutcome(inbox: Inbox, outcome: Outcome): void {
  const call = unanswered.get(record.id);
  if (record.failure !== undefined) call?.end('error', record.failure, inbox);
  else call?.end(outcome, record.values[0], inbox);
}

recordHandlers[Kind.reply] = (inbox) => receiveOutcome(inbox, 'result');
recordHandlers[Kind.failure] = (inbox) => receiveOutcome(inbox, 'error');

hooks.peerEnded.push((peer) => {
  if (peer.dependents === 0) return;
  for (const call of unanswered.list()) {
    if (call.peer !== peer || call.isDone) continue;
    call.end('error', peer.exitedError(call.action()), undefined);
  }
});
