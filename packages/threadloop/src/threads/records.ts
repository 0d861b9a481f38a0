// Laying a record out as wire.ts has it, and weighing it.
import type { Transferable } from 'node:worker_threads';
import type { Encoder } from '../codec/encoder.js';
import {
  type Address,
  COUNT_SHIFT,
  HAS_NOTE,
  HAS_PARCEL,
  HEAD,
  HEADER_WORDS,
  ID,
  MESSAGE_OVERHEAD_WORDS,
  type Note,
  SERIAL,
  TARGET,
  weightOf,
} from './wire.js';

export interface RecordExtras {
  note?: Note;
  transfer?: readonly Transferable[];
  /** An object that the values were taken from, in case `transfer` has marked it. */
  wrapper?: object;
}

export function writeHeader(
  words: Int32Array,
  at: number,
  address: Address,
  id: number,
  count: number,
): void {
  words[at + HEAD] = address.kind | (count << COUNT_SHIFT);
  words[at + ID] = id;
  words[at + TARGET] = address.target;
  words[at + SERIAL] = address.serial;
}

export function encode(
  encoder: Encoder,
  address: Address,
  id: number,
  values: readonly unknown[],
  extras: RecordExtras | undefined,
): void {
  writeHeader(encoder.words, 0, address, id, values.length);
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

/** Makes an encoded record one word longer, to say which parcel is its own. */
export function nameParcel(encoder: Encoder, number: number): void {
  encoder.word(0);
  encoder.words.copyWithin(HEADER_WORDS + 1, HEADER_WORDS, encoder.length - 1);
  encoder.words[HEADER_WORDS] = number;
  encoder.words[HEAD] |= HAS_PARCEL;
}

export const weightOfWords = (length: number): number => (length + MESSAGE_OVERHEAD_WORDS + 1) & ~1;

export function weigh({ length, leaves }: Encoder): number {
  const weight = weightOfWords(length);
  return leaves === undefined ? weight : weight + weightOf(leaves.bytes);
}
