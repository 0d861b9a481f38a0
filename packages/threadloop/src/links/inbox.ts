// The receiving end of a link. Reading it runs no code of the user's, so any wait may do it.
import { ThreadLoopError } from '../base/errors.js';
import { Decoder } from '../codec/decoder.js';
import type { LoopMode } from '../loop/mode.js';
import { nextStamp } from '../loop/stamp.js';
import { type LinkBuffers, LinkCounters } from '../shared-memory/link-counters.js';
import type { Pollable } from '../shared-memory/poller.js';
import { RingReader } from '../shared-memory/ring.js';
import { ownSlot } from '../threads/own-slot.js';
import { traffic } from '../threads/tables.js';
import type { Link } from './link.js';
import type { Queue } from './mailbox.js';
import type { Message } from './message.js';
import { sideChannelOf } from './side-channel.js';
import {
  COUNT_SHIFT,
  HAS_ATTACHMENT,
  HAS_NOTE,
  HEAD,
  HEADER_WORDS,
  ID,
  IS_OVERTAKER,
  KIND_MASK,
  type Note,
  SERIAL,
  TARGET,
  WEIGHT,
} from './wire.js';

/** After this many records in one read, the read stops at what had been sent by then. */
const LONG_READ = 256;
/** How many messages of one queue a pass decodes ahead. It tops them up in one go, once they are few. */
const FULL_BACKLOG = 128;
const LOW_BACKLOG = 64;
const NO_VALUES: unknown[] = [];

/** For each kind of record, what to do with one. Only those with weight become messages. */
export type RecordHandlers = Readonly<Record<number, (record: Message) => void>>;

/** Whether this thread has finished closing, and ignores the messages that still arrive. */
export let isSealed = false;

export function seal(): void {
  isSealed = true;
}

export class Inbox implements Pollable {
  readonly link: Link;
  readonly slot: number;
  readonly ring: RingReader;
  isPolled = false;
  /** What the sender has defined by number. */
  readonly dictionary: unknown[] = [];
  /** Its calls that may be cancelled, by id. */
  readonly cancellable = new Map<number, Message>();
  /** The queues in which its messages wait: those of performs, and those of ports and commands. */
  readonly performQueues: Queue[] = [];
  readonly otherQueues: Queue[] = [];
  /** The queue that the latest message went to. */
  lastQueue: Queue | undefined = undefined;
  /** Set while messages that are still in the ring count as having arrived. */
  unread: { stamp: number; upTo: number; queue: Queue } | undefined = undefined;
  readonly #counters: LinkCounters;
  readonly #handlers: RecordHandlers;
  readonly #decoder = new Decoder();
  readonly #trafficEntry: number;
  /** The number of the latest record, and how many were overtakers. */
  #count: number;
  #overtakers: number;
  /** The total weight that has arrived, and that has left the queues. */
  #position: number;
  #taken: number;

  constructor(link: Link, { segment, counters, origin }: LinkBuffers, handlers: RecordHandlers) {
    const { peer } = link;
    this.link = link;
    this.slot = peer.slot.index;
    this.ring = new RingReader(segment, () => sideChannelOf(peer).takeSegment());
    this.#counters = new LinkCounters(counters);
    this.#handlers = handlers;
    this.#trafficEntry = traffic.open(ownSlot.key, peer.slot.key);
    this.#count = this.#overtakers = this.#position = this.#taken = origin;
    this.#counters.confirmChannel();
  }

  /**
   * Hands each waiting record to its handler. False if there was none.
   *
   * A pass gives its `mode`, and the read then stops once that mode has a backlog which all the rest
   * of the ring must wait for. So a flood waits as a few bytes a message, and not as objects.
   */
  read(mode?: LoopMode): boolean {
    const { ring } = this;
    const first = this.#count;
    let last = Infinity;
    for (let backlog = LOW_BACKLOG; this.#count < last; backlog = FULL_BACKLOG) {
      const queue = this.lastQueue;
      if (queue !== undefined && queue.size >= backlog && this.#mustWaitFor(queue, mode)) break;
      const at = ring.next();
      if (at === 0) break;
      this.#receive(ring.words, at);
      if ((this.#count - first) % LONG_READ !== 0) continue;
      ring.release();
      last = Math.min(last, this.#counters.lastWritten(this.#count));
    }
    if (this.#count === first) return false;
    ring.release();
    // A sender that raced the close learns from this count whether it was in time.
    if (!isSealed) this.#counters.showRead(this.#count);
    return true;
  }

  /** Counts what `read` has left in the ring as having arrived now, so that a batch includes it. */
  stampUnread(): void {
    const queue = this.lastQueue;
    // A port delivers one message a pass, and has no batch.
    if (queue === undefined || queue.size < LOW_BACKLOG || !queue.mailbox.owner.isQueue) return;
    this.unread = { stamp: nextStamp(), upTo: this.#counters.lastWritten(this.#count), queue };
  }

  /** The stamp for a message that `stampUnread` may have counted. */
  stampOf({ number, queue }: Message): number {
    const { unread } = this;
    if (unread?.queue === queue && number <= unread.upTo) return unread.stamp;
    this.unread = undefined;
    return nextStamp();
  }

  /** Accounts for a message that has left its queue, or never entered one. `isLast` is of its queue. */
  noteTaken(weight: number, isLast: boolean): void {
    const counters = this.#counters;
    this.#taken += weight;
    traffic.countTaken(this.#trafficEntry);
    const isWanted = isLast ? counters.take(this.#taken) : counters.takeLoosely(this.#taken);
    if (isWanted && counters.clear(this.#oldestPosition()))
      this.link.peer.slot.bell.wakeWord.wake();
  }

  /** Searches all of the sender's queued messages, so it is for rare occasions. */
  findQueued(matches: (message: Message) => boolean): Message | undefined {
    for (const queue of [...this.performQueues, ...this.otherQueues]) {
      for (let message = queue.first; message !== undefined; message = message.next) {
        if (matches(message)) return message;
      }
    }
    return undefined;
  }

  #mustWaitFor(queue: Queue, mode: LoopMode | undefined): boolean {
    if (mode === undefined || queue.last?.number !== this.#count) return false;
    const { owner } = queue.mailbox;
    return !this.#counters.hasOvertaker(this.#overtakers) && owner.isOpen(queue, mode);
  }

  #oldestPosition(): number {
    let oldest = this.#position;
    for (const queues of [this.performQueues, this.otherQueues]) {
      for (const { head } of queues) oldest = Math.min(oldest, head.position);
    }
    return oldest;
  }

  #receive(words: Int32Array, at: number): void {
    const head = words[at + HEAD];
    const weight = words[at + WEIGHT];
    // One object serves from here to the handler's callout. A mailbox fills in the rest of it.
    const record = {
      inbox: this,
      number: ++this.#count,
      id: words[at + ID],
      target: words[at + TARGET],
      serial: words[at + SERIAL],
      weight,
      values: NO_VALUES,
      note: undefined,
      position: this.#position,
      stamp: 0,
      queue: undefined,
      handler: undefined,
      state: 'queued',
      previous: undefined,
      next: undefined,
    } as unknown as Message;
    this.#position += weight;
    if (head & IS_OVERTAKER) this.#overtakers++;
    try {
      const count = (head >>> COUNT_SHIFT) + (head & HAS_NOTE ? 1 : 0);
      record.values =
        head & HAS_ATTACHMENT
          ? this.#decodeWithAttachment(words, at + HEADER_WORDS, count)
          : this.#decoder.decode(words, at + HEADER_WORDS, count, undefined);
      if (head & HAS_NOTE) record.note = record.values.pop() as Note;
    } catch (cause) {
      record.note = { failure: this.#cannotRebuild(cause) };
    }
    if (weight === 0 || !isSealed) this.#handlers[head & KIND_MASK](record);
  }

  #decodeWithAttachment(words: Int32Array, at: number, count: number): unknown[] {
    const attachment = sideChannelOf(this.link.peer).takeAttachment(words[at]);
    if (attachment === undefined) throw new Error('Node could not rebuild a part of it');
    const { words: ownWords, leaves } = attachment;
    if (ownWords === undefined) return this.#decoder.decode(words, at + 1, count, leaves);
    return new Decoder().decode(ownWords, 0, count, leaves);
  }

  #cannotRebuild(cause: unknown): Error {
    return new ThreadLoopError(
      cause instanceof RangeError ? 'ERR_LIMIT' : 'ERR_NOT_CLONEABLE',
      `A value from ${this.link.peer.label} could not be rebuilt: ${cause}. Send something smaller or flatter.`,
      { cause },
    );
  }
}
