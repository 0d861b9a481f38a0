// The iterators that `stream` and `streamSync` return.
import { ThreadLoopError } from '../base/errors.js';
import { whileHandling } from '../messaging/answers.js';
import type { CallSettings } from '../messaging/call.js';
import { checkResult, isThenable, sourceOf } from '../messaging/streams/item-sources.js';
import { StreamConsumer } from '../messaging/streams/stream-consumer.js';
import type { Target } from '../messaging/target.js';

type Result = IteratorResult<unknown>;

/** What all of the language's own iterators inherit from, and so their helpers where Node has them. */
const ITERATOR = Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]()));

class AsyncStream implements AsyncIterableIterator<unknown>, AsyncDisposable {
  readonly #consumer: StreamConsumer;

  constructor(consumer: StreamConsumer) {
    this.#consumer = consumer;
  }

  next(): Promise<Result> {
    return this.#consumer.next();
  }

  async return(): Promise<Result> {
    return this.#consumer.stop();
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#consumer.stop();
  }
}

class SyncStream implements IterableIterator<unknown>, Disposable {
  readonly #consumer: Pick<StreamConsumer, 'nextSync' | 'stop'>;

  constructor(consumer: Pick<StreamConsumer, 'nextSync' | 'stop'>) {
    this.#consumer = consumer;
  }

  next(): Result {
    return this.#consumer.nextSync();
  }

  return(): Result {
    return this.#consumer.stop();
  }

  [Symbol.iterator](): this {
    return this;
  }

  [Symbol.dispose](): void {
    this.#consumer.stop();
  }
}
Object.setPrototypeOf(SyncStream.prototype, ITERATOR);

/** Never throws: a failure to send comes from the first `next`. */
export function openStream(target: Target, args: unknown[], settings: CallSettings): AsyncStream {
  const consumer = new StreamConsumer(target, args, settings);
  try {
    consumer.open();
  } catch {
    // The consumer has kept the error.
  }
  return new AsyncStream(consumer);
}

export function openStreamSync(
  target: Target,
  args: unknown[],
  settings: CallSettings,
): SyncStream {
  return new SyncStream(new StreamConsumer(target, args, settings).open());
}

/** A blocking stream of a thread from itself: nothing is queued or copied. */
export function streamAtOnce(result: unknown, target: Target, signal?: AbortSignal): SyncStream {
  const source = isThenable(result) ? undefined : sourceOf(result, target.name);
  if (source === undefined || source.isAsync) {
    source?.stop();
    throw new ThreadLoopError(
      'ERR_DEADLOCK',
      `Cannot ${target.action()} and block: its items are async, and this is its own thread. Use stream.`,
    );
  }
  let hasEnded = false;
  const stop = (): Result => {
    const wasOpen = !hasEnded;
    hasEnded = true;
    if (wasOpen) whileHandling('direct', source.stop);
    return { done: true, value: undefined };
  };
  const nextSync = (): Result => {
    if (hasEnded) return stop();
    if (signal?.aborted) stop();
    signal?.throwIfAborted();
    // It stays so if the source throws.
    hasEnded = true;
    const next = checkResult(whileHandling('direct', source.next), target.name);
    hasEnded = next.done === true;
    return next;
  };
  return new SyncStream({ nextSync, stop });
}
