// The signal of `currentCall()`.
import { ThreadLoopError } from '../../base/errors.js';
import { isAlive } from '../../lifecycle/liveness.js';
import type { Message } from '../../links/message.js';
import { now } from '../../node/clock.js';
import { watch } from '../handles/watches.js';
import { LiveSignal } from './live-signal.js';

const signals = new WeakMap<Message, AbortSignal>();

/** It aborts if the caller gives up or its thread ends, for as long as the message is being handled. */
export function signalOf(message: Message): AbortSignal {
  let signal = signals.get(message);
  if (signal === undefined) {
    signal = createSignal(message);
    signals.set(message, signal);
  }
  return signal;
}

function createSignal(message: Message): AbortSignal {
  const { peer } = message.inbox;
  message.note ??= {};
  const { note } = message;
  const abortIfOver = (): void => {
    if (message.state === 'done') return;
    if (now() > (message.terms?.deadline ?? Infinity)) {
      live.abort(new ThreadLoopError('ERR_TIMEOUT', `The caller, ${peer.label}, has timed out.`));
    } else if (!isAlive(peer)) live.abort(peer.exitedError(`answer ${peer.label}`));
    else if (message.state === 'cancelled') {
      live.abort(new DOMException(`The caller, ${peer.label}, has given up.`, 'AbortError'));
    }
  };
  const live = new LiveSignal(abortIfOver);
  if (message.state === 'cancelled') abortIfOver();
  else if (message.state !== 'done') {
    note.didCancel = abortIfOver;
    note.didEnd = watch(peer, undefined, abortIfOver);
  }
  return live.signal;
}
