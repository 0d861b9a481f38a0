// What a handler can learn of the call that it is handling.

import { self } from '../links/peer.js';
import { callouts, isAbandoned } from '../messaging/answers.js';
import { signalOf } from '../messaging/signals/call-signal.js';
import { type Thread, threadOf } from './thread.js';

export interface CurrentCall {
  readonly caller: Thread;
  /** Whether the caller has aborted or timed out. It is kept up to date, also inside a busy loop. */
  readonly aborted: boolean;
  /** Aborts if the caller gives up or its thread ends, for as long as the call lasts. */
  readonly signal: AbortSignal;
  /** False for a post, a plain send and a command. */
  readonly expectsReply: boolean;
  /** When the caller stops waiting, on the `performance.now()` clock, or Infinity. */
  readonly deadline: number;
}

/** The call, message or command that is being handled. Take it before the first `await`. */
export function currentCall(): CurrentCall | undefined {
  const message = callouts.handling;
  if (message === undefined) return undefined;
  if (message === 'direct') {
    let signal: AbortSignal | undefined;
    const call = { caller: threadOf(self), aborted: false, expectsReply: true, deadline: Infinity };
    return withSignal(call, () => {
      signal ??= new AbortController().signal;
      return signal;
    });
  }
  const call = {
    caller: threadOf(message.inbox.peer),
    get aborted() {
      return isAbandoned(message);
    },
    expectsReply: message.id !== 0,
    deadline: message.terms?.deadline ?? Infinity,
  };
  return withSignal(call, () => signalOf(message));
}

/** Not enumerable, so that copying or sending the call makes no signal. */
function withSignal(call: Omit<CurrentCall, 'signal'>, get: () => AbortSignal): CurrentCall {
  return Object.defineProperty(call as CurrentCall, 'signal', { get });
}
