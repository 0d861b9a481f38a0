// The sending end of a link.
import { MessageChannel, type Transferable } from 'node:worker_threads';
import { diagnostics } from '../base/diagnostics.js';
import { Encoder } from '../codec/encoder.js';
import { isAtOrPast, Ledger } from '../shared-memory/ledger.js';
import { RingWriter } from '../shared-memory/ring.js';
import { Field } from '../shared-memory/slot.js';
import { nap } from '../shared-memory/wake-word.js';
import { ownSlot } from './own-slot.js';
import { type Peer, self } from './peer.js';
import { detach, newLinks, PortChannel, sideChannelOf } from './side-channel.js';
import { traffic } from './tables.js';
import { probe } from './vigil.js';
import {
  type Address,
  COUNT_SHIFT,
  createLinkBuffers,
  HAS_NOTE,
  HAS_PARCEL,
  HEAD,
  HEADER_WORDS,
  ID,
  type LinkBuffers,
  MAX_RECORD_WORDS,
  MESSAGE_OVERHEAD_WORDS,
  type Note,
  SERIAL,
  TARGET,
  WEIGHT,
  weightOf,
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
  /** The positions that drains wait for, in order. */
  readonly #wanted: number[] = [];
  /** That of the latest message, unless it had modes of its own. */
  #lastAddress: Address | undefined = undefined;

  constructor(peer: Peer, { segment, ledger }: LinkBuffers) {
    this.#peer = peer;
    this.#ring = new RingWriter(segment, (next) => sideChannelOf(peer).post({ segment: next }));
    this.ledger = new Ledger(ledger);
    this.#limit = peer.slot.get(Field.maxQueuedWeight);
    this.#trafficEntry = traffic.open(ownSlot.key, peer.slot.key);
    peer.watch();
  }

  /** Throws what the encoder throws, and then has sent nothing. */
  send(address: Address, id: number, values: readonly unknown[], extras?: SendExtras): SendOutcome {
    const isMessage = address.messageKind !== undefined;
    if (isMessage && !this.#peer.slot.seemsOpen) return 'closed';
    const encoder = Encoder.take();
    try {
      encode(encoder, address, id, values, extras);
      const weight = isMessage ? weigh(encoder) : 0;
      if (isMessage && !this.#hasRoomFor(weight) && !extras?.force) {
        return weight > this.#limit ? 'tooLarge' : 'full';
      }
      encoder.words[WEIGHT] = weight;
      if (encoder.leaves !== undefined || encoder.length > MAX_RECORD_WORDS) this.#attach(encoder);
      if (isMessage) this.#account(address, weight, extras);
      if (this.#mayOvertake(address, extras?.note)) {
        this.ledger.lastOvertaker = (this.written + 1) | 0;
      }
      this.#commit(encoder);
    } finally {
      encoder.release();
    }
    if (!isMessage || this.#peer.slot.confirmDelivery()) return 'sent';
    return this.hasBeenRead(this.written) ? 'sent' : 'closed';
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
    if (((this.#position - this.#taken) | 0) + weight <= this.#limit) return true;
    this.#taken = this.ledger.taken;
    return ((this.#position - this.#taken) | 0) + weight <= this.#limit;
  }

  #attach(encoder: Encoder): void {
    const { leaves } = encoder;
    const isLong = encoder.length > MAX_RECORD_WORDS;
    if (isLong || (leaves !== undefined && leaves.values.length > 0)) {
      const words = isLong ? encoder.words.slice(HEADER_WORDS, encoder.length) : undefined;
      if (words !== undefined) encoder.ownLeaves.giveCopy(words.buffer);
      const parcel = { number: (this.written + 1) | 0, words, leaves: leaves?.values };
      sideChannelOf(this.#peer).post({ parcel }, encoder.leaves);
      encoder.words[HEAD] |= HAS_PARCEL;
      if (isLong) encoder.length = HEADER_WORDS;
    } else if (leaves !== undefined) detach(leaves.given);
    leaves?.markAsSent();
  }

  #account(address: Address, weight: number, extras: SendExtras | undefined): void {
    this.#position = (this.#position + weight) | 0;
    traffic.countSent(this.#trafficEntry);
    if (diagnostics.hasSubscribers) this.#announce(address, extras?.note?.modes);
  }

  #announce({ messageKind: kind, name }: Address, modes: readonly string[] | undefined): void {
    const message = { from: self.id, to: this.#peer.id, number: (this.written + 1) | 0 };
    if (kind !== undefined) diagnostics.publish({ type: 'send', kind, name, message, modes });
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

  #commit(encoder: Encoder): void {
    const mustRing = this.#ring.write(encoder.words, encoder.length);
    this.written = (this.written + 1) | 0;
    this.ledger.written = this.written;
    if (mustRing) this.#peer.slot.bell.ringForRecord(ownSlot.index);
  }
}

function encode(
  encoder: Encoder,
  address: Address,
  id: number,
  values: readonly unknown[],
  extras: SendExtras | undefined,
): void {
  const { words } = encoder;
  words[HEAD] = address.kind | (values.length << COUNT_SHIFT);
  words[ID] = id;
  words[TARGET] = address.target;
  words[SERIAL] = address.serial;
  encoder.begin(HEADER_WORDS);
  if (extras?.transfer !== undefined) encoder.ownLeaves.list(extras.transfer);
  if (extras?.wrapper !== undefined) encoder.applyMark(extras.wrapper);
  encoder.isPortable = address.isPortable;
  encoder.elements(values, values.length);
  if (extras?.note !== undefined) {
    encoder.isPortable = false;
    encoder.words[HEAD] |= HAS_NOTE;
    encoder.value(extras.note);
  }
  encoder.end();
}

function weigh({ length, leaves }: Encoder): number {
  const weight = (length + MESSAGE_OVERHEAD_WORDS + 1) & ~1;
  return leaves === undefined ? weight : weight + weightOf(leaves.bytes);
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
