// What a handler can learn of the call that it is handling.
import { handling, isAbandoned } from '../messaging/answers.js';
import { self } from '../threads/peer.js';
import { type Thread, threadOf } from './thread.js';

export interface CurrentCall {
  readonly caller: Thread;
  /** Whether the caller has aborted or timed out. It is kept up to date, also inside a busy loop. */
  readonly aborted: boolean;
  /** False for a post, a plain send and a command. */
  readonly expectsReply: boolean;
  /** When the caller stops waiting, on the `performance.now()` clock, or Infinity. */
  readonly deadline: number;
}

/** The call, message or command that is being handled. Take it before the first `await`. */
export function currentCall(): CurrentCall | undefined {
  const message = handling;
  if (message === undefined) return undefined;
  if (message === 'direct') {
    return { caller: threadOf(self), aborted: false, expectsReply: true, deadline: Infinity };
  }
  return {
    caller: threadOf(message.inbox.link.peer),
    get aborted() {
      return isAbandoned(message);
    },
    expectsReply: message.id !== 0,
    deadline: message.note?.deadline ?? Infinity,
  };
}
