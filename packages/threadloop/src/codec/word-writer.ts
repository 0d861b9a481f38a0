// Writes primitives into a growing array of words. See format.ts.
import { bytesOf, MAX_SMALL, MAX_TEXT_BLOCK, TAG_BITS, Tag, TEXT_OFFSET_BITS } from './format.js';
import { writeNumber } from './scalars.js';

const INITIAL_WORDS = 1024;
const MAX_KEPT_WORDS = 128 * 1024;

export class WordWriter {
  words: Int32Array = new Int32Array(INITIAL_WORDS);
  length = 0;
  #bytes = bytesOf(this.words);
  /** Where the word that points to the text blocks is. */
  #start = 0;
  readonly #fullBlocks: string[] = [];
  #block = '';

  /** Starts the encoding after `at` words of the caller's own. */
  begin(at: number): void {
    this.#start = at;
    this.words[at] = 0;
    this.length = at + 1;
  }

  /** Appends the text blocks. */
  end(): void {
    if (this.#block === '') return;
    this.words[this.#start] = this.length - this.#start;
    this.word(this.#fullBlocks.length + 1);
    for (const block of this.#fullBlocks) this.#text(block);
    this.#text(this.#block);
  }

  clear(): void {
    this.length = 0;
    if (this.#block !== '') {
      this.#block = '';
      while (this.#fullBlocks.length > 0) this.#fullBlocks.pop();
    }
    if (this.words.length > MAX_KEPT_WORDS) this.#resize(INITIAL_WORDS);
  }

  word(value: number): void {
    if (this.length === this.words.length) this.#reserve(1);
    this.words[this.length++] = value;
  }

  tag(tag: number, n: number): void {
    this.word((n << TAG_BITS) | tag);
  }

  tagWithLength(tag: number, length: number): void {
    this.tag(tag, Math.min(length, MAX_SMALL));
    if (length >= MAX_SMALL) this.word(length);
  }

  number(value: number): void {
    this.#reserve(3);
    this.length = writeNumber(this.words, this.length, value);
  }

  string(text: string): void {
    const { length } = text;
    if (length === 0 || length > MAX_TEXT_BLOCK) {
      this.#text(text);
      return;
    }
    if (this.#block.length + length > MAX_TEXT_BLOCK) {
      this.#fullBlocks.push(this.#block);
      this.#block = '';
    }
    this.tag(Tag.slice, (length << TEXT_OFFSET_BITS) | this.#block.length);
    this.word(this.#fullBlocks.length);
    this.#block += text;
  }

  append(run: readonly number[]): void {
    this.#reserve(run.length);
    const { words, length } = this;
    for (let i = 0; i < run.length; i++) words[length + i] = run[i];
    this.length += run.length;
  }

  bytes(tag: number, bytes: Uint8Array): void {
    const words = Math.ceil(bytes.length / 4);
    this.tagWithLength(tag, bytes.length);
    this.#reserve(words);
    this.#bytes.set(bytes, this.length * 4);
    this.length += words;
  }

  #text(text: string): void {
    const start = this.length;
    this.tagWithLength(Tag.ascii, text.length);
    if (text === '') return;
    this.#reserve((text.length >> 1) + 2);
    // Only ASCII takes one byte a unit in UTF-8. The spare bytes let a last, wider character show.
    if (this.#bytes.write(text, this.length * 4, text.length + 4, 'utf8') === text.length) {
      this.length += (text.length + 3) >> 2;
    } else {
      this.words[start] ^= Tag.ascii ^ Tag.utf16;
      this.#bytes.write(text, this.length * 4, 'utf16le');
      this.length += (text.length + 1) >> 1;
    }
  }

  #reserve(words: number): void {
    const needed = this.length + words;
    if (needed > this.words.length) this.#resize(Math.max(needed + 16, this.words.length * 2));
  }

  #resize(capacity: number): void {
    const words = new Int32Array(capacity);
    words.set(this.words.subarray(0, this.length));
    // The call comes first: if the stack overflows in it, the two views must still agree.
    this.#bytes = bytesOf(words);
    this.words = words;
  }
}
