// The sending end of a link.
import { diagnostics } from '../base/diagnostics.js';
import { type EncodeOptions, Encoder } from '../codec/encoder.js';
import {
  type LinkBuffers,
  LinkCounters,
  OVERTAKERS,
  WRITTEN,
} from '../shared-memory/link-counters.js';
import { RingWriter } from '../shared-memory/ring.js';
import { Field } from '../shared-memory/slot.js';
import { SENT } from '../shared-memory/traffic.js';
import { ownSlot, weightOf } from '../threads/own-slot.js';
import { traffic } from '../threads/tables.js';
import { type Peer, self } from './peer.js';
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

export interface SendExtras extends EncodeOptions {
  note?: Note;
  /** Ignore the receiver's limit. */
  force?: boolean;
}

/** The one that this thread has last sent on, whose receiver it may be about to wait for. */
export let latestOutbox: Outbox | undefined;

export class Outbox {
  readonly counters: LinkCounters;
  /** The number of the latest record. */
  written: number;
  /** The total weight that has been sent. */
  position: number;
  /** The size of all its records and their attachments, in words. */
  volume = 0;
  readonly #peer: Peer;
  readonly #ring: RingWriter;
  readonly #limit: number;
  readonly #traffic: Int32Array;
  /** The weight that fitted under the limit when last looked at, less what has been sent since. */
  #room: number;
  /** The weight of messages that are being announced. What a subscriber sends must leave them room. */
  #reserved = 0;
  #overtakers: number;
  #attachments: number;
  /** That of the latest message, unless it had modes of its own. */
  #lastAddress: Address | null = null;
  /** It stays set if the stack overflows as the bell is rung, and the next send or drain rings. */
  #owesRing = false;

  constructor(peer: Peer, { segment, counters, origin }: LinkBuffers) {
    this.counters = new LinkCounters(counters);
    this.written = this.position = this.#overtakers = this.#attachments = origin;
    this.#peer = peer;
    this.#ring = new RingWriter(segment, (next) => sideChannelOf(peer).post({ segment: next }));
    this.#limit = this.#room = peer.slot.get(Field.maxQueuedWeight);
    this.#traffic = traffic.open(ownSlot.key, peer.slot.key);
    peer.watch();
  }

  /** Throws what the encoder throws, and then has sent nothing. */
  send(address: Address, id: number, values: readonly unknown[], extras?: SendExtras): SendOutcome {
    const isMessage = address.messageKind !== undefined;
    const { slot } = this.#peer;
    if (isMessage && !slot.seemsOpen) return 'closed';
    // First, since a getter can change the array.
    const count = values.length;
    const encoder = Encoder.encode(values, HEADER_WORDS, extras);
    const { words, length } = encoder;
    const weight = isMessage ? length + MESSAGE_OVERHEAD_WORDS : 0;
    words[HEAD] = address.kind | (count << COUNT_SHIFT);
    words[ID] = id;
    words[TARGET] = address.target;
    words[SERIAL] = address.serial;
    words[WEIGHT] = weight;
    const isPlain =
      extras === undefined && encoder.leaves === undefined && length < MAX_RECORD_WORDS;
    if (isPlain && weight <= this.#room && !diagnostics.hasSubscribers) {
      this.#commit(words, length, address);
    } else {
      const outcome = this.#sendWithCare(encoder, address, extras);
      if (outcome !== 'sent') return outcome;
    }
    if (!isMessage || slot.confirmDelivery()) return 'sent';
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

  /** For a record that has extras or an attachment, may not fit, or must be announced. */
  #sendWithCare(encoder: Encoder, address: Address, extras: SendExtras | undefined): SendOutcome {
    const release = encoder.keep();
    const { leaves, words } = encoder;
    const weight = words[WEIGHT] && words[WEIGHT] + weightOf(leaves?.bytes ?? 0);
    const fits = weight === 0 || weight <= this.#room || this.#findRoomFor(weight) || extras?.force;
    if (fits) {
      words[WEIGHT] = weight;
      if (extras?.note !== undefined) words[HEAD] |= HAS_NOTE;
      if (leaves !== undefined || encoder.length >= MAX_RECORD_WORDS) this.#attach(encoder);
      const modes = extras?.note?.modes;
      if (diagnostics.hasSubscribers) this.#announce(address, weight, modes);
      // A message with modes of its own has a queue of its own.
      this.#commit(encoder.words, encoder.length, modes === undefined ? address : undefined);
    }
    release();
    if (!fits) return weight > this.#limit ? 'tooLarge' : 'full';
    for (const didSend of leaves?.afterSend ?? []) didSend(this.#peer);
    return 'sent';
  }

  #commit(words: Int32Array, length: number, address: Address | undefined): void {
    const weight = words[WEIGHT];
    const counts = this.counters.words;
    const overtakes =
      weight === 0 || (address !== this.#lastAddress && this.#changeAddress(address));
    if (overtakes) {
      words[HEAD] |= IS_OVERTAKER;
      counts[OVERTAKERS] = this.#overtakers + 1;
    }
    if (this.#ring.write(words, length)) this.#owesRing = true;
    // Any call can overflow the stack, so none is made until these agree with the ring.
    counts[WRITTEN] = ++this.written;
    this.volume += length;
    latestOutbox = this;
    if (overtakes) this.#overtakers++;
    if (weight > 0) {
      this.position += weight;
      this.#room -= weight;
      this.#traffic[SENT]++;
    }
    if (!this.#owesRing) return;
    this.#peer.slot.bell.ringForRecord(ownSlot.index);
    this.#owesRing = false;
  }

  /** True if a message to `address` could be due before a backlog, or in the same batch but another queue. */
  #changeAddress(address: Address | undefined): boolean {
    const previous = this.#lastAddress;
    this.#lastAddress = address ?? null;
    if (address === undefined || previous === null) return true;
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
    this.volume += (isLong ? encoder.length : 0) + weightOf(leaves?.bytes ?? 0);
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
    this.#room -= weight;
    try {
      diagnostics.publish({ type: 'send', kind, name, message, modes });
    } finally {
      this.#reserved -= weight;
      this.#room += weight;
    }
  }
}
