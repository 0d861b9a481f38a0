// The sending end of a link.
import type { Transferable } from 'node:worker_threads';
import { diagnostics } from '../base/diagnostics.js';
import { Encoder } from '../codec/encoder.js';
import { WORDS_PER_SCALAR, writeScalars } from '../codec/scalars.js';
import { type LinkBuffers, LinkCounters } from '../shared-memory/link-counters.js';
import { RingWriter } from '../shared-memory/ring.js';
import { Field } from '../shared-memory/slot.js';
import { ownSlot, weightOf } from '../threads/own-slot.js';
import { type Peer, self } from '../threads/peer.js';
import { traffic } from '../threads/tables.js';
import { detach, sideChannelOf } from './side-channel.js';
import {
  type Address,
  COUNT_SHIFT,
  HAS_ATTACHMENT,
  HAS_NOTE,
  HEAD,
  HEADER_WORDS,
  ID,
  IS_OVERTAKER,
  MAX_RECORD_WORDS,
  MESSAGE_OVERHEAD_WORDS,
  type Note,
  SERIAL,
  TARGET,
  WEIGHT,
} from './wire.js';

/** `full`: the receiver's limit is reached. `tooLarge`: the message alone is above it. */
export type SendOutcome = 'sent' | 'closed' | 'full' | 'tooLarge';

export interface SendExtras {
  note?: Note;
  transfer?: readonly Transferable[];
  /** An object that the values were taken from, in case `transfer` has marked it. */
  wrapper?: object;
  /** Ignore the receiver's limit. */
  force?: boolean;
}

export class Outbox {
  readonly counters: LinkCounters;
  /** The number of the latest record. */
  written: number;
  /** The total weight that has been sent. */
  position: number;
  readonly #peer: Peer;
  readonly #ring: RingWriter;
  readonly #limit: number;
  readonly #trafficEntry: number;
  /** The weight that fitted under the limit when last looked at, less what has been sent since. */
  #room = 0;
  /** The weight of messages that are being announced. What a subscriber sends must leave them room. */
  #reserved = 0;
  #overtakers: number;
  #attachments: number;
  /** That of the latest message, unless it had modes of its own. */
  #lastAddress: Address | undefined = undefined;
  /** It stays set if the stack overflows as the bell is rung, and the next send or drain rings. */
  #owesRing = false;

  constructor(peer: Peer, { segment, counters, origin }: LinkBuffers) {
    this.counters = new LinkCounters(counters);
    this.written = this.position = this.#overtakers = this.#attachments = origin;
    this.#peer = peer;
    this.#ring = new RingWriter(segment, (next) => sideChannelOf(peer).post({ segment: next }));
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
    // Numbers and constants go straight into the ring, unless a subscriber could send over them.
    const ring = this.#ring;
    const isPlain = extras === undefined && !diagnostics.hasSubscribers;
    const at = isPlain ? ring.roomFor(HEADER_WORDS + 1 + values.length * WORDS_PER_SCALAR) : 0;
    const end = at === 0 ? 0 : writeScalars(ring.words, at + HEADER_WORDS, values);
    const weight = isMessage ? end - at + MESSAGE_OVERHEAD_WORDS : 0;
    if (end !== 0 && (weight === 0 || weight <= this.#room)) {
      ring.words[at + HEAD] = values.length << COUNT_SHIFT;
      this.#commit(ring.words, at, end - at, address, id, weight, false);
    } else {
      const outcome = this.#sendEncoded(address, id, values, extras);
      if (outcome !== 'sent') return outcome;
    }
    if (!isMessage || this.#peer.slot.confirmDelivery()) return 'sent';
    return this.hasBeenRead(this.written) ? 'sent' : 'closed';
  }

  hasBeenRead(number: number): boolean {
    return number <= this.written - this.counters.unread(this.written);
  }

  get isFull(): boolean {
    return !this.#findRoomFor(HEADER_WORDS + MESSAGE_OVERHEAD_WORDS);
  }

  /** Rings the receiver's bell, if an earlier send failed to. */
  ringIfOwed(): void {
    if (this.#owesRing) this.#peer.slot.bell.ringForRecord(ownSlot.index);
    this.#owesRing = false;
  }

  #sendEncoded(
    address: Address,
    id: number,
    values: readonly unknown[],
    extras: SendExtras | undefined,
  ): SendOutcome {
    const encoder = Encoder.take(HEADER_WORDS, address.isPortable);
    try {
      encoder.words[HEAD] = values.length << COUNT_SHIFT;
      if (extras === undefined) encoder.elements(values, values.length);
      else encodeWithExtras(encoder, values, extras);
      encoder.end();
      const { leaves, length } = encoder;
      let weight = 0;
      if (address.messageKind !== undefined) {
        weight = length + MESSAGE_OVERHEAD_WORDS + (leaves ? weightOf(leaves.bytes) : 0);
        if (weight > this.#room && !this.#findRoomFor(weight) && !extras?.force) {
          return weight > this.#limit ? 'tooLarge' : 'full';
        }
      }
      if (leaves !== undefined || length >= MAX_RECORD_WORDS) this.#attach(encoder);
      const modes = extras?.note?.modes;
      if (diagnostics.hasSubscribers) this.#announce(address, weight, modes);
      this.#commit(encoder.words, 0, encoder.length, address, id, weight, modes !== undefined);
      return 'sent';
    } finally {
      encoder.release();
    }
  }

  /** Completes the header of the record in `words`, and sends it. It is in the ring unless `at` is 0. */
  #commit(
    words: Int32Array,
    at: number,
    length: number,
    address: Address,
    id: number,
    weight: number,
    hasModes: boolean,
  ): void {
    const isUsual = address === this.#lastAddress && !hasModes;
    const overtakes = !isUsual && (weight === 0 || this.#changeAddress(address, hasModes));
    words[at + HEAD] |= overtakes ? address.kind | IS_OVERTAKER : address.kind;
    words[at + ID] = id;
    words[at + TARGET] = address.target;
    words[at + SERIAL] = address.serial;
    words[at + WEIGHT] = weight;
    if (overtakes) this.counters.showOvertakers(this.#overtakers + 1);
    if (at === 0 ? this.#ring.write(words, length) : this.#ring.commit(length)) {
      this.#owesRing = true;
    }
    // Any call can overflow the stack, so none is made until these agree with the ring.
    this.written++;
    this.position += weight;
    this.#room -= weight;
    if (overtakes) this.#overtakers++;
    this.counters.showWritten(this.written);
    if (weight > 0) traffic.countSent(this.#trafficEntry);
    if (this.#owesRing) this.ringIfOwed();
  }

  /** True if a message to `address` could be due before a backlog, or in the same batch but another queue. */
  #changeAddress(address: Address, hasModes: boolean): boolean {
    const previous = this.#lastAddress;
    this.#lastAddress = hasModes ? undefined : address;
    if (hasModes || previous === undefined) return true;
    // Plain performs share a queue, and wait for a port's messages, which have no batch.
    return address.messageKind !== 'perform' || previous.messageKind === 'command';
  }

  #findRoomFor(weight: number): boolean {
    this.#room = this.#limit - this.#reserved - this.counters.queued(this.position);
    return weight <= this.#room;
  }

  /** Sends what the ring cannot carry ahead of the record, and makes the record name it. */
  #attach(encoder: Encoder): void {
    const { leaves } = encoder;
    const isLong = encoder.length >= MAX_RECORD_WORDS;
    if (isLong || (leaves !== undefined && leaves.values.length > 0)) {
      const words = isLong ? encoder.words.slice(HEADER_WORDS, encoder.length) : undefined;
      if (words !== undefined) encoder.ownLeaves.giveCopy(words.buffer);
      const attachment = { number: ++this.#attachments | 0, words, leaves: leaves?.values };
      if (isLong) encoder.length = HEADER_WORDS;
      encoder.word(0);
      encoder.words.copyWithin(HEADER_WORDS + 1, HEADER_WORDS, encoder.length - 1);
      encoder.words[HEADER_WORDS] = attachment.number;
      encoder.words[HEAD] |= HAS_ATTACHMENT;
      sideChannelOf(this.#peer).post({ attachment }, encoder.leaves);
    } else if (leaves !== undefined) detach(leaves.given);
    leaves?.markAsSent();
  }

  #announce({ messageKind: kind, name }: Address, weight: number, modes: Note['modes']): void {
    if (kind === undefined) return;
    const message = { from: self.id, to: this.#peer.id, number: (this.written + 1) | 0 };
    this.#reserved += weight;
    this.#room = 0;
    try {
      diagnostics.publish({ type: 'send', kind, name, message, modes });
    } finally {
      this.#reserved -= weight;
    }
  }
}

function encodeWithExtras(encoder: Encoder, values: readonly unknown[], extras: SendExtras): void {
  if (extras.transfer !== undefined) encoder.ownLeaves.list(extras.transfer);
  if (extras.wrapper !== undefined) encoder.applyMark(extras.wrapper);
  encoder.elements(values, values.length);
  if (extras.note === undefined) return;
  encoder.isPortable = false;
  encoder.words[HEAD] |= HAS_NOTE;
  encoder.value(extras.note);
}
