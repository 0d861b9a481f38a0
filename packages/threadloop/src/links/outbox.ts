// The sending end of a link.
import { diagnostics } from '../base/diagnostics.js';
import { type EncodeOptions, Encoder } from '../codec/encoder.js';
import { float, floatWords } from '../codec/format.js';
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
  FLAG_BITS,
  HAS_ATTACHMENT,
  HAS_NOTE,
  HAS_TERMS,
  HEAD,
  HEADER_WORDS,
  ID,
  IS_OVERTAKER,
  MAX_RECORD_WORDS,
  MESSAGE_OVERHEAD_WORDS,
  type Note,
  SERIAL,
  TARGET,
  TERMS_WORDS,
  type Terms,
  WEIGHT,
} from './wire.js';

/** `full`: the receiver's limit is reached. `tooLarge`: the message alone is above it. */
export type SendOutcome = 'sent' | 'closed' | 'full' | 'tooLarge';

export interface SendExtras extends EncodeOptions {
  note?: Note;
  /** Ignore the receiver's limit. */
  force?: boolean;
}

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
  /** The positions that `watchDrain` waits for, in order. The receiver is told of the first. */
  readonly #drains: number[] = [];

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
  send(
    address: Address,
    id: number,
    values: readonly unknown[],
    extras?: SendExtras,
    terms?: Terms,
  ): SendOutcome {
    const isMessage = address.messageKind !== undefined;
    const { slot } = this.#peer;
    if (isMessage && !slot.seemsOpen) return 'closed';
    const parcel = terms?.parcel;
    // First, since a getter can change the array.
    const count = parcel === undefined ? values.length : parcel.count;
    const encoder =
      parcel === undefined
        ? Encoder.encode(values, HEADER_WORDS, extras, terms?.context)
        : parcel.load(HEADER_WORDS);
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
      if (terms !== undefined) appendTerms(encoder, terms);
      this.#commit(encoder.words, encoder.length, address);
    } else {
      const outcome = this.#sendWithCare(encoder, address, extras, terms);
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

  /** Returns a test of whether all sent so far has been taken up. The bell rings when it may have been. */
  watchDrain(): () => boolean {
    this.ringIfOwed();
    const { counters, position } = this;
    const wanted = this.#drains;
    if (wanted.at(-1) !== position) wanted.push(position);
    return () => {
      while (wanted.length > 0) {
        counters.want(wanted[0]);
        if (counters.cleared < wanted[0] && counters.queued(this.position) > 0) break;
        // The drain that waited for it may have looked just too early.
        if (wanted.shift() !== position) ownSlot.bell.wakeWord.wake();
      }
      if (wanted.length === 0) counters.wantNothing();
      return wanted.length === 0 || position < wanted[0];
    };
  }

  /** For a record that has extras or an attachment, may not fit, or must be announced. */
  #sendWithCare(
    encoder: Encoder,
    address: Address,
    extras: SendExtras | undefined,
    terms: Terms | undefined,
  ): SendOutcome {
    const release = encoder.keep();
    const { leaves, words } = encoder;
    const weight = words[WEIGHT] && words[WEIGHT] + weightOf(leaves?.bytes ?? 0);
    const fits = weight === 0 || weight <= this.#room || this.#findRoomFor(weight) || extras?.force;
    if (fits) {
      words[WEIGHT] = weight;
      if (extras?.note !== undefined) words[HEAD] |= HAS_NOTE;
      if (leaves !== undefined || encoder.length >= MAX_RECORD_WORDS) this.#attach(encoder);
      if (terms !== undefined) appendTerms(encoder, terms);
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
    if (overtakes) this.#overtakers++;
    if (weight > 0) {
      this.position += weight;
      this.#room -= weight;
      this.#traffic[SENT]++;
    }
    if (!this.#owesRing || address?.isFollowed) return;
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

/** They go last, where the reader finds them whatever else the record has. */
function appendTerms(encoder: Encoder, terms: Terms): void {
  const at = encoder.length;
  if (at + TERMS_WORDS > encoder.words.length) encoder.reserve(TERMS_WORDS);
  const { words } = encoder;
  const contextLength = terms.parcel?.contextLength ?? terms.context?.length ?? 0;
  float[0] = terms.deadline;
  words[at] = floatWords[0];
  words[at + 1] = floatWords[1];
  words[at + 2] = terms.ticket;
  words[at + 3] = terms.ticketSerial;
  words[at + 4] = (contextLength << FLAG_BITS) | terms.flags;
  words[HEAD] |= HAS_TERMS;
  encoder.length = at + TERMS_WORDS;
}
