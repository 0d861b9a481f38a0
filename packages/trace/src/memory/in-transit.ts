// The messages that have been sent and not yet taken up. The sender enters each one, and the
// receiver strikes it out.
//
//   words     written by                               holds
//   SENT_AT   the sender                               a time
//   STATE     the sender takes it by CAS, any frees    free, being filled in, or filled
//   the rest  the sender                               the message's id, kind, name and modes
//
// A message's place follows from its id, within a short stretch for its link. If the place is taken
// the message goes unlisted: the older one is the one to watch, and a flood crowds out no other link.
// But one of a flood gives way to a message of another name.
import type { DiagnosticEvent, MessageId } from 'threadloop';
import { type CalloutKind, codeOf, KINDS } from './kinds.js';
import type { Names } from './names.js';

const ENTRIES = 2 ** 16;
export const ENTRIES_PER_LINK = 64;

const SENT_AT = 0;
const STATE = 2;
const FROM = 3;
const TO = 4;
const NUMBER = 5;
const KIND = 6;
const NAME = 7;
const MODES = 8;
const ENTRY_WORDS = 10;

const FREE = 0;
const FILLING = 1;
const FILLED = 2;
const NO_MODES = -1;
const SEPARATOR = '\0';

export interface WaitingMessage extends MessageId {
  kind: CalloutKind;
  name: string;
  sentAt: number;
  /** The modes of a perform that was given some. */
  modes: string[] | undefined;
}

function placeOf({ from, to }: MessageId, number: number): number {
  const link = Math.imul(Math.imul(from + 1, 0x85ebca6b) ^ to, 0x9e3779b1) >>> 16;
  return ((link + (number & (ENTRIES_PER_LINK - 1))) % ENTRIES) * ENTRY_WORDS;
}

export class InTransit {
  static readonly bytes = ENTRIES * ENTRY_WORDS * 4;
  readonly #words: Int32Array;
  readonly #times: Float64Array;
  readonly #names: Names;

  constructor(buffer: SharedArrayBuffer, names: Names) {
    this.#words = new Int32Array(buffer);
    this.#times = new Float64Array(buffer);
    this.#names = names;
  }

  add({ message, kind, name, modes }: Extract<DiagnosticEvent, { type: 'send' }>): void {
    const words = this.#words;
    const at = placeOf(message, message.number);
    const nameNumber = this.#names.numberOf(name);
    if (this.#givesWay(at, message, nameNumber)) {
      Atomics.compareExchange(words, at + STATE, FILLED, FREE);
    }
    if (Atomics.compareExchange(words, at + STATE, FREE, FILLING) !== FREE) return;
    this.#times[(at + SENT_AT) >> 1] = performance.now();
    words[at + FROM] = message.from;
    words[at + TO] = message.to;
    words[at + NUMBER] = message.number;
    words[at + KIND] = codeOf(kind);
    words[at + NAME] = nameNumber;
    words[at + MODES] = modes ? this.#names.numberOf(modes.join(SEPARATOR)) : NO_MODES;
    Atomics.store(words, at + STATE, FILLED);
  }

  remove(message: MessageId): void {
    const at = placeOf(message, message.number);
    if (this.#holds(at, message)) Atomics.compareExchange(this.#words, at + STATE, FILLED, FREE);
  }

  /** Oldest first. */
  readAll(): WaitingMessage[] {
    const words = this.#words;
    const messages: WaitingMessage[] = [];
    for (let at = 0; at < words.length; at += ENTRY_WORDS) {
      if (words[at + STATE] !== FILLED) continue;
      const id = { from: words[at + FROM], to: words[at + TO], number: words[at + NUMBER] };
      if (!this.#holds(at, id)) continue;
      const message = this.#read(at, id);
      // The place may have changed hands during the reading.
      if (this.#holds(at, id)) messages.push(message);
    }
    return messages.sort((a, b) => a.sentAt - b.sentAt);
  }

  /** Whether the entry at `at` has another name, for which an older entry of the link can speak. */
  #givesWay(at: number, message: MessageId, name: number): boolean {
    const words = this.#words;
    if (!this.#isOnLink(at, message) || words[at + NAME] === name) return false;
    for (let n = 0; n < ENTRIES_PER_LINK; n++) {
      const other = placeOf(message, n);
      const isTwin = words[other + NAME] === words[at + NAME] && this.#isOnLink(other, message);
      if (isTwin && ((words[other + NUMBER] - words[at + NUMBER]) | 0) < 0) return true;
    }
    return false;
  }

  #holds(at: number, message: MessageId): boolean {
    return this.#isOnLink(at, message) && this.#words[at + NUMBER] === message.number;
  }

  #isOnLink(at: number, { from, to }: MessageId): boolean {
    const words = this.#words;
    const isFilled = Atomics.load(words, at + STATE) === FILLED;
    return isFilled && words[at + FROM] === from && words[at + TO] === to;
  }

  #read(at: number, id: MessageId): WaitingMessage {
    const modes = this.#words[at + MODES];
    return {
      ...id,
      kind: KINDS[this.#words[at + KIND]] as CalloutKind,
      name: this.#names.textOf(this.#words[at + NAME]),
      sentAt: this.#times[(at + SENT_AT) >> 1],
      modes: modes === NO_MODES ? undefined : this.#names.textOf(modes).split(SEPARATOR),
    };
  }
}
