// A short string that one thread writes and any thread reads.
//
//   word      holds
//   VERSION   odd while a write is under way
//   LENGTH    in UTF-16 units, or -1 for no text
//   UNITS …   two units a word
const VERSION = 0;
const LENGTH = 1;
const UNITS = 2;

/** A writer that was killed half-way leaves the version odd for ever, so readers give up. */
const READ_ATTEMPTS = 1000;

export const textWords = (maxLength: number): number => UNITS + Math.ceil(maxLength / 2);

/** Text beyond `maxLength` is cut off. */
export function writeText(
  words: Int32Array,
  at: number,
  text: string | undefined,
  maxLength: number,
): void {
  const version = Atomics.or(words, at + VERSION, 1) | 1;
  const length = Math.min(text?.length ?? -1, maxLength);
  words[at + LENGTH] = length;
  for (let i = 0; text !== undefined && i < length; i += 2) {
    words[at + UNITS + i / 2] = text.charCodeAt(i) | (text.charCodeAt(i + 1) << 16);
  }
  Atomics.store(words, at + VERSION, version + 1);
}

export function readText(words: Int32Array, at: number): string | undefined {
  let text: string | undefined;
  for (let attempt = 0; attempt < READ_ATTEMPTS; attempt++) {
    const version = Atomics.load(words, at + VERSION);
    const length = words[at + LENGTH];
    const units = new Uint16Array(words.buffer, (at + UNITS) * 4, Math.max(length, 0));
    text = length < 0 ? undefined : String.fromCharCode(...units);
    if (version % 2 === 0 && Atomics.load(words, at + VERSION) === version) break;
  }
  return text;
}
