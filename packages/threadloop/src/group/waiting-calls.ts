// Calls that are made between a member's end and its replacement.
import { performance } from 'node:perf_hooks';
import { clearTimeout, setTimeout } from 'node:timers';
import { type CallOptions, CallSnapshot } from 'threadloop';
import type { Member } from './member.js';

type Stream = AsyncIterableIterator<unknown> & AsyncDisposable;

const MAX_TIMER_MS = 2 ** 31 - 1;
const DONE = { done: true, value: undefined } as const;

export function callLater(
  member: Member,
  name: string,
  args: unknown[],
  options: CallOptions,
): Promise<unknown> {
  const deadline = performance.now() + (options.timeout ?? Infinity);
  return sendLater(member, name, args, options, (copy) => {
    const timeout = deadline - performance.now();
    if (timeout <= 0) throw member.timeoutError(name, options.timeout as number);
    return member.thread.with({ ...options, timeout }).call[name](...copy);
  }).sent;
}

export function postLater(
  member: Member,
  name: string,
  args: unknown[],
  { signal, modes }: CallOptions,
): void {
  signal?.throwIfAborted();
  const snapshot = new CallSnapshot(name, args);
  member.whenReady(() => {
    try {
      snapshot.replay((copy) => member.thread.with({ modes }).post[name](...copy));
    } catch (error) {
      process.emitWarning(`A post that waited for a restart is lost. ${Object(error).message}`);
    }
  });
}

export function streamLater(
  member: Member,
  name: string,
  args: unknown[],
  options: CallOptions,
): Stream {
  const open = (copy: unknown[]): Stream => member.thread.with(options).stream[name](...copy);
  const { sent, cancel } = sendLater(member, name, args, options, open);
  // As with any stream, a failure is thrown once, and only to a consumer that asks.
  let failure: { error: unknown } | undefined;
  const opened = sent.catch((error) => {
    failure = { error };
  });
  const stream: Stream = {
    async next() {
      const source = await opened;
      const thrown = failure;
      failure = undefined;
      if (thrown !== undefined) throw thrown.error;
      return source?.next() ?? DONE;
    },
    async return() {
      cancel();
      await (await opened)?.return?.();
      failure = undefined;
      return DONE;
    },
    [Symbol.asyncIterator]: () => stream,
    async [Symbol.asyncDispose]() {
      await stream.return?.();
    },
  };
  return stream;
}

/** `sent` resolves with what `send` returns, or with nothing after `cancel`. */
function sendLater<T>(
  member: Member,
  name: string,
  args: unknown[],
  { timeout = Infinity, signal }: CallOptions,
  send: (args: unknown[]) => T | Promise<T>,
): { sent: Promise<T | undefined>; cancel(): void } {
  let cancel = (): void => {};
  const sent = new Promise<T | undefined>((resolve, reject) => {
    signal?.throwIfAborted();
    const snapshot = new CallSnapshot(name, args);
    const endWith = (outcome: () => T | Promise<T> | undefined) => (): void => {
      stopWaiting();
      clearTimeout(timer);
      signal?.removeEventListener('abort', onAbort);
      try {
        resolve(outcome());
      } catch (error) {
        reject(error);
      }
    };
    const onAbort = endWith(() => Promise.reject(signal?.reason));
    const onTimeout = endWith(() => Promise.reject(member.timeoutError(name, timeout)));
    const stopWaiting = member.whenReady(endWith(() => snapshot.replay(send)));
    const timer = timeout > MAX_TIMER_MS ? undefined : setTimeout(onTimeout, Math.max(timeout, 0));
    signal?.addEventListener('abort', onAbort);
    cancel = endWith(() => undefined);
  });
  return { sent, cancel };
}
