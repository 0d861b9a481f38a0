// The consumer's side of a stream. stream-producer.ts has the protocol.
import { onAbort } from '../../base/abort.js';
import type { ThreadLoopError } from '../../base/errors.js';
import type { Inbox } from '../../links/inbox.js';
import { queuedCount } from '../../links/mailbox.js';
import type { Received } from '../../links/message.js';
import type { Peer } from '../../links/peer.js';
import { Address, type Note } from '../../links/wire.js';
import { latestStamp } from '../../loop/stamp.js';
import { now, setImmediate } from '../../node/clock.js';
import type { Wait } from '../../scheduler/blocking.js';
import { beginCall, checkMail, endCall, noteWorkElsewhere } from '../../scheduler/scheduler.js';
import { limitWait } from '../../scheduler/waits.js';
import type { Cell } from '../../shared-memory/cells.js';
import { nap } from '../../shared-memory/wake-word.js';
import { cellTable } from '../../threads/tables.js';
import { appendCallerStack } from '../caller-stack.js';
import type { CallSettings, CallTarget } from '../calls.js';
import { blockInMode } from '../nested-runs.js';
import { Kind } from '../protocol.js';
import { isHolding, type Settleable, settleInOrder } from '../reply-order.js';
import { sendControl } from '../sending.js';
import { issueTicket, timeoutError } from '../tickets.js';
import { nextCallId, type Outcome, type Unanswered, unanswered } from '../unanswered.js';

const PROGRESS = new Address(Kind.streamProgress);
const CANCEL = new Address(Kind.cancel);
/** Items that come at least this often are left to gather, for a fraction of the producer's window. */
const QUICK_ITEM_MS = 0.01;
const GATHER_MS = 0.15;
const DONE = { done: true, value: undefined } as const;
/** How long items that have come already may keep Node's event loop from turning. */
const SLICE_MS = 5;

/** Stands among the items where the producer wants to hear how far the consumer has come. */
class Mark {
  readonly size: unknown;

  constructor(size: unknown) {
    this.size = size;
  }
}

interface Waiter {
  resolve(result: IteratorResult<unknown>): void;
  reject(error: unknown): void;
}

/** Only a wait for an item counts as an unanswered call. A stream that nobody reads keeps nothing alive. */
export class StreamConsumer implements Unanswered, Wait, Settleable {
  readonly target: CallTarget;
  readonly peer: Peer;
  blockedSince = -1;
  hangsAt: number | undefined = Infinity;
  readonly #id = nextCallId();
  readonly #settings: CallSettings;
  #items: unknown[] = [];
  #head = 0;
  /** When it last had to wait for an item, and how many have come since. */
  #ranDryAt = 0;
  #arrivals = 0;
  /** What follows the items, once that is known. An error is thrown once. */
  #ending: { error?: unknown } | undefined = undefined;
  /** The calls of `next` that wait, oldest first. */
  readonly #waiters: Waiter[] = [];
  #stopTimer: (() => void) | undefined = undefined;
  #stopListening: (() => void) | undefined = undefined;
  #ticket: Cell | undefined = undefined;
  #sliceEnd = now() + SLICE_MS;
  /** Whether the producer's thread is closing, and has asked if anyone still reads. */
  #isProbed = false;

  constructor(target: CallTarget, settings: CallSettings = {}) {
    this.target = target;
    this.peer = target.peer;
    this.#settings = settings;
  }

  get name(): string {
    return this.target.name;
  }

  get timeout(): number {
    return this.#settings.timeout ?? Infinity;
  }

  /** Whether `next` would not wait. */
  get isDone(): boolean {
    return this.#head < this.#items.length || this.#ending !== undefined;
  }

  action(): string {
    return this.target.action();
  }

  /** Sends the call, or throws. */
  open(args: readonly unknown[]): void {
    const { signal, note: terms } = this.#settings;
    signal?.throwIfAborted();
    const note: Note = { ...terms, deadline: Infinity, isStream: true };
    if (this.timeout !== Infinity) this.#ticket = issueTicket(note);
    try {
      this.target.send(this.#id, args, { note });
    } catch (error) {
      this.#close({});
      throw error;
    }
    unanswered.set(this.#id, this);
    noteWorkElsewhere();
    this.#stopListening = signal && onAbort(signal, () => this.stop({ error: signal.reason }));
  }

  next(): Promise<IteratorResult<unknown>> {
    if (this.#isProbed) this.#answerProbe();
    const isFirst = this.#waiters.length === 0;
    const hasItem = this.#head < this.#items.length;
    if (isFirst && hasItem && now() < this.#sliceEnd) return Promise.resolve(this.#take());
    return new Promise((resolve, reject) => {
      if (isFirst && !hasItem && this.isDone) resolve(this.#take());
      else if (this.#waiters.push({ resolve, reject }) === 1) {
        beginCall(this.target.peer, true);
        if (hasItem) setImmediate(() => this.#startSlice());
        else {
          this.#letItemsGather();
          this.#startWait();
        }
      }
    });
  }

  nextSync(): IteratorResult<unknown> {
    if (this.#isProbed) this.#answerProbe();
    // Another thread's signal calls no listener while this one blocks, unless it is read.
    const { signal } = this.#settings;
    if (this.#stopListening !== undefined && signal?.aborted) this.stop({ error: signal.reason });
    if (this.isDone) return this.#take();
    beginCall(this.target.peer, false);
    this.#letItemsGather();
    this.blockedSince = latestStamp;
    this.hangsAt = undefined;
    try {
      const isInTime = blockInMode(this, now() + this.timeout, this.#settings.replyMode);
      if (!isInTime) this.stop({ error: this.#timeoutError() });
    } catch (error) {
      this.stop({ error });
    } finally {
      this.blockedSince = -1;
      this.hangsAt = Infinity;
      endCall(this.peer);
    }
    return this.#take();
  }

  /** Ends it from this side, and drops the items that have come. */
  stop(ending: { error?: unknown } = {}): IteratorResult<unknown> {
    if (unanswered.get(this.#id) === this) sendControl(this.peer, CANCEL, this.#id, [true]);
    this.#items = [];
    this.#head = 0;
    this.#ignoreSignal();
    this.#close(ending);
    this.settle();
    return DONE;
  }

  /** Takes an item or a mark from the producer. */
  receive(item: unknown, inbox: Inbox): void {
    this.#items.push(item);
    this.#arrivals++;
    if (item instanceof Mark) this.#passMarks();
    else if (this.#waiters.length === 0) return;
    else if (queuedCount === 0 && !isHolding) this.settle();
    else settleInOrder(this, inbox);
  }

  probe(): void {
    this.#isProbed = true;
    if (this.#waiters.length > 0 || this.blockedSince >= 0) this.#answerProbe();
  }

  /** A result is the reply to the call, which says only that the stream is open. */
  end(outcome: Outcome, value: unknown, inbox: Inbox | undefined): void {
    if (outcome !== 'result') this.finish({ error: appendCallerStack(value) }, inbox);
  }

  finish(ending: { error?: unknown }, inbox: Inbox | undefined): void {
    this.#close(ending);
    if (this.#waiters.length > 0) settleInOrder(this, inbox);
  }

  /** Answers the waiters for which there is something. */
  settle(): true {
    const waiters = this.#waiters;
    if (waiters.length === 0 || !this.isDone) return true;
    while (waiters.length > 0 && this.isDone) {
      const waiter = waiters.shift() as Waiter;
      try {
        waiter.resolve(this.#take());
      } catch (error) {
        waiter.reject(error);
      }
    }
    this.#stopTimer?.();
    if (waiters.length === 0) endCall(this.peer);
    else this.#startWait();
    return true;
  }

  #answerProbe(): void {
    this.#isProbed = false;
    sendControl(this.peer, PROGRESS, this.#id, []);
  }

  #ignoreSignal(): void {
    this.#stopListening?.();
    this.#stopListening = undefined;
  }

  #startSlice(): void {
    this.#sliceEnd = now() + SLICE_MS;
    this.settle();
  }

  #startWait(): void {
    if (this.#settings.timeout === undefined) return;
    const [waiter] = this.#waiters;
    this.#stopTimer = limitWait(now() + this.timeout, undefined, () => {
      // An item that came in time wins, though this thread was too busy to look.
      checkMail();
      if (this.#waiters[0] === waiter && !this.isDone) this.stop({ error: this.#timeoutError() });
    });
  }

  #timeoutError(): ThreadLoopError {
    return timeoutError('item', this.timeout, this.target, this.#ticket);
  }

  /** Call it only if `isDone`. */
  #take(): IteratorResult<unknown> {
    if (this.#head < this.#items.length) {
      const value = this.#items[this.#head];
      this.#items[this.#head++] = undefined;
      this.#passMarks();
      return { done: false, value };
    }
    const ending = this.#ending as { error?: unknown };
    this.#ending = {};
    this.#ignoreSignal();
    if ('error' in ending) throw ending.error;
    return DONE;
  }

  /** A reader that waited for each item of a quick stream would fill a core, and slow its writer too. */
  #letItemsGather(): void {
    const time = now();
    if (time - this.#ranDryAt < this.#arrivals * QUICK_ITEM_MS) nap(GATHER_MS);
    this.#ranDryAt = time;
    this.#arrivals = 0;
  }

  #passMarks(): void {
    while (this.#head < this.#items.length) {
      const mark = this.#items[this.#head];
      if (!(mark instanceof Mark)) return;
      if (this.#ending === undefined) sendControl(this.peer, PROGRESS, this.#id, [mark.size]);
      this.#items = this.#items.slice(this.#head + 1);
      this.#head = 0;
    }
  }

  #close(ending: { error?: unknown }): void {
    this.#ending = ending;
    if (unanswered.get(this.#id) === this) unanswered.delete(this.#id);
    if (this.#ticket !== undefined) cellTable.free(this.#ticket);
    this.#ticket = undefined;
  }
}

const consumerOf = ({ id }: Received): StreamConsumer | undefined =>
  unanswered.get(id) as StreamConsumer | undefined;

export function receiveStreamItem(record: Received): void {
  const { inbox, id, values, note } = record;
  if (note === undefined) consumerOf(record)?.receive(values[0], inbox);
  else {
    sendControl(inbox.peer, CANCEL, id, [true]);
    consumerOf(record)?.end('error', note.failure, inbox);
  }
}

export function receiveStreamMark(record: Received): void {
  consumerOf(record)?.receive(new Mark(record.values[0]), record.inbox);
}

export function receiveStreamProbe(record: Received): void {
  consumerOf(record)?.probe();
}

export function receiveStreamEnd(record: Received): void {
  consumerOf(record)?.finish({}, record.inbox);
}
