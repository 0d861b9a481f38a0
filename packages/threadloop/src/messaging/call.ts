// The caller's side of one message that wants an answer: from the copy of its arguments to its one
// outcome. It can exist before it has a receiver, and be withdrawn until it starts.
//
// A call that can be given up carries a *ticket*: a cell, which only one thread can be the first to
// invalidate. The receiver tries as it starts the call, and the caller as it gives up or withdraws it.
// So the caller knows for sure whether the call ran, and whether it is safe to send again.
import { ThreadLoopError } from '../base/errors.js';
import { explainFailure } from '../codec/encoder.js';
import { type Holder, Parcel } from '../codec/parcel.js';
import { type Inbox, poller, totals } from '../links/inbox.js';
import type { Received } from '../links/message.js';
import type { SendExtras } from '../links/outbox.js';
import type { Dependent, Peer } from '../links/peer.js';
import { Address, IS_CANCELLABLE, NO_TICKET, type Terms } from '../links/wire.js';
import { latestStamp } from '../loop/stamp.js';
import type { Cell } from '../shared-memory/cells.js';
import { ownSlot } from '../threads/own-slot.js';
import { cellTable, hasEnded } from '../threads/tables.js';
import {
  appendCallerStack,
  captureOrigin,
  type Origin,
  rejectionWithAsyncStack,
} from './caller-stack.js';
import { contexts } from './propagation.js';
import { Kind } from './protocol.js';
import { replyOrder, type Settleable } from './reply-order.js';
import { sendControl } from './sending.js';
import { type Destination, STACKS_TO_CAPTURE, type Target } from './target.js';
import { type Interruption, type Limits, Wait } from './wait.js';

export interface CallSettings extends Limits {
  /** What few messages have: modes, a list of what to move, and the like. */
  extras?: SendExtras;
}

export type Outcome = 'result' | 'exit' | Interruption;
export type Stage = NonNullable<ThreadLoopError['stage']>;

/** Whoever holds a call back, or may send it elsewhere. It is told as mail is read. */
export interface Tracker {
  /** What an error says of a call that it has not sent. */
  readonly stage: Stage;
  /** The call has its outcome, which came through `inbox` if it is a reply. */
  didEnd(call: Call, inbox: Inbox | undefined): void;
  /** Its thread has ended. True if the tracker has withdrawn the call, to send it again. */
  takeBack?(call: Call): boolean;
  /** The thread that must go on for the call to end, if there is just one. */
  blocker?(call: Call): Peer | undefined;
}

export const NO_SETTINGS: CallSettings = {
  timeout: undefined,
  signal: undefined,
  replyMode: undefined,
  extras: undefined,
};

const CANCEL = new Address(Kind.cancel);
const MAX_ID = 2 ** 30 - 1;
const NO_VALUES: readonly unknown[] = [];

export class Call extends Wait<CallSettings> implements Settleable, Dependent {
  readonly target: Target;
  /** Where it has been sent, and its id there. */
  destination: Destination | undefined = undefined;
  id = 0;
  /** Those of its terms: see links/wire.ts. */
  flags: number;
  ticket: Cell | undefined = undefined;
  tracker: Tracker | undefined = undefined;
  /** Set once it is held. */
  parcel: Parcel | undefined = undefined;
  outcome: Outcome | undefined = undefined;
  value: unknown = undefined;
  /** Set once it has failed: how far it had come. */
  stage: Stage | undefined = undefined;
  /** While the thread is blocked on it: the stamp at which that began. Else -1. */
  blockedSince = -1;
  /** Once it has been seen to last: when it counts as hanging. */
  hangsAt: number | undefined = undefined;
  resolve: ((value: unknown) => void) | undefined = undefined;
  reject: ((error: unknown) => void) | undefined = undefined;
  private values: readonly unknown[];
  private origin: Origin | undefined = undefined;

  constructor(target: Target, values: readonly unknown[], settings: CallSettings) {
    super(settings);
    this.target = target;
    this.values = values;
    this.flags = (settings.timeout ?? settings.signal) === undefined ? 0 : IS_CANCELLABLE;
  }

  get name(): string {
    return this.target.name;
  }

  get isDone(): boolean {
    return this.outcome !== undefined;
  }

  /** Whether it has started. Without a ticket, a call that has been sent may have. */
  get hasStarted(): boolean {
    if (this.stage !== undefined) return this.stage === 'running';
    return this.destination !== undefined && this.ticket?.isValid !== true;
  }

  action(): string {
    return (this.destination ?? this.target).action();
  }

  // ── The way out ──

  /** Hands it to its target, or throws. `promise` or `resultSync` must follow at once. */
  start(isAwaited: boolean): this {
    const { signal } = this.limits;
    try {
      if (signal !== undefined) this.listen(signal, isAwaited);
      // First, so that a reply which comes before the send has returned has nobody to wake.
      this.begin('call', isAwaited);
      this.target.submit(this);
    } catch (error) {
      this.end('abort', error, undefined);
      throw error;
    }
    return this;
  }

  /** For a target that has no receiver for it yet: copies its arguments and contexts now, or throws. */
  hold(holder: Holder): Parcel {
    try {
      this.parcel ??= new Parcel(this.values, this.limits.extras, contexts.capture(), holder);
    } catch (thrown) {
      throw explainFailure(thrown, `Cannot ${this.target.action()}`, 'args');
    }
    this.values = NO_VALUES;
    return this.parcel;
  }

  /** If it throws, the call has not been sent and can go elsewhere. */
  sendTo(destination: Destination): void {
    const { peer } = destination;
    this.destination = destination;
    this.peer = peer;
    do this.id = peer.lastCallId = (peer.lastCallId % MAX_ID) + 1;
    while (peer.calls.has(this.id));
    if (this.counted !== undefined) {
      peer.dependents++;
      if (peer.inbox?.isPolled === false) poller.expect(peer.inbox);
    }
    try {
      const hasTerms = this.flags !== 0 || this.parcel !== undefined;
      destination.send(
        this.id,
        this.values,
        this.limits.extras,
        hasTerms ? this.terms() : undefined,
      );
    } catch (error) {
      // A thread that is being terminated may have started what it seemed to refuse.
      if (this.ticket?.invalidate() !== false) {
        this.detach();
        throw error;
      }
    }
    this.values = NO_VALUES;
    // A getter among the arguments can have aborted it.
    if (this.outcome === undefined) peer.calls.set(this.id, this);
    else this.cancel();
  }

  /** Takes it back from its receiver, unless it has started. It can then be sent again. */
  withdraw(): boolean {
    if (this.ticket?.invalidate() !== true) return false;
    this.cancel();
    this.detach();
    return true;
  }

  protected terms(): Terms {
    // If all cells are in use it has no ticket, and counts as started from the moment that it is sent.
    if (this.flags & IS_CANCELLABLE) this.ticket = cellTable.allocateBare(ownSlot.key, hasEnded);
    return {
      deadline: this.deadline,
      ticket: this.ticket?.index ?? NO_TICKET,
      ticketSerial: this.ticket?.serial ?? 0,
      flags: this.flags,
      context: undefined,
      parcel: this.parcel,
    };
  }

  private cancel(): void {
    const isCancellable = (this.flags & IS_CANCELLABLE) !== 0;
    if (this.peer !== undefined) sendControl(this.peer, CANCEL, this.id, [isCancellable]);
  }

  private detach(): void {
    const peer = this.peer as Peer;
    peer.calls.delete(this.id);
    if (this.counted !== undefined) peer.dependents--;
    if (this.ticket !== undefined) cellTable.free(this.ticket);
    this.destination = this.peer = this.ticket = undefined;
  }

  // ── The outcome ──

  /** Fails it from this side, and tells its receiver. */
  giveUp(why: Interruption, error: unknown): void {
    if (this.outcome !== undefined) return;
    this.settleStage();
    this.cancel();
    this.end(why, error, undefined);
  }

  peerDidEnd(): void {
    if (this.tracker?.takeBack?.(this)) return;
    this.end('exit', (this.peer as Peer).exitedError(this.action()), undefined);
  }

  /** `inbox` is where a reply has come from. */
  end(outcome: Outcome, value: unknown, inbox: Inbox | undefined): void {
    if (this.outcome !== undefined) return;
    this.outcome = outcome;
    this.value = value;
    this.peer?.calls.delete(this.id);
    if (outcome !== 'result') this.settleStage();
    this.tracker?.didEnd(this, inbox);
    if (this.ticket !== undefined) cellTable.free(this.ticket);
    this.ticket = this.parcel = undefined;
    this.stopListening?.();
    this.finish();
    if (this.resolve === undefined) return;
    if (outcome === 'result' && totals.queued === 0 && !replyOrder.isHolding) {
      this.resolve(value);
    } else if (outcome === 'abort') this.settle();
    else replyOrder.settle(this, inbox);
  }

  /** Keeps it from starting, if it has not, and says how far it has come. */
  private settleStage(): Stage {
    if (this.destination === undefined) this.stage ??= this.tracker?.stage ?? 'unsent';
    this.stage ??= this.ticket?.invalidate() ? 'queued' : 'running';
    return this.stage;
  }

  /** `what` is what did not come. */
  protected override timeoutError(what = 'reply'): Error {
    const stage = this.settleStage();
    const advice =
      (this.destination ?? this.target).obstacle() ??
      'Allow more time, or see whether that thread is busy or running another mode.';
    // A port that leads out of the process only passes its messages on.
    const progress = this.destination?.address.isPortable
      ? 'It had been passed on and may be running'
      : 'It was already running and may yet finish';
    const fate = {
      unsent: `It was never sent, so it is safe to send again. ${advice}`,
      queued: `It was still queued and will never run, so it is safe to send again. ${advice}`,
      running: `${progress}, so sending it again could run it twice. Allow more time.`,
    }[stage];
    const message = `No ${what} came within ${this.limits.timeout} ms, after an attempt to ${this.action()}. ${fate}`;
    return Object.assign(new ThreadLoopError('ERR_TIMEOUT', message), { stage });
  }

  // ── The caller ──

  promise(): Promise<unknown> {
    const promise = new Promise((resolve, reject) => {
      this.resolve = resolve;
      this.reject = reject;
    });
    if (this.target.stacksToCapture > 0) {
      this.target.stacksToCapture--;
      this.origin = captureOrigin();
    }
    if (this.outcome !== undefined) this.settle();
    return promise;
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

  resultSync(): unknown {
    this.blockedSince = latestStamp;
    this.target.block(this);
    if (this.outcome === 'result') return this.value;
    throw this.outcome === 'abort' ? this.value : appendCallerStack(this.value);
  }

  override blocker(): Peer | undefined {
    return this.tracker?.blocker === undefined ? this.peer : this.tracker.blocker(this);
  }

  /** A call that its receiver has taken up was made before the one that closed the cycle. */
  override predatesCycle(): boolean {
    const outbox = this.peer?.outbox;
    return outbox?.counters.queued(outbox.position) === 0;
  }
}

/** The call that a record answers, unless that has ended. */
export function callFor({ inbox, id }: Received): Call | undefined {
  return inbox.peer.calls.get(id) as Call | undefined;
}

export function receiveReply({ inbox, id, values, note }: Received): void {
  const call = inbox.peer.calls.get(id) as Call | undefined;
  if (note === undefined) call?.end('result', values[0], inbox);
  else call?.end('error', note.failure, inbox);
}

export function receiveFailure(record: Received): void {
  const { inbox, values, note } = record;
  callFor(record)?.end('error', note === undefined ? values[0] : note.failure, inbox);
}
