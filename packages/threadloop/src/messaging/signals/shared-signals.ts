// AbortSignals in messages. One arrives as a signal of the receiver's own, which its sender aborts.
import { summarize } from '../../base/errors.js';
import type { Received } from '../../links/message.js';
import { type Peer, self } from '../../links/peer.js';
import { Address } from '../../links/wire.js';
import { Kind } from '../protocol.js';
import { sendControl } from '../sending.js';
import { LiveSignal, liveSignalBehind } from './live-signal.js';

const ABORT = new Address(Kind.abortSignal);
const FORGET = new Address(Kind.forgetSignal);

interface Sent {
  readonly id: number;
  /** For each, whether it has the signal in its `data`, which it may not have revived yet. */
  readonly receivers: Map<Peer, boolean>;
}

const sent = new WeakMap<AbortSignal, Sent>();
/** By sender and id. Each is held for its listeners, until it aborts or its original is collected. */
const received = new WeakMap<Peer, Map<number, LiveSignal>>();
let lastId = 0;

const collected = new FinalizationRegistry<Sent>(({ id, receivers }) => {
  for (const peer of receivers.keys()) sendControl(peer, FORGET, 0, [id]);
});

/**
 * Reading a live signal would read the mail. In the middle of a send, that could find the reply to a
 * call which nothing waits for yet.
 */
function abortOf(signal: AbortSignal): { reason: unknown } | undefined {
  const live = liveSignalBehind(signal);
  if (live !== undefined) return live.knownAbort;
  return signal.aborted ? { reason: signal.reason } : undefined;
}

/** Its id is 0 if it has aborted already. */
export function shareSignal(signal: AbortSignal): {
  id: number;
  reason?: unknown;
  didSend(receiver: Peer, isInData?: boolean): void;
} {
  const abort = abortOf(signal);
  if (abort !== undefined) return { id: 0, reason: abort.reason, didSend() {} };
  const entry = sent.get(signal) ?? startSharing(signal);
  const { id, receivers } = entry;
  return {
    id,
    didSend(receiver, isInData = false) {
      for (const peer of receivers.keys()) if (peer.hasEnded) receivers.delete(peer);
      if (!receivers.has(receiver)) receivers.set(receiver, isInData);
      // A getter later in the same message can have aborted it.
      const lateAbort = abortOf(signal);
      if (lateAbort !== undefined) passOnAbort(entry, lateAbort.reason);
    },
  };
}

function startSharing(signal: AbortSignal): Sent {
  const entry = { id: ++lastId, receivers: new Map<Peer, boolean>() };
  sent.set(signal, entry);
  collected.register(signal, entry, entry);
  const live = liveSignalBehind(signal);
  if (live === undefined) signal.addEventListener('abort', onOwnAbort, { once: true });
  else live.didAbort = (reason) => passOnAbort(entry, reason);
  return entry;
}

function onOwnAbort(this: AbortSignal): void {
  passOnAbort(sent.get(this) as Sent, this.reason);
}

function passOnAbort(entry: Sent, reason: unknown): void {
  const { id, receivers } = entry;
  for (const [peer, isInData] of receivers) {
    try {
      sendControl(peer, ABORT, 0, [id, reason, isInData]);
    } catch {
      const summary = new DOMException(summarize(reason), 'AbortError');
      sendControl(peer, ABORT, 0, [id, summary, isInData]);
    }
  }
  receivers.clear();
  collected.unregister(entry);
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
  const { peer } = inbox;
  const [id, reason, isInData] = values as [number, unknown, boolean];
  liveSignalOf(peer, id).abort(reason);
  if (!isInData) received.get(peer)?.delete(id);
}

export function receiveForgetSignal({ inbox, values }: Received): void {
  received.get(inbox.peer)?.delete(values[0] as number);
}

export function forgetSignalsOf(peer: Peer): void {
  if (peer !== self) received.delete(peer);
}
