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
//   …        the values and then the note, if there is one, as codec/format.ts has it
//
// A record that has leaves, or is too long for the ring, also has an attachment on the side channel. The
// attachment's number then stands between the header and the values.
import type { MessageKind } from '../base/diagnostics.js';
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
export const COUNT_SHIFT = 8;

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

  constructor(kind: number, target = 0, serial = 0, messageKind?: MessageKind) {
    this.kind = kind;
    this.target = target;
    this.serial = serial;
    this.messageKind = messageKind;
  }
}

/** The terms of a message, where they are not the usual ones. */
export interface Note {
  modes?: readonly string[];
  /** Present if the call can be cancelled, though it may be Infinity. */
  deadline?: number;
  /** The cell that tells whether a call with a timeout has started. */
  ticket?: number;
  ticketSerial?: number;
  replyTo?: unknown;
  isStream?: boolean;
  /** The values of the propagated contexts, by name. */
  context?: ReadonlyMap<string, unknown>;

  // The receiver adds these.
  /** In place of all else, if the values could not be decoded. */
  failure?: Error;
  /** Set once a stream is open, and so goes on after the reply. */
  hasProducer?: boolean;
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
