// The sending end of a link.
import { MessageChannel } from 'node:worker_threads';
import { diagnostics } from '../base/diagnostics.js';
import { Encoder } from '../codec/encoder.js';
import { maxScalarWords, writeScalars } from '../codec/scalars.js';
import { isAtOrPast, Ledger } from '../shared-memory/ledger.js';
import { RingWriter } from '../shared-memory/ring.js';
import { Field } from '../shared-memory/slot.js';
import { nap } from '../shared-memory/wake-word.js';
import { ownSlot } from './own-slot.js';
import { type Peer, self } from './peer.js';
import {
  encode,
  nameParcel,
  type RecordExtras,
  weigh,
  weightOfWords,
  writeHeader,
} from './records.js';
import { detach, newLinks, PortChannel, sideChannelOf } from './side-channel.js';
import { traffic } from './tables.js';
import { probe } from './vigil.js';
import {
  type Address,
  createLinkBuffers,
  HEADER_WORDS,
  type LinkBuffers,
  MAX_RECORD_WORDS,
  MESSAGE_OVERHEAD_WORDS,
  type Note,
  WEIGHT,
} from './wire.js';

/** `full`: the receiver's limit is reached. `tooLarge`: the message alone is above it. */
export type SendOutcome = 'sent' | 'closed' | 'full' | 'tooLarge';

export interface SendExtras extends RecordExtras {
  /** Ignore the receiver's limit. */
  force?: boolean;
}

export class Outbox {
  readonly ledger: Ledger;
  /** How many records have been sent, which is also the number of the latest. */
  written = 0;
  readonly #peer: Peer;
  readonly #ring: RingWriter;
  readonly #limit: number;
  readonly #trafficEntry: number;
  /** The total weight sent, and the total taken when last looked at. */
  #position = 0;
  #taken = 0;
  /** The weight of messages that are being announced. What a subscriber sends must leave them room. */
  #reserved = 0;
  /** The positions that drains wait for, in order. */
  readonly #wanted: number[] = [];
  /** That of the latest message, unless it had modes of its own. */
  #lastAddress: Address | undefined = undefined;
  #lastParcel = 0;
  /** It stays set if the stack overflows as the bell is rung, and the next send or drain rings. */
  #owesRing = false;

  constructor(peer: Peer, { segment, ledger }: LinkBuffers) {
    this.#peer = peer;
    this.#ring = new RingWriter(segment, (next) => sideChannelOf(peer).post({ segment: next }));
    this.ledger = new Ledger(ledger);
    this.#limit = peer.slot.get(Field.maxQueuedWeight);
    this.#trafficEntry = traffic.open(ownSlot.key, peer.slot.key);
    peer.watch();
  }

  /**
   * Throws what the encoder throws, and then has sent nothing. `values` can have getters only if
   * there are `extras`.
   */
  send(address: Address, id: number, values: readonly unknown[], extras?: SendExtras): SendOutcome {
    const isMessage = address.messageKind !== undefined;
    if (isMessage && !this.#peer.slot.seemsOpen) return 'closed';
    if (extras !== undefined || !this.#sendScalars(address, id, values)) {
      const outcome = this.#sendEncoded(address, id, values, extras);
      if (outcome !== 'sent') return outcome;
    }
    if (!isMessage || this.#peer.slot.confirmDelivery()) return 'sent';
    return this.hasBeenRead(this.written) ? 'sent' : 'closed';
  }

  /** The short way, for values that can be written straight into the ring. False if it sent nothing. */
  #sendScalars(address: Address, id: number, values: readonly unknown[]): boolean {
    // A subscriber could send a record of its own over the draft.
    if (diagnostics.hasSubscribers) return false;
    const ring = this.#ring;
    const at = ring.roomFor(HEADER_WORDS + maxScalarWords(values.length));
    const end = at === 0 ? 0 : writeScalars(ring.words, at + HEADER_WORDS, values);
    if (end === 0) return false;
    const weight = address.messageKind === undefined ? 0 : weightOfWords(end - at);
    if (weight > 0 && !this.#hasRoomFor(weight)) return false;
    writeHeader(ring.words, at, address, id, values.length);
    ring.words[at + WEIGHT] = weight;
    this.#markIfOvertaking(address, undefined);
    this.#commit(undefined, end - at, weight);
    return true;
  }

  #sendEncoded(
    address: Address,
    id: number,
    values: readonly unknown[],
    extras: SendExtras | undefined,
  ): SendOutcome {
    const encoder = Encoder.take();
    try {
      encode(encoder, address, id, values, extras);
      const weight = address.messageKind === undefined ? 0 : weigh(encoder);
      if (weight > 0 && !this.#hasRoomFor(weight) && !extras?.force) {
        return weight > this.#limit ? 'tooLarge' : 'full';
      }
      encoder.words[WEIGHT] = weight;
      if (encoder.leaves !== undefined || encoder.length >= MAX_RECORD_WORDS) this.#attach(encoder);
      if (diagnostics.hasSubscribers) this.#announce(address, weight, extras?.note);
      this.#markIfOvertaking(address, extras?.note);
      this.#commit(encoder.words, encoder.length, weight);
      return 'sent';
    } finally {
      encoder.release();
    }
  }

  hasBeenRead(number: number): boolean {
    // Counted back from the latest, so that a record stays read however long ago that was.
    return (this.written - number) >>> 0 >= (this.written - this.ledger.read) >>> 0;
  }

  get isFull(): boolean {
    return !this.#hasRoomFor(HEADER_WORDS + MESSAGE_OVERHEAD_WORDS);
  }

  /** Returns a test of whether all sent so far has been taken up. The bell rings when it may have been. */
  watchDrain(): () => boolean {
    if (this.#owesRing) this.#ringBell();
    const position = this.#position;
    const wanted = this.#wanted;
    if (wanted.at(-1) !== position) wanted.push(position);
    return () => {
      while (wanted.length > 0) {
        this.ledger.want(wanted[0]);
        if (!this.#isCleared(wanted[0])) break;
        // The drain that waited for it may have looked just too early.
        if (wanted.shift() !== position) ownSlot.bell.wakeWord.wake();
      }
      if (wanted.length === 0) this.ledger.wantNothing();
      return wanted.length === 0 || !isAtOrPast(position, wanted[0]);
    };
  }

  #isCleared(position: number): boolean {
    const { cleared, taken } = this.ledger;
    if (taken === this.#position) return true;
    return isAtOrPast(cleared, position) && isAtOrPast(this.#position, cleared);
  }

  #hasRoomFor(weight: number): boolean {
    const needed = this.#reserved + weight;
    if (((this.#position - this.#taken) | 0) + needed <= this.#limit) return true;
    this.#taken = this.ledger.taken;
    return ((this.#position - this.#taken) | 0) + needed <= this.#limit;
  }

  #attach(encoder: Encoder): void {
    const { leaves } = encoder;
    const isLong = encoder.length >= MAX_RECORD_WORDS;
    if (isLong || (leaves !== undefined && leaves.values.length > 0)) {
      const words = isLong ? encoder.words.slice(HEADER_WORDS, encoder.length) : undefined;
      if (words !== undefined) encoder.ownLeaves.giveCopy(words.buffer);
      this.#lastParcel = (this.#lastParcel + 1) | 0;
      const parcel = { number: this.#lastParcel, words, leaves: leaves?.values };
      if (isLong) encoder.length = HEADER_WORDS;
      nameParcel(encoder, parcel.number);
      sideChannelOf(this.#peer).post({ parcel }, encoder.leaves);
    } else if (leaves !== undefined) detach(leaves.given);
    leaves?.markAsSent();
  }

  #announce({ messageKind: kind, name }: Address, weight: number, note: Note | undefined): void {
    if (kind === undefined) return;
    const message = { from: self.id, to: this.#peer.id, number: (this.written + 1) | 0 };
    this.#reserved += weight;
    try {
      diagnostics.publish({ type: 'send', kind, name, message, modes: note?.modes });
    } finally {
      this.#reserved -= weight;
    }
  }

  #markIfOvertaking(address: Address, note: Note | undefined): void {
    if (this.#mayOvertake(address, note)) this.ledger.lastOvertaker = (this.written + 1) | 0;
  }

  /** Whether a record could be due before a backlog ahead of it, or in the same batch but another lane. */
  #mayOvertake(address: Address, note: Note | undefined): boolean {
    const kind = address.messageKind;
    const previous = this.#lastAddress;
    if (kind === undefined) return true;
    const hasModes = note?.modes !== undefined;
    this.#lastAddress = hasModes ? undefined : address;
    if (hasModes || previous === undefined) return true;
    // Plain performs share a lane, and wait for a port's messages, which have no batch.
    return address !== previous && (kind !== 'perform' || previous.messageKind === 'command');
  }

  /** Without a `body`, the record is the ring's draft. */
  #commit(body: Int32Array | undefined, length: number, weight: number): void {
    const ring = this.#ring;
    if (body === undefined ? ring.commit(length) : ring.write(body, length)) this.#owesRing = true;
    // Any call can overflow the stack, so none is made until these agree with the ring.
    this.written = (this.written + 1) | 0;
    this.#position = (this.#position + weight) | 0;
    this.ledger.written = this.written;
    if (weight > 0) traffic.countSent(this.#trafficEntry);
    if (this.#owesRing) this.#ringBell();
  }

  #ringBell(): void {
    this.#peer.slot.bell.ringForRecord(ownSlot.index);
    this.#owesRing = false;
  }
}

/** Opens the link on first use. Undefined if either thread has ended. */
export function outboxTo(peer: Peer): Outbox | undefined {
  return peer.outbox ?? open(peer);
}

function open(peer: Peer): Outbox | undefined {
  // A thread that someone else has just spawned needs some milliseconds before it can be reached.
  while (peer.slot.get(Field.isReachable) === 0 && !probe(peer)) nap(0.5);
  if (peer.hasEnded || self.hasEnded) return undefined;
  const link = createLinkBuffers();
  if (peer === self) {
    const { port1, port2 } = new MessageChannel();
    peer.sideChannel = new PortChannel(peer, port1, port2);
    newLinks.push([peer, link]);
  } else sideChannelOf(peer).post({ link });
  peer.slot.bell.ringForNews();
  peer.outbox = new Outbox(peer, link);
  return peer.outbox;
}
