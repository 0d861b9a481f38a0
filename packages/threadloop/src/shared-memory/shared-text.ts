// A short string that one thread writes and any thread reads. There is room for two, and the writer
// fills the one that is not current. So a writer that is stopped or killed half-way spoils nothing.
//
//   word      holds
//   VERSION   the count of writes. Its lowest bit says which of the two texts is current.
//   then, for each text:
//   LENGTH    in UTF-16 units, or -1 for no text
//   UNITS …   two units a word
//
// Every access is atomic. A plain read could be served after the second look at the version, as it
// is on ARM64, and a torn text would then pass for whole.
const VERSION = 0;
const LENGTH = 0;
const UNITS = 1;

export const textWords = (maxLength: number): number => 1 + 2 * (UNITS + Math.ceil(maxLength / 2));

/** The two texts' words alternate, so that a reader need not know how long a text can be. */
const wordOf = (version: number, index: number): number => 1 + 2 * index + (version & 1);

/** Text beyond `maxLength` is cut off. */
export function writeText(
  words: Int32Array,
  at: number,
  text: string | undefined,
  maxLength: number,
): void {
  const version = Atomics.load(words, at + VERSION) + 1;
  const length = Math.min(text?.length ?? -1, maxLength);
  Atomics.store(words, at + wordOf(version, LENGTH), length);
  for (let i = 0; text !== undefined && i < length; i += 2) {
    const pair = text.charCodeAt(i) | (text.charCodeAt(i + 1) << 16);
    Atomics.store(words, at + wordOf(version, UNITS + i / 2), pair);
  }
  Atomics.store(words, at + VERSION, version);
}

export function readText(words: Int32Array, at: number): string | undefined {
  for (;;) {
    const version = Atomics.load(words, at + VERSION);
    const text = readVersion(words, at, version);
    // The writer comes back to these words only after it has changed the version.
    if (Atomics.load(words, at + VERSION) === version) return text;
  }
}

function readVersion(words: Int32Array, at: number, version: number): string | undefined {
  const length = Atomics.load(words, at + wordOf(version, LENGTH));
  if (length < 0) return undefined;
  const units: number[] = [];
  for (let i = 0; i < length; i += 2) {
    const pair = Atomics.load(words, at + wordOf(version, UNITS + i / 2));
    units.push(pair & 0xffff, pair >>> 16);
  }
  return String.fromCharCode(...units.slice(0, length));
}
