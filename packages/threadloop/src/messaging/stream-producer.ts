// The producer's side of a stream.
//
// Each item is a record, sent as soon as it is made. Now and then a *mark* follows, with the size of
// all so far, and the consumer sends that back as it gets there. The producer stops once it is a
// window ahead of the last mark to come back.
//
// It works in *steps*, each of which is queued as a perform from the consumer. So a stream keeps to
// its modes, and takes turns with the thread's other calls.
import { type AsyncContext, captureContext } from '../base/async-context.js';
import { quote, summarize } from '../base/errors.js';
import { now, setImmediate } from '../base/platform.js';
import { isClosing } from '../lifecycle/closing.js';
import type { Link } from '../links/link.js';
import type { Handler, Message, Received } from '../links/message.js';
import { Address } from '../links/wire.js';
import { COMMON_ONLY } from '../loop/mode.js';
import { countUnsettled, ownLoop } from '../scheduler/scheduler.js';
import { warn } from '../threads/output.js';
import { self } from '../threads/peer.js';
import { cancelCall, endHandling, sendOutcome, whileHandling } from './answers.js';
import { notePromiseUnderBlockingRun } from './frozen-promises.js';
import { type ItemSource, isThenable, sourceOf } from './item-sources.js';
import { performs } from './performs.js';
import { Kind } from './protocol.js';
import { sendControl } from './sending.js';
import { watch } from './watches.js';

/** In words. */
const WINDOW = (256 * 1024) / 4;
const MARK_EVERY = WINDOW / 4;
const STEP_MS = 1;

const ITEM = new Address(Kind.streamItem);
const MARK = new Address(Kind.streamMark);
const END = new Address(Kind.streamEnd);
const FAILURE = new Address(Kind.failure);

const producers = new Map<Link, Map<number, Producer>>();

/** The handler of the call that opens a stream. Its reply says only that the stream is open. */
export function streaming(handler: Handler): Handler {
  const { kind, name, context } = handler;
  const handle = (message: Message): unknown => {
    const start = (result: unknown): void => new Producer(message, sourceOf(result, name)).start();
    const result = handler.handle(message);
    if (result instanceof Promise) return result.then(start);
    if (!isThenable(result)) return start(result);
    return {
      // biome-ignore lint/suspicious/noThenProperty: a thenable can answer under a blocking run
      then: (resolve: () => void, reject: (error: unknown) => void) =>
        result.then((value) => {
          try {
            start(value);
            resolve();
          } catch (error) {
            reject(error);
          }
        }, reject),
    };
  };
  return { kind, name, context, handle };
}

class Producer implements Handler {
  readonly kind = 'perform';
  readonly name: string;
  readonly context: AsyncContext = captureContext();
  readonly #call: Message;
  readonly #source: ItemSource;
  #state: 'working' | 'stalled' | 'awaiting' | 'ended' = 'working';
  #isStopping = false;
  #stepEnd = 0;
  /** In words: what has been sent, marked and consumed. */
  #sent = 0;
  #marked = 0;
  #consumed = 0;
  #stopWatching = (): void => {};

  constructor(call: Message, source: ItemSource) {
    this.name = call.handler.name;
    this.#call = call;
    this.#source = source;
  }

  start(): void {
    const { inbox, id, state, note } = this.#call;
    const { link } = inbox;
    producers.set(link, (producers.get(link) ?? new Map()).set(id, this));
    if (note !== undefined) note.hasProducer = true;
    this.#isStopping = state === 'cancelled';
    this.#stopWatching = watch(link.peer, undefined, () => this.stop());
    this.handle();
  }

  /** One step. */
  handle(): void {
    if (this.#state === 'ended') return;
    this.#stepEnd = now() + STEP_MS;
    if (this.#isStopping) this.#abandon();
    else whileHandling(this.#call, () => this.#produce());
  }

  didConsume(consumed: number): void {
    this.#consumed = consumed;
    if (this.#state === 'stalled' && this.#sent - consumed < WINDOW) this.#queueStep();
  }

  /** For a consumer that wants no more. */
  stop(): void {
    this.#isStopping = true;
    cancelCall(this.#call);
    if (this.#state === 'stalled' || this.#state === 'awaiting') this.#queueStep();
  }

  /** A stream that waits for its consumer does not hold up a closing thread. */
  noticeClosing(): void {
    if (this.#state === 'stalled') this.#queueStep();
  }

  #produce(): void {
    while (this.#state === 'working' && !this.#isStopping && this.#sent - this.#consumed < WINDOW) {
      let next: unknown;
      try {
        next = this.#source.next();
      } catch (error) {
        this.#end(FAILURE, error);
        return;
      }
      if (this.#source.isAsync && isThenable(next)) this.#await(next);
      else if (this.#take(next) && now() >= this.#stepEnd) {
        this.#queueStep();
        return;
      }
    }
    if (this.#state !== 'working') return;
    if (this.#isStopping) this.#abandon();
    else if (!isClosing) this.#state = 'stalled';
    else this.#abandon(self.exitedError(`go on streaming ${quote(this.name)} from ${self.label}`));
  }

  #await(next: PromiseLike<unknown>): void {
    if (ownLoop?.innermost?.isBlocking) notePromiseUnderBlockingRun(this.name);
    this.#state = 'awaiting';
    countUnsettled(1);
    const goOn = (): void => {
      if (this.#state !== 'awaiting') return;
      this.#state = 'working';
      countUnsettled(-1);
      this.#produce();
    };
    next.then(
      (result) => {
        if (this.#state !== 'awaiting' || !this.#take(result)) return;
        // Items that are always ready would keep Node's event loop from turning.
        if (now() < this.#stepEnd) goOn();
        else setImmediate(() => this.#resume());
      },
      (error) => this.#state === 'awaiting' && this.#end(FAILURE, error),
    );
  }

  #resume(): void {
    if (this.#state !== 'awaiting' || this.#isStopping) return;
    countUnsettled(-1);
    this.#state = 'working';
    this.#queueStep();
  }

  /** Sends what the source has given. False if the stream has ended. */
  #take(result: unknown): boolean {
    const { inbox, id } = this.#call;
    const { done, value } = Object(result) as IteratorResult<unknown>;
    if (done) this.#end(END, undefined);
    else {
      const before = inbox.link.outbox?.volume ?? 0;
      if (!sendOutcome(this.#call, ITEM, value, 'item')) this.#abandon();
      this.#sent += (inbox.link.outbox?.volume ?? Infinity) - before;
    }
    if (this.#state === 'ended') return false;
    if (this.#sent - this.#marked < MARK_EVERY && this.#sent - this.#consumed < WINDOW) return true;
    this.#marked = this.#sent;
    sendControl(inbox.link.peer, MARK, id, [this.#sent]);
    return true;
  }

  #queueStep(): void {
    if (this.#state === 'stalled') this.#state = 'working';
    const call = this.#call;
    const step = {
      ...call,
      id: 0,
      weight: 0,
      note: undefined,
      previous: undefined,
      next: undefined,
    };
    performs.mailbox.add(step, call.note?.modes ?? COMMON_ONLY, this);
    ownLoop?.noteChange();
  }

  /** Ends it early, and has the source clean up. Only with an `error` is the consumer told. */
  #abandon(error?: Error): void {
    // The clean-up of an async generator waits for its pending item, which may never come.
    const mayWait = this.#state !== 'awaiting';
    this.#end(error && FAILURE, error);
    const complain = (thrown: unknown): void =>
      warn(
        `The clean-up of the stream ${quote(this.name)} on ${self.label} threw ${summarize(thrown)}`,
      );
    try {
      const cleanUp = this.#source.stop();
      if (!isThenable(cleanUp)) return;
      if (mayWait) countUnsettled(1);
      Promise.resolve(cleanUp)
        .catch(complain)
        .then(() => mayWait && countUnsettled(-1));
    } catch (thrown) {
      complain(thrown);
    }
  }

  #end(address: Address | undefined, error: unknown): void {
    const { inbox, id } = this.#call;
    if (this.#state === 'awaiting') countUnsettled(-1);
    this.#state = 'ended';
    this.#stopWatching();
    const ofLink = producers.get(inbox.link);
    if (ofLink?.delete(id) && ofLink.size === 0) producers.delete(inbox.link);
    endHandling(this.#call);
    if (address !== undefined) sendOutcome(this.#call, address, error, 'error');
  }
}

export function receiveStreamProgress({ inbox, id, values }: Received): void {
  // A closing thread finishes what it has room for, and no more.
  if (!isClosing)
    producers
      .get(inbox.link)
      ?.get(id)
      ?.didConsume(values[0] as number);
}

export function stopProducer({ inbox, id }: Received): void {
  producers.get(inbox.link)?.get(id)?.stop();
}

export function closeStalledStreams(): void {
  if (!isClosing) return;
  for (const ofLink of producers.values()) for (const each of ofLink.values()) each.noticeClosing();
}
