// The receiving end of a link. Reading it runs no code of the user's, so any wait may do it.
import { ThreadLoopError } from '../base/errors.js';
import { Decoder } from '../codec/decoder.js';
import type { LoopMode } from '../loop/mode.js';
import { nextStamp } from '../loop/stamp.js';
import { isAtOrPast, Ledger } from '../shared-memory/ledger.js';
import { RingReader } from '../shared-memory/ring.js';
import type { Line } from '../shared-memory/switchboard.js';
import type { Lane, Message } from './mailbox.js';
import { ownSlot } from './own-slot.js';
import type { Peer } from './peer.js';
import { sideChannelOf } from './side-channel.js';
import { traffic } from './tables.js';
import {
  COUNT_SHIFT,
  HAS_NOTE,
  HAS_PARCEL,
  HEAD,
  HEADER_WORDS,
  ID,
  KIND_MASK,
  type LinkBuffers,
  type Note,
  SERIAL,
  TARGET,
  WEIGHT,
} from './wire.js';
import { work } from './work.js';

/** After this many records in one read, the read stops at what had been sent by then. */
const LONG_READ = 256;
/** How many messages of one lane a pass decodes ahead. It tops them up in one go, once they are few. */
const FULL_BACKLOG = 128;
const LOW_BACKLOG = 64;
const NO_VALUES: unknown[] = [];

/** The record being read. See wire.ts. There is one such object, so handlers copy what they keep. */
export const record = {
  id: 0,
  target: 0,
  serial: 0,
  weight: 0,
  values: NO_VALUES,
  note: undefined as Note | undefined,
  /** Set, in place of the values, if they could not be decoded. */
  failure: undefined as Error | undefined,
};

/** For each kind of record, what to do with one. The layer above fills it. */
export const recordHandlers: ((inbox: Inbox) => void)[] = [];

export class Inbox implements Line {
  readonly peer: Peer;
  readonly slot: number;
  readonly ring: RingReader;
  isHot = false;
  /** How many records have been read, which is also the number of the latest. */
  count = 0;
  /** The total weight that has arrived. */
  position = 0;
  /** What the sender has defined by number. */
  readonly dictionary: unknown[] = [];
  /** Its calls that may be cancelled, by id. */
  readonly cancellable = new Map<number, Message>();
  /** The lanes in which its messages wait: those of performs, and those of ports and commands. */
  readonly performLanes: Lane[] = [];
  readonly otherLanes: Lane[] = [];
  lastLane: Lane | undefined = undefined;
  readonly #ledger: Ledger;
  readonly #decoder = new Decoder();
  readonly #trafficEntry: number;
  #taken = 0;
  /** The number of the latest record that was queued. */
  #lastMessage = 0;
  /** The records that count as arrived though they are still in the ring. */
  #unreadUpTo = 0;
  #unreadStamp = 0;
  #unreadLane: Lane | undefined = undefined;

  constructor(peer: Peer, { segment, ledger }: LinkBuffers) {
    this.peer = peer;
    this.slot = peer.slot.index;
    this.ring = new RingReader(segment, () => sideChannelOf(peer).takeSegment());
    this.#ledger = new Ledger(ledger);
    this.#trafficEntry = traffic.open(ownSlot.key, peer.slot.key);
    this.#ledger.confirmChannel();
  }

  /**
   * Hands each waiting record to its handler. False if there was none.
   *
   * A pass gives its `mode`, and the read then stops once that mode has a backlog which all the rest
   * of the ring must wait for. So a flood waits as a few bytes a message, and not as objects.
   */
  read(mode?: LoopMode): boolean {
    const { ring } = this;
    let records = 0;
    let last: number | undefined;
    while (mode === undefined || !this.#hasBacklog(mode, FULL_BACKLOG)) {
      const at = ring.next();
      if (at === 0) break;
      this.count = (this.count + 1) | 0;
      this.#dispatch(ring.words, at);
      if (++records % LONG_READ === 0) {
        ring.release();
        last ??= this.#ledger.written;
      }
      if (last !== undefined && isAtOrPast(this.count, last)) break;
    }
    if (records === 0) return false;
    ring.release();
    record.values = NO_VALUES;
    // A sender that raced the close learns from this count whether it was in time.
    if (!work.isSealed) this.#ledger.read = this.count;
    return true;
  }

  seemsWorthReading(mode?: LoopMode): boolean {
    return !this.ring.seemsEmpty && (mode === undefined || !this.#hasBacklog(mode, LOW_BACKLOG));
  }

  #hasBacklog(mode: LoopMode, size: number): boolean {
    const lane = this.lastLane;
    if (lane === undefined || lane.size < size || this.#lastMessage !== this.count) return false;
    return (
      isAtOrPast(this.count, this.#ledger.lastOvertaker) && lane.mailbox.owner.isOpen(lane, mode)
    );
  }

  /** Counts what `read` has left in the ring as having arrived now, so that a batch includes it. */
  stampUnread(): void {
    const lane = this.lastLane;
    // A port delivers one message a pass, and has no batch.
    if (lane === undefined || lane.size < LOW_BACKLOG || !lane.mailbox.owner.isQueue) return;
    this.#unreadUpTo = this.#ledger.written;
    this.#unreadStamp = nextStamp();
    this.#unreadLane = lane;
  }

  get hasStampedUnread(): boolean {
    return this.#unreadStamp !== 0 && !isAtOrPast(this.count, this.#unreadUpTo);
  }

  /** The stamp for the message being read. */
  stampMessage(): number {
    this.#lastMessage = this.count;
    if (this.#unreadStamp === 0) return nextStamp();
    const isStamped =
      isAtOrPast(this.#unreadUpTo, this.count) && this.lastLane === this.#unreadLane;
    if (!isStamped) this.#unreadStamp = 0;
    return isStamped ? this.#unreadStamp : nextStamp();
  }

  /** Accounts for a message that has left its queue, or never entered one. `isLast` is of its lane. */
  noteTaken(weight: number, isLast: boolean): void {
    this.#taken = (this.#taken + weight) | 0;
    work.taken = (work.taken + 1) | 0;
    traffic.countTaken(this.#trafficEntry);
    const wanted = isLast ? this.#ledger.take(this.#taken) : this.#ledger.takeLoosely(this.#taken);
    if (wanted !== 0 && this.#ledger.clear(this.#oldestPosition(), wanted)) {
      this.peer.slot.bell.wakeWord.wake();
    }
  }

  /** Searches all of the sender's queued messages, so it is for rare occasions. */
  findQueued(matches: (message: Message) => boolean): Message | undefined {
    for (const lane of [...this.performLanes, ...this.otherLanes]) {
      for (let message = lane.first; message !== undefined; message = message.next) {
        if (matches(message)) return message;
      }
    }
    return undefined;
  }

  #oldestPosition(): number {
    let oldest = this.position;
    for (const lanes of [this.performLanes, this.otherLanes]) {
      for (const { head } of lanes) if (isAtOrPast(oldest, head.position)) oldest = head.position;
    }
    return oldest;
  }

  #dispatch(words: Int32Array, at: number): void {
    const head = words[at + HEAD];
    record.id = words[at + ID];
    record.target = words[at + TARGET];
    record.serial = words[at + SERIAL];
    record.weight = words[at + WEIGHT];
    record.failure = undefined;
    const decoder = this.#decoder;
    try {
      if (head & HAS_PARCEL) this.#startOnParcel(words, at + HEADER_WORDS);
      else decoder.start(words, at + HEADER_WORDS);
      record.values = decoder.elements(head >>> COUNT_SHIFT);
      record.note = head & HAS_NOTE ? (decoder.value() as Note) : undefined;
    } catch (cause) {
      this.#fail(cause);
    }
    decoder.finish();
    if (record.weight === 0 || !work.isSealed) recordHandlers[head & KIND_MASK](this);
  }

  #startOnParcel(words: Int32Array, at: number): void {
    const parcel = sideChannelOf(this.peer).takeParcel(words[at]);
    if (parcel === undefined) throw new Error('Node could not rebuild a part of it');
    if (parcel.words === undefined) this.#decoder.start(words, at + 1, parcel.leaves);
    else this.#decoder.start(parcel.words, 0, parcel.leaves ?? []);
  }

  #fail(cause: unknown): void {
    record.values = NO_VALUES;
    record.note = undefined;
    record.failure = new ThreadLoopError(
      cause instanceof RangeError ? 'ERR_LIMIT' : 'ERR_NOT_CLONEABLE',
      `A value from ${this.peer.label} could not be rebuilt: ${cause}. Send something smaller or flatter.`,
      { cause },
    );
  }
}
