// The producer's side of a stream.
//
// Each item is a record, sent as soon as it is made. Now and then a *mark* follows, with the size of
// all so far, and the consumer sends that back as it gets there. The producer stops once it is a
// window ahead of the last mark to come back.
//
// It works in *steps*, each of which is queued as a perform from the consumer. So a stream keeps to
// its modes, and takes turns with the thread's other calls. A step lasts until the thread's time
// slice is over.
//
// While it waits for an async item it keeps nothing alive: a consumer that waits for the item does
// that. A closing thread cannot see that wait, so it sends *probes*, which only a reader answers.

import { quote, summarize } from '../../base/errors.js';
import { isClosing } from '../../lifecycle/closing.js';
import type { Handler, Message, Received } from '../../links/message.js';
import { self } from '../../links/peer.js';
import { Address } from '../../links/wire.js';
import { COMMON_ONLY } from '../../loop/mode.js';
import { type AsyncContext, captureContext } from '../../node/async-context.js';
import { now } from '../../node/clock.js';
import { Deadline, scheduler } from '../../scheduler/scheduler.js';
import { warn } from '../../threads/output.js';
import { cancelCall, endHandling, sendOutcome, whileHandling } from '../answers.js';
import { notePromiseUnderBlockingRun } from '../frozen-promises.js';
import { watch } from '../handles/watches.js';
import { performs } from '../performs.js';
import { Kind } from '../protocol.js';
import { sendControl } from '../sending.js';
import { isTask, tasks } from '../tasks.js';
import { checkResult, type ItemSource, isThenable, sourceOf } from './item-sources.js';

/** In words. */
const WINDOW = (256 * 1024) / 4;
const MARK_EVERY = WINDOW / 4;
/** How long a closing thread waits for the answer to a probe. */
const PROBE_MS = 500;
/** The clean-up of an async generator follows its pending item, which may never come. */
const CLEAN_UP_PATIENCE_MS = 250;

const ITEM = new Address(Kind.streamItem);
const MARK = new Address(Kind.streamMark);
const PROBE = new Address(Kind.streamProbe);
const END = new Address(Kind.reply);
const FAILURE = new Address(Kind.failure);

const producers = new Set<Producer>();

/** The handler of the call that opens a stream. */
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
  /** `stalled` waits for the consumer, and `awaiting` for an async item. */
  #state: 'working' | 'stalled' | 'awaiting' | 'ended' = 'working';
  #isStopping = false;
  #isInSource = false;
  #isClosing = false;
  /** In words: what has been sent, marked and consumed. */
  #sent = 0;
  #marked = 0;
  #consumed = 0;
  #stopWatching = (): void => {};
  /** Set on a closing thread: what lets it close, and whether the latest probe has been answered. */
  #releaseHold: (() => void) | undefined = undefined;
  #isWanted = false;
  /** Why it is stopping, if the consumer must be told. */
  #stopError: Error | undefined = undefined;

  constructor(call: Message, source: ItemSource) {
    this.name = call.handler.name;
    this.#call = call;
    this.#source = source;
  }

  get openedIn(): AsyncContext | undefined {
    return this.#call.handler.context;
  }

  start(): void {
    const { inbox, state, note } = this.#call;
    const { peer } = inbox;
    producers.add(this);
    if (note !== undefined) note.producer = this;
    this.#isStopping = state === 'cancelled';
    this.#stopWatching = watch(peer, undefined, () => this.stop());
    if (isClosing) this.noticeClosing();
    this.handle();
  }

  /** One step. */
  handle(): void {
    // A source that runs the loop can come to the step that is to stop it.
    if (this.#state === 'ended' || this.#isInSource) return;
    // The scheduler must let promises and I/O go on, and not wait for this thread's next message.
    if (this.#source.isAsync) scheduler.afterEventLoop(hold());
    whileHandling(this.#call, () => this.#produce());
  }

  didConsume(consumed: number): void {
    this.#isWanted = true;
    // A closing thread finishes what it has room for, and no more.
    if (this.#isClosing) return;
    this.#consumed = consumed;
    if (this.#state === 'stalled' && this.#sent - consumed < WINDOW) this.#queueStep();
  }

  /** For a consumer that wants no more. */
  stop(): void {
    const wasGoing = !this.#isStopping;
    this.#isStopping = true;
    cancelCall(this.#call);
    // Behind no later call of the consumer's, so that those find the source cleaned up.
    if (wasGoing) this.#queueStep();
  }

  /** A stream that waits for its consumer does not hold up a closing thread. */
  noticeClosing(): void {
    this.#isClosing = true;
    if (this.#state === 'stalled') this.#queueStep();
    else if (this.#source.isAsync && this.#releaseHold === undefined) this.#probe();
  }

  /** Holds up the close for as long as the consumer goes on asking for items. */
  #probe(): void {
    this.#isWanted = false;
    sendControl(this.#call.inbox.peer, PROBE, this.#call.id, []);
    this.#releaseHold = hold(PROBE_MS, () => {
      if (this.#isStopping) return;
      if (this.#isWanted) return this.#probe();
      this.#stopError = this.#closedError();
      this.stop();
    });
  }

  #closedError(): Error {
    return self.exitedError(`go on streaming ${quote(this.name)} from ${self.label}`);
  }

  #produce(): void {
    while (this.#state === 'working' && !this.#isStopping && this.#sent - this.#consumed < WINDOW) {
      let next: unknown;
      try {
        this.#isInSource = true;
        next = this.#source.next();
      } catch (error) {
        this.#end(FAILURE, error);
        return;
      } finally {
        this.#isInSource = false;
      }
      if (this.#source.isAsync && isThenable(next)) this.#await(next);
      else if (this.#take(next) && scheduler.slice.isOver()) {
        this.#queueStep();
        return;
      }
    }
    if (this.#state === 'ended') return;
    if (this.#isStopping) this.#abandon(this.#stopError);
    else if (this.#state === 'awaiting') return;
    else if (this.#isClosing) this.#abandon(this.#closedError());
    else this.#state = 'stalled';
  }

  #await(next: PromiseLike<unknown>): void {
    if (scheduler.loop?.innermost?.isBlocking) notePromiseUnderBlockingRun(this.name);
    this.#state = 'awaiting';
    Promise.resolve(next).then(this.#didSettle, this.#didFail);
  }

  readonly #didSettle = (result: unknown): void => {
    if (this.#state !== 'awaiting') return;
    this.#state = 'working';
    if (!this.#take(result)) return;
    // Items that are always ready would keep Node's event loop from turning.
    if (!scheduler.slice.isOver()) this.#produce();
    else {
      const release = hold();
      scheduler.afterEventLoop(() => {
        this.#queueStep();
        release();
      });
    }
  };

  readonly #didFail = (error: unknown): void => {
    if (this.#state === 'awaiting') this.#end(FAILURE, error);
  };

  /** Sends what the source has given. False if the stream has ended. */
  #take(result: unknown): boolean {
    const { inbox, id } = this.#call;
    let done: boolean | undefined;
    let value: unknown;
    try {
      ({ done, value } = checkResult(result, this.name));
    } catch (error) {
      this.#end(FAILURE, error);
      return false;
    }
    if (done) this.#end(END, undefined);
    else {
      const before = inbox.peer.outbox?.volume ?? 0;
      if (!sendOutcome(this.#call, ITEM, value, 'item')) this.#abandon();
      this.#sent += (inbox.peer.outbox?.volume ?? Infinity) - before;
    }
    if (this.#state === 'ended') return false;
    if (this.#sent - this.#marked < MARK_EVERY && this.#sent - this.#consumed < WINDOW) return true;
    this.#marked = this.#sent;
    sendControl(inbox.peer, MARK, id, [this.#sent]);
    return true;
  }

  #queueStep(): void {
    if (this.#state === 'ended') return;
    if (this.#state === 'stalled') this.#state = 'working';
    const call = this.#call;
    const step = {
      ...call,
      id: 0,
      weight: 0,
      position: call.inbox.position,
      terms: undefined,
      note: undefined,
      previous: undefined,
      next: undefined,
    };
    performs.mailbox.add(step, call.note?.modes ?? COMMON_ONLY, this);
    scheduler.loop?.noteChange();
  }

  /** Ends it early, and has the source clean up. Only with an `error` is the consumer told. */
  #abandon(error?: Error): void {
    const patience = this.#state === 'awaiting' ? CLEAN_UP_PATIENCE_MS : Infinity;
    this.#close();
    if (error !== undefined) sendOutcome(this.#call, FAILURE, error, 'error');
    const complain = (thrown: unknown): void =>
      warn(
        `The clean-up of the stream ${quote(this.name)} on ${self.label} threw ${summarize(thrown)}`,
      );
    const didCleanUp = (): void => this.#endTask(false);
    try {
      const cleanUp = this.#source.stop();
      if (isThenable(cleanUp)) {
        Promise.resolve(cleanUp).catch(complain).then(hold(patience)).then(didCleanUp);
        return;
      }
    } catch (thrown) {
      complain(thrown);
    }
    didCleanUp();
  }

  /** For a source that has finished or thrown. */
  #end(address: Address, error: unknown): void {
    this.#close();
    this.#endTask(true);
    sendOutcome(this.#call, address, error, 'error');
  }

  #close(): void {
    this.#state = 'ended';
    this.#stopWatching();
    this.#releaseHold?.();
    producers.delete(this);
    endHandling(this.#call);
  }

  #endTask(isFollowed: boolean): void {
    if (isTask(this.#call)) tasks.end(this.#call, isFollowed, false);
  }
}

/**
 * Keeps this thread from closing and the process alive, for at most `limit` ms. Returns what lets go.
 * `didExpire` must run no code of the user's.
 */
function hold(limit = Infinity, didExpire?: () => void): () => void {
  let isHeld = true;
  const release = (): void => {
    if (isHeld) scheduler.countUnsettled(-1);
    isHeld = false;
    deadline.clear();
  };
  const deadline = new Deadline(() => {
    didExpire?.();
    release();
  });
  deadline.set(now() + limit);
  scheduler.countUnsettled(1);
  return release;
}

export function receiveStreamProgress({ inbox, id, values }: Received): void {
  inbox.cancellable.get(id)?.note?.producer?.didConsume(values[0] as number);
}

/** Tells the streams that their thread is closing. With a `context`, only those whose handlers have it. */
export function closeStreams(context?: AsyncContext): void {
  for (const each of producers)
    if (context === undefined || each.openedIn === context) each.noticeClosing();
}
