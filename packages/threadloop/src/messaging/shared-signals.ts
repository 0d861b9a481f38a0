// AbortSignals in messages. One arrives as a signal of the receiver's own, which its sender aborts.
import { summarize } from '../base/errors.js';
import type { Received } from '../links/message.js';
import { Address } from '../links/wire.js';
import { type Peer, self } from '../threads/peer.js';
import { LiveSignal } from './live-signal.js';
import { Kind } from './protocol.js';
import { sendControl } from './sending.js';

const ABORT = new Address(Kind.abortSignal);
const FORGET = new Address(Kind.forgetSignal);

interface Sent {
  readonly id: number;
  readonly receivers: Set<Peer>;
}

const sent = new WeakMap<AbortSignal, Sent>();
/** By sender and id. Each is held for its listeners, until it aborts or its original is collected. */
const received = new WeakMap<Peer, Map<number, LiveSignal>>();
let lastId = 0;

const collected = new FinalizationRegistry<Sent>(({ id, receivers }) => {
  for (const peer of receivers) sendControl(peer, FORGET, 0, [id]);
});

/** Its id is 0 if it has aborted already. */
export function shareSignal(signal: AbortSignal): {
  id: number;
  didSend(receiver: Peer): void;
} {
  if (signal.aborted) return { id: 0, didSend() {} };
  const { id, receivers } = sent.get(signal) ?? startSharing(signal);
  return {
    id,
    didSend(receiver) {
      for (const peer of receivers) if (peer.hasEnded) receivers.delete(peer);
      receivers.add(receiver);
      // A getter later in the same message can have aborted it.
      if (signal.aborted) passOnAbort.call(signal);
    },
  };
}

function startSharing(signal: AbortSignal): Sent {
  const entry = { id: ++lastId, receivers: new Set<Peer>() };
  sent.set(signal, entry);
  collected.register(signal, entry);
  signal.addEventListener('abort', passOnAbort, { once: true });
  return entry;
}

function passOnAbort(this: AbortSignal): void {
  const { id, receivers } = sent.get(this) as Sent;
  for (const peer of receivers) {
    try {
      sendControl(peer, ABORT, 0, [id, this.reason]);
    } catch {
      sendControl(peer, ABORT, 0, [id, new DOMException(summarize(this.reason), 'AbortError')]);
    }
  }
  receivers.clear();
}

export function reviveSignal(sender: Peer, id: number, reason: unknown): AbortSignal {
  if (id === 0) return AbortSignal.abort(reason);
  return liveSignalOf(sender, id).signal;
}

function liveSignalOf(sender: Peer, id: number): LiveSignal {
  const signals = received.get(sender) ?? new Map<number, LiveSignal>();
  const live = signals.get(id) ?? new LiveSignal();
  received.set(sender, signals.set(id, live));
  return live;
}

export function receiveAbortSignal({ inbox, values }: Received): void {
  const [{ peer }, id] = [inbox.link, values[0] as number];
  // One in the thread's `data` may have yet to be revived, and must then be found aborted.
  const wasKnown = received.get(peer)?.has(id);
  liveSignalOf(peer, id).abort(values[1]);
  if (wasKnown) received.get(peer)?.delete(id);
}

export function receiveForgetSignal({ inbox, values }: Received): void {
  received.get(inbox.link.peer)?.delete(values[0] as number);
}

export function forgetSignalsOf(peer: Peer): void {
  if (peer !== self) received.delete(peer);
}
