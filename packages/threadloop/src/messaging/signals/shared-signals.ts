// AbortSignals in messages. One arrives as a signal of the receiver's own, which its sender aborts.
//
// The receiver keeps its copy until the original aborts or is collected. But Node never collects a
// signal from `AbortSignal.any` while the sender listens to it. So for those the receiver lets go of
// a copy that nothing listens to, and once that is collected it tells the sender to stop listening.
import { summarize } from '../../base/errors.js';
import type { Received } from '../../links/message.js';
import type { Dependent, Peer } from '../../links/peer.js';
import { Address } from '../../links/wire.js';
import { isComposite, isFollowed, watchForCombining } from '../../node/abort-signals.js';
import { now } from '../../node/clock.js';
import { Deadline, scheduler } from '../../scheduler/scheduler.js';
import { Kind } from '../protocol.js';
import { sendControl } from '../sending.js';
import { LiveSignal, liveSignalBehind } from './live-signal.js';

const ABORT = new Address(Kind.abortSignal);
const FORGET = new Address(Kind.forgetSignal);
const RELEASE = new Address(Kind.releaseSignal);
const SWEEP_MS = 20;
/** The next sweep waits this much longer for each copy that the last one had to keep. */
const SWEEP_MS_PER_COPY = 0.05;

/** The signals that have crossed between this thread and one other, by id. */
class Crossings implements Dependent {
  readonly sent = new Map<number, Original>();
  readonly received = new Map<number, Copy>();
  readonly #peer: Peer;

  constructor(peer: Peer) {
    this.#peer = peer;
    peer.watchers.add(this);
  }

  peerDidEnd(): void {
    this.#peer.watchers.delete(this);
    crossings.delete(this.#peer);
    for (const original of this.sent.values()) original.release(this.#peer, Infinity);
    for (const copy of this.received.values()) copy.forget();
  }
}

const crossings = new WeakMap<Peer, Crossings>();

function crossingsWith(peer: Peer): Crossings {
  if (!crossings.has(peer)) crossings.set(peer, new Crossings(peer));
  return crossings.get(peer) as Crossings;
}

// ── The sender ──

const originals = new WeakMap<AbortSignal, Original>();
const collectedOriginals = new FinalizationRegistry<Original>((original) => original.forget());

class Original {
  static #lastId = 0;
  readonly id = ++Original.#lastId;
  readonly mustRelease: boolean;
  /** Held only while a receiver has yet to release it. Any other must be free to be collected. */
  #held: AbortSignal | undefined = undefined;
  /** How often each has been sent it. One that has it in its `data` may not have revived it yet. */
  readonly #receivers = new Map<Peer, { times: number; isInData: boolean }>();

  constructor(signal: AbortSignal) {
    this.mustRelease = isComposite(signal) || liveSignalBehind(signal)?.didUse !== undefined;
    originals.set(signal, this);
    collectedOriginals.register(signal, this, this);
  }

  didSend(signal: AbortSignal, peer: Peer, isInData: boolean): void {
    if (this.#receivers.size === 0) {
      const live = liveSignalBehind(signal);
      if (live === undefined) signal.addEventListener('abort', onOwnAbort);
      else live.didAbort = (reason) => this.passOnAbort(reason);
      live?.didUse?.();
      if (this.mustRelease) this.#held = signal;
    }
    const receiver = this.#receivers.get(peer) ?? { times: 0, isInData };
    receiver.times++;
    this.#receivers.set(peer, receiver);
    crossingsWith(peer).sent.set(this.id, this);
    // It can have aborted since it was encoded.
    const abort = abortOf(signal);
    if (abort !== undefined) this.passOnAbort(abort.reason);
  }

  /** The count keeps a release from undoing a send that it has crossed with. */
  release(peer: Peer, times: number): void {
    const receiver = this.#receivers.get(peer);
    if (receiver === undefined) return;
    receiver.times -= times;
    if (receiver.times > 0) return;
    this.#receivers.delete(peer);
    crossings.get(peer)?.sent.delete(this.id);
    const signal = this.#held;
    if (signal === undefined || this.#receivers.size > 0) return;
    this.#held = undefined;
    const live = liveSignalBehind(signal);
    signal.removeEventListener('abort', onOwnAbort);
    if (live === undefined) return;
    live.didAbort = undefined;
    live.didUse?.();
  }

  forget(): void {
    for (const peer of this.#receivers.keys()) {
      sendControl(peer, FORGET, 0, [this.id]);
      this.release(peer, Infinity);
    }
  }

  passOnAbort(reason: unknown): void {
    collectedOriginals.unregister(this);
    for (const [peer, { isInData }] of this.#receivers) {
      try {
        sendControl(peer, ABORT, 0, [this.id, reason, isInData]);
      } catch {
        const summary = new DOMException(summarize(reason), 'AbortError');
        sendControl(peer, ABORT, 0, [this.id, summary, isInData]);
      }
      this.release(peer, Infinity);
    }
  }
}

function onOwnAbort(this: AbortSignal): void {
  originals.get(this)?.passOnAbort(this.reason);
}

/**
 * Reading a live signal would read the mail. In the middle of a send, that could find the reply to a
 * call which nothing waits for yet.
 */
function abortOf(signal: AbortSignal): { reason: unknown } | undefined {
  const live = liveSignalBehind(signal);
  if (live !== undefined) return live.knownAbort;
  return signal.aborted ? { reason: signal.reason } : undefined;
}

/** `details` are for `reviveSignal`. */
export function shareSignal(signal: AbortSignal): {
  details: [id: number, reason: unknown, mustRelease: boolean];
  didSend(receiver: Peer, isInData?: boolean): void;
} {
  const abort = abortOf(signal);
  if (abort !== undefined) return { details: [0, abort.reason, false], didSend() {} };
  const original = originals.get(signal) ?? new Original(signal);
  return {
    details: [original.id, undefined, original.mustRelease],
    didSend: (receiver, isInData = false) => original.didSend(signal, receiver, isInData),
  };
}

export function receiveReleaseSignal({ inbox: { peer }, values }: Received): void {
  const [id, times] = values as number[];
  crossings.get(peer)?.sent.get(id)?.release(peer, times);
}

// ── The receiver ──

/** The copies that are to be let go of once nothing listens to them. */
const unswept = new Set<Copy>();
/** A WeakRef keeps its target until the event loop turns, so a thread that stays blocked makes none. */
const sweep = new Deadline(() =>
  scheduler.afterEventLoop(() => {
    for (const copy of unswept) copy.letGoIfUnused();
    isSweepDue = false;
  }),
);
let isSweepDue = false;
const collectedCopies = new FinalizationRegistry<Copy>((copy) => copy.release());

class Copy {
  /** How often it has arrived. */
  times = 0;
  readonly #sender: Peer;
  readonly #id: number;
  #kept: LiveSignal | undefined;
  #weak: WeakRef<LiveSignal> | undefined = undefined;

  constructor(sender: Peer, id: number, live: LiveSignal, mustRelease: boolean) {
    this.#sender = sender;
    this.#id = id;
    this.#kept = live;
    crossingsWith(sender).received.set(id, this);
    if (!mustRelease) return;
    live.didUse = () => this.#keep();
    this.#keep();
  }

  get live(): LiveSignal | undefined {
    return this.#kept ?? this.#weak?.deref();
  }

  letGoIfUnused(): void {
    const live = this.#kept as LiveSignal;
    if (live.didAbort !== undefined || isFollowed(live.signal)) return;
    if (this.#weak === undefined) {
      collectedCopies.register(live, this);
      watchForCombining(live.signal, () => live.didUse?.());
      this.#weak = new WeakRef(live);
    }
    this.#kept = undefined;
    unswept.delete(this);
  }

  forget(): void {
    const { live } = this;
    if (live !== undefined) live.didUse = undefined;
    this.#kept = undefined;
    unswept.delete(this);
    const received = crossings.get(this.#sender)?.received;
    if (received?.get(this.#id) === this) received.delete(this.#id);
  }

  release(): void {
    this.forget();
    sendControl(this.#sender, RELEASE, 0, [this.#id, this.times]);
  }

  #keep(): void {
    this.#kept = this.live;
    unswept.add(this);
    if (!isSweepDue) sweep.set(now() + SWEEP_MS + unswept.size * SWEEP_MS_PER_COPY);
    isSweepDue = true;
  }
}

export function reviveSignal(
  sender: Peer,
  id: number,
  reason: unknown,
  mustRelease: boolean,
): AbortSignal {
  if (id === 0) return AbortSignal.abort(reason);
  const known = crossingsWith(sender).received.get(id);
  const kept = known?.live;
  const live = kept ?? new LiveSignal();
  const copy = known && kept ? known : new Copy(sender, id, live, mustRelease);
  copy.times++;
  return live.signal;
}

export function receiveAbortSignal({ inbox: { peer }, values }: Received): void {
  const [id, reason, isInData] = values as [number, unknown, boolean];
  let copy = crossings.get(peer)?.received.get(id);
  if (copy === undefined && isInData) copy = new Copy(peer, id, new LiveSignal(), false);
  copy?.live?.abort(reason);
  if (!isInData) copy?.forget();
}

export function receiveForgetSignal({ inbox, values }: Received): void {
  crossings
    .get(inbox.peer)
    ?.received.get(values[0] as number)
    ?.forget();
}
