// The consumer's side of a stream: a call whose items come before its reply. stream-producer.ts has
// the protocol.
import { type Inbox, poller, totals } from '../../links/inbox.js';
import type { Received } from '../../links/message.js';
import { Address, IS_CANCELLABLE, type Terms } from '../../links/wire.js';
import { latestStamp } from '../../loop/stamp.js';
import { scheduler } from '../../scheduler/scheduler.js';
import { Call, type CallSettings, callFor, type Outcome } from '../call.js';
import { appendCallerStack } from '../caller-stack.js';
import { Kind } from '../protocol.js';
import { replyOrder } from '../reply-order.js';
import { sendControl } from '../sending.js';
import type { Target } from '../target.js';
import type { Interruption } from '../wait.js';

const PROGRESS = new Address(Kind.streamProgress);
const DONE = { done: true, value: undefined } as const;
/** The reason of a stream that its consumer has simply finished with. */
const NO_ERROR = Symbol('no error');

/** A marker in the queue of items. When the consumer reaches it, it tells the producer to send more. */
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

/** Only while it waits for an item does it count as a wait. A stream that nobody reads keeps nothing alive. */
export class StreamConsumer extends Call {
  #items: unknown[] = [];
  #head = 0;
  /** What follows the items, once the call has ended. It is thrown once. */
  #error: unknown = NO_ERROR;
  /** The calls of `next` that wait, oldest first. */
  readonly #waiters: Waiter[] = [];
  /** Set while items that have come wait for Node's event loop to go round. */
  #isYielding = false;
  /** Whether the producer's thread is closing, and has asked if anyone still reads. */
  #isProbed = false;

  constructor(target: Target, args: readonly unknown[], settings: CallSettings) {
    const note = { ...settings.extras?.note, isStream: true };
    super(target, args, { ...settings, extras: { note } });
    this.flags = IS_CANCELLABLE;
    this.hangsAt = Infinity;
  }

  /** Whether `next` would not wait. */
  override get isDone(): boolean {
    return this.#head < this.#items.length || this.outcome !== undefined;
  }

  /** Hands it to its target, or throws. */
  open(): this {
    const { signal } = this.limits;
    try {
      if (signal !== undefined) this.listen(signal, true);
      this.target.submit(this);
    } catch (error) {
      this.stop(error);
      throw error;
    }
    scheduler.noteWorkElsewhere();
    return this;
  }

  next(): Promise<IteratorResult<unknown>> {
    if (this.#isProbed) this.#answerProbe();
    const isFirst = this.#waiters.length === 0;
    const hasItem = this.#head < this.#items.length;
    if (isFirst && hasItem && !scheduler.slice.isOver()) return Promise.resolve(this.#take());
    return new Promise((resolve, reject) => {
      if (isFirst && !hasItem && this.isDone) resolve(this.#take());
      else if (this.#waiters.push({ resolve, reject }) === 1) {
        this.#beginWait(true);
        if (hasItem) this.#yield();
      }
    });
  }

  nextSync(): IteratorResult<unknown> {
    if (this.#isProbed) this.#answerProbe();
    // Another thread's signal calls no listener while this one blocks, unless it is read.
    const { signal } = this.limits;
    if (this.stopListening !== undefined && signal?.aborted) this.stop(signal.reason);
    if (this.isDone) return this.#take();
    this.#beginWait(false);
    this.blockedSince = latestStamp;
    this.hangsAt = undefined;
    try {
      this.target.block(this);
    } catch (error) {
      this.stop(error);
    } finally {
      this.blockedSince = -1;
      this.hangsAt = Infinity;
      this.finish();
    }
    return this.#take();
  }

  /** Ends it from this side, and drops the items that have come. */
  stop(error: unknown = NO_ERROR): IteratorResult<unknown> {
    this.giveUp('abort', error);
    return DONE;
  }

  override giveUp(why: Interruption, error: unknown): void {
    this.#items = [];
    this.#head = 0;
    this.#ignoreSignal();
    super.giveUp(why, error);
    // The producer may have finished already.
    this.#error = error;
    this.#isYielding = false;
    this.settle();
  }

  /** Takes an item or a mark from the producer. */
  receive(item: unknown, inbox: Inbox): void {
    this.#items.push(item);
    if (item instanceof Mark) this.#passMarks();
    else if (this.#waiters.length === 0 || this.#isYielding) return;
    else if (totals.queued === 0 && !replyOrder.isHolding) this.settle();
    else replyOrder.settle(this, inbox);
  }

  /** For an item that could not be rebuilt. Those before it are kept. */
  failAfterItems(error: unknown): void {
    super.giveUp('error', error);
  }

  probe(): void {
    this.#isProbed = true;
    if (this.counted !== undefined) this.#answerProbe();
  }

  /** Answers the waiters for which there is something. */
  override settle(): true {
    const waiters = this.#waiters;
    if (waiters.length === 0 || !this.isDone || this.#isYielding) return true;
    while (waiters.length > 0 && this.isDone) {
      const waiter = waiters.shift() as Waiter;
      try {
        waiter.resolve(this.#take());
      } catch (error) {
        waiter.reject(error);
      }
    }
    this.finish();
    if (waiters.length > 0) this.#beginWait(true);
    return true;
  }

  override end(outcome: Outcome, value: unknown, inbox: Inbox | undefined): void {
    if (this.outcome !== undefined) return;
    // An abort still counts until the last item has been taken.
    const { stopListening } = this;
    this.stopListening = undefined;
    super.end(outcome, value, inbox);
    this.stopListening = stopListening;
    if (outcome === 'error' || outcome === 'exit') this.#error = appendCallerStack(value);
    else if (outcome !== 'result') this.#error = value;
    if (this.#waiters.length > 0 && outcome !== 'abort') replyOrder.settle(this, inbox);
  }

  /** Its timeout is for each item, and so is no business of the producer's. */
  protected override terms(): Terms {
    return { ...super.terms(), deadline: Infinity };
  }

  protected override timeoutError(): Error {
    return super.timeoutError('item');
  }

  #beginWait(isAwaited: boolean): void {
    this.begin('call', isAwaited);
    const inbox = this.peer?.inbox;
    if (inbox?.isPolled === false) poller.expect(inbox);
  }

  #yield(): void {
    this.#isYielding = true;
    scheduler.afterEventLoop(() => {
      this.#isYielding = false;
      this.settle();
    });
  }

  #answerProbe(): void {
    this.#isProbed = false;
    this.#tellProducer([]);
  }

  #tellProducer(values: unknown[]): void {
    if (this.peer !== undefined && this.outcome === undefined) {
      sendControl(this.peer, PROGRESS, this.id, values);
    }
  }

  #ignoreSignal(): void {
    this.stopListening?.();
    this.stopListening = undefined;
  }

  /** Call it only if `isDone`. */
  #take(): IteratorResult<unknown> {
    if (this.#head < this.#items.length) {
      const value = this.#items[this.#head];
      this.#items[this.#head++] = undefined;
      this.#passMarks();
      return { done: false, value };
    }
    const error = this.#error;
    this.#error = NO_ERROR;
    this.#ignoreSignal();
    if (error !== NO_ERROR) throw error;
    return DONE;
  }

  #passMarks(): void {
    while (this.#head < this.#items.length) {
      const mark = this.#items[this.#head];
      if (!(mark instanceof Mark)) return;
      this.#tellProducer([mark.size]);
      this.#items = this.#items.slice(this.#head + 1);
      this.#head = 0;
    }
  }
}

const consumerOf = (record: Received): StreamConsumer | undefined =>
  callFor(record) as StreamConsumer | undefined;

export function receiveStreamItem(record: Received): void {
  const { inbox, values, note } = record;
  if (note === undefined) consumerOf(record)?.receive(values[0], inbox);
  else consumerOf(record)?.failAfterItems(note.failure);
}

export function receiveStreamMark(record: Received): void {
  consumerOf(record)?.receive(new Mark(record.values[0]), record.inbox);
}

export function receiveStreamProbe(record: Received): void {
  consumerOf(record)?.probe();
}
