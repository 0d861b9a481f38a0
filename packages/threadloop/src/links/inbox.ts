// The receiving end of a link. Reading it runs no handler or callback, so any wait may do it.
import { ThreadLoopError } from '../base/errors.js';
import { ClassError } from '../codec/classes.js';
import { Decoder } from '../codec/decoder.js';
import { float, floatWords } from '../codec/format.js';
import type { LoopMode } from '../loop/mode.js';
import { nextStamp } from '../loop/stamp.js';
import { type LinkBuffers, LinkCounters, READ } from '../shared-memory/link-counters.js';
import { type Pollable, Poller } from '../shared-memory/poller.js';
import { RingReader } from '../shared-memory/ring.js';
import { TAKEN } from '../shared-memory/traffic.js';
import { ownSlot } from '../threads/own-slot.js';
import { traffic } from '../threads/tables.js';
import type { Queue } from './mailbox.js';
import type { Message } from './message.js';
import type { Peer } from './peer.js';
import { sideChannelOf } from './side-channel.js';
import {
  COUNT_SHIFT,
  FLAG_BITS,
  HAS_ATTACHMENT,
  HAS_NOTE,
  HAS_TERMS,
  HEAD,
  HEADER_WORDS,
  ID,
  IS_OVERTAKER,
  KIND_MASK,
  type Note,
  SERIAL,
  TARGET,
  TERMS_WORDS,
  type Terms,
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

/**
 * How many messages wait in all of this thread's mailboxes, how many it has taken up or dropped, and
 * how many of those it has handled that wanted no answer.
 */
export const totals = { queued: 0, taken: 0, oneWay: 0 };

/** Watches the rings of all this thread's inboxes. */
export const poller = new Poller<Inbox>(ownSlot.bell);

export function seal(): void {
  isSealed = true;
}

export class Inbox implements Pollable {
  readonly peer: Peer;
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
  readonly handlers: RecordHandlers;
  readonly #counters: LinkCounters;
  #decoder = new Decoder();
  readonly #traffic: Int32Array;
  /** The number of the latest record, and how many were overtakers. */
  #count: number;
  #overtakers: number;
  /** The total weight that has arrived, and that has left the queues. */
  #position: number;
  #taken: number;

  constructor(peer: Peer, { segment, counters, origin }: LinkBuffers, handlers: RecordHandlers) {
    this.peer = peer;
    this.slot = peer.slot.index;
    this.ring = new RingReader(segment, () => sideChannelOf(peer).takeSegment());
    this.#counters = new LinkCounters(counters);
    this.handlers = handlers;
    this.#traffic = traffic.open(ownSlot.key, peer.slot.key);
    this.#count = this.#overtakers = this.#position = this.#taken = origin;
    this.#counters.confirmChannel();
  }

  get position(): number {
    return this.#position;
  }

  /**
   * Hands each waiting record to its handler. False if there was none.
   *
   * A pass gives its `mode`, and the read then stops once that mode has a backlog which all the rest
   * of the ring must wait for. So a flood waits as a few bytes a message, and not as objects.
   */
  read(mode?: LoopMode): boolean {
    const first = this.#count;
    let last = Infinity;
    for (let backlog = LOW_BACKLOG; this.#count < last; backlog = FULL_BACKLOG) {
      const queue = this.lastQueue;
      if (queue !== undefined && queue.size >= backlog && this.#mustWaitFor(queue, mode)) break;
      const at = this.ring.next();
      if (at === 0) break;
      const record = this.decodeAt(at);
      if (record.weight === 0 || !isSealed) this.handlers[record.kind](record);
      if (this.#count - first === LONG_READ) last = this.#counters.lastWritten(this.#count);
    }
    return this.#count !== first;
  }

  /** For a sender that has ended: reads the rest of what it sent, and stops watching the ring. */
  close(): void {
    while (this.read());
    poller.disconnect(this);
  }

  /** Whether `read` would leave the ring alone. */
  hasBacklog(mode: LoopMode | undefined): boolean {
    const queue = this.lastQueue;
    return queue !== undefined && queue.size >= LOW_BACKLOG && this.#mustWaitFor(queue, mode);
  }

  /** The record that `ring.next` has just found. Whoever takes it from here must see it handled. */
  decodeAt(at: number): Message {
    const { words } = this.ring;
    const head = words[at + HEAD];
    const weight = words[at + WEIGHT];
    // One object serves from here to the handler's callout. A mailbox fills in the rest of it.
    const record = {
      inbox: this,
      number: ++this.#count,
      kind: head & KIND_MASK,
      id: words[at + ID],
      target: words[at + TARGET],
      serial: words[at + SERIAL],
      weight,
      values: NO_VALUES,
      terms: undefined,
      note: undefined,
      position: this.#position,
      stamp: 0,
      queue: undefined,
      handler: undefined,
      state: 'taken',
      previous: undefined,
      next: undefined,
    } as unknown as Message;
    this.#position += weight;
    if (head & IS_OVERTAKER) this.#overtakers++;
    // A sender that raced the close learns from this count whether it was in time. A change to an
    // item counts only once its handler calls `acknowledge`, since its sender then looks at the item.
    if ((weight > 0 || record.id !== 0) && !isSealed) this.#counters.words[READ] = this.#count;
    try {
      let count = head >>> COUNT_SHIFT;
      if (head & HAS_TERMS) count += readTerms(record, words, this.ring.at - TERMS_WORDS);
      if (head & (HAS_NOTE | HAS_ATTACHMENT)) this.#decodeWithExtras(record, words, at, count);
      else record.values = this.#decoder.decode(words, at + HEADER_WORDS, count);
      if (count > head >>> COUNT_SHIFT) {
        (record.terms as Terms).context = record.values.splice(head >>> COUNT_SHIFT);
      }
      const { again } = this.#decoder;
      if (again !== undefined && weight > 0) record.note = { ...record.note, decodeAgain: again };
    } catch (cause) {
      this.#fail(record, cause);
    }
    return record;
  }

  /** For a record whose sender asks whether it has been read. */
  acknowledge(): void {
    if (!isSealed) this.#counters.showRead(this.#count);
  }

  /** Counts what `read` has left in the ring as having arrived now, so that a batch includes it. */
  stampUnread(): void {
    const queue = this.lastQueue;
    // A port delivers one message a pass, and has no batch.
    if (queue === undefined || queue.size < LOW_BACKLOG || !queue.mailbox.owner.isQueue) return;
    this.unread = { stamp: nextStamp(), upTo: this.#counters.lastWritten(this.#count), queue };
  }

  /** The stamp for a message that `stampUnread` may have counted. */
  stampOf({ number, queue, weight }: Message): number {
    const { unread } = this;
    // The step of a stream has no weight, and has not come through the ring.
    if (weight === 0) return nextStamp();
    if (unread?.queue === queue && number <= unread.upTo) return unread.stamp;
    this.unread = undefined;
    return nextStamp();
  }

  /** Accounts for a message that has left its queue, or never entered one. `isLast` is of its queue. */
  noteTaken(weight: number, isLast: boolean): void {
    const counters = this.#counters;
    this.#taken += weight;
    if (weight > 0) this.#traffic[TAKEN]++;
    totals.taken++;
    const isWanted = isLast ? counters.take(this.#taken) : counters.takeLoosely(this.#taken);
    if (isWanted && counters.clear(this.#oldestPosition())) this.peer.slot.bell.wakeWord.wake();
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

  #decodeWithExtras(record: Message, words: Int32Array, at: number, valueCount: number): void {
    const head = words[at + HEAD];
    const count = valueCount + (head & HAS_NOTE ? 1 : 0);
    const start = at + HEADER_WORDS;
    if (head & HAS_ATTACHMENT) {
      const attachment = sideChannelOf(this.peer).takeAttachment(words[start]);
      if (attachment === undefined) throw new Error('Node could not rebuild a part of it');
      const { words: ownWords, leaves } = attachment;
      if (ownWords === undefined)
        record.values = this.#decoder.decode(words, start + 1, count, leaves);
      else {
        // This thread's own decoder would keep the words.
        const decoder = new Decoder();
        record.values = decoder.decode(ownWords, 0, count, leaves);
        this.#decoder.again = decoder.again;
      }
    } else record.values = this.#decoder.decode(words, start, count);
    if (head & HAS_NOTE) record.note = record.values.pop() as Note;
  }

  /** For a message whose turn has come: classes may have been registered since it was read. Sets its `failure`. */
  decodeAgain(message: Message): void {
    const { values, terms, note } = message;
    try {
      const all = note?.decodeAgain?.();
      if (all === undefined) return;
      message.values = all.splice(0, values.length);
      if (terms?.context !== undefined) terms.context = all.slice(0, terms.context.length);
    } catch (cause) {
      this.#fail(message, cause);
    }
  }

  #fail(record: Message, thrown: unknown): void {
    this.#decoder = new Decoder();
    const isOfClass = thrown instanceof ClassError;
    const reason = isOfClass
      ? `${thrown.message}.`
      : `${thrown}. Send something smaller or flatter.`;
    const failure = new ThreadLoopError(
      thrown instanceof RangeError ? 'ERR_LIMIT' : 'ERR_NOT_CLONEABLE',
      `A value from ${this.peer.label} could not be rebuilt: ${reason}`,
      { cause: isOfClass ? (thrown.cause ?? thrown) : thrown },
    );
    record.note = { failure };
  }
}

/** Returns the length of the context, which follows the record's values. */
function readTerms(record: Message, words: Int32Array, at: number): number {
  floatWords[0] = words[at];
  floatWords[1] = words[at + 1];
  record.terms = {
    deadline: float[0],
    ticket: words[at + 2],
    ticketSerial: words[at + 3],
    flags: words[at + 4] & ((1 << FLAG_BITS) - 1),
    context: undefined,
    parcel: undefined,
  };
  return words[at + 4] >> FLAG_BITS;
}
