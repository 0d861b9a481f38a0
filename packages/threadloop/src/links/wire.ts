// What travels on a link.
//
// The body of a record in the ring:
//
//   word     holds
//   HEAD     the kind, the flags, and the number of values
//   ID       the call that this is or answers, or 0
//   TARGET   with SERIAL: whom it is for, in terms that the kind defines
//   SERIAL
//   WEIGHT   what it counts against the receiver's limit. Only messages have weight.
//   …        the values, the propagated context and the note, as codec/format.ts has it
//   …        if it has terms: the deadline (×2), the ticket's cell and serial, and the context's length
//            above the flags
//
// A record that has leaves, or is too long for the ring, also has an attachment on the side channel. The
// attachment's number then stands between the header and the values.
import type { MessageKind } from '../base/diagnostics.js';
import type { Parcel } from '../codec/parcel.js';
import { createCounters, type LinkBuffers } from '../shared-memory/link-counters.js';
import { createSegment } from '../shared-memory/ring.js';
import { counterOrigin } from '../threads/tables.js';

export const HEAD = 0;
export const ID = 1;
export const TARGET = 2;
export const SERIAL = 3;
export const WEIGHT = 4;
export const HEADER_WORDS = 5;

export const KIND_MASK = 0x1f;
/** The record may be due before those ahead of it, so the receiver must not leave it in the ring. */
export const IS_OVERTAKER = 0x20;
export const HAS_NOTE = 0x40;
export const HAS_ATTACHMENT = 0x80;
export const HAS_TERMS = 0x100;
export const COUNT_SHIFT = 9;

export const MAX_RECORD_WORDS = 32 * 1024;

/** Where a record goes. */
export class Address {
  readonly kind: number;
  target: number;
  readonly serial: number;
  /** Set for a message: a record that is queued, has weight, and is refused by a closing thread. */
  readonly messageKind: MessageKind | undefined;
  /** For tools. */
  name = '';
  /** Whether the values must be able to leave the process. */
  isPortable = false;
  /** Set if another record follows at once, or else `Outbox.ringIfOwed`. One wake-up then serves both. */
  isFollowed = false;

  constructor(kind: number, target = 0, serial = 0, messageKind?: MessageKind) {
    this.kind = kind;
    this.target = target;
    this.serial = serial;
    this.messageKind = messageKind;
  }
}

export const TERMS_WORDS = 5;
export const FLAG_BITS = 3;
export const NO_TICKET = -1;

/** The flags of a message's terms. */
export const IS_CANCELLABLE = 1;
/** A pool's task: see messaging/tasks.ts. */
export const IS_TASK = 2;
/** A task that was posted. It has an id, but gets no reply. */
export const IS_POST = 4;

/** What a timeout, a signal or a propagated context adds to a message. They cost it five words. */
export interface Terms {
  deadline: number;
  /** The cell that tells whether the call has started, or NO_TICKET. See messaging/call.ts. */
  ticket: number;
  ticketSerial: number;
  flags: number;
  /** The names and values of the propagated contexts, by turns. */
  context: readonly unknown[] | undefined;
  /** For a sender: the values and the context, if they were encoded earlier. */
  parcel: Parcel | undefined;
}

/** What few messages have. It crosses as one more value. */
export interface Note {
  modes?: readonly string[];
  replyTo?: unknown;
  isStream?: boolean;

  // The receiver adds these.
  /** In place of all else, if the values could not be decoded. */
  failure?: Error;
  /** Set if it has a class that was not registered when it was read, as while the module loads. */
  decodeAgain?(): unknown[] | undefined;
  /** Set once a stream is open, and so goes on after its selector has returned. */
  producer?: { stop(): void; didConsume(words: number): void };
  didCancel?(): void;
  didEnd?(): void;
}

export interface Attachment {
  /** Not that of its record: a subscriber's send can come between the two, or the record never follow. */
  number: number;
  words: Int32Array | undefined;
  leaves: unknown[] | undefined;
}

export function createLinkBuffers(): LinkBuffers {
  const origin = counterOrigin;
  return { segment: createSegment(), counters: createCounters(origin), origin };
}

/** A queued message costs its receiver about this much beyond its own size. */
export const MESSAGE_OVERHEAD_WORDS = 32;
