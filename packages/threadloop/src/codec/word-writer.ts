// Writes primitives into a growing array of words. See format.ts.
import { bytesOf, float, floatWords, MAX_SMALL, TAG_BITS, Tag } from './format.js';

const INITIAL_WORDS = 1024;
const MAX_KEPT_WORDS = 128 * 1024;
/** Up to here a loop in JavaScript beats a call into Node. */
const SHORT_STRING = 40;

export class WordWriter {
  words: Int32Array = new Int32Array(INITIAL_WORDS);
  length = 0;
  #bytes = bytesOf(this.words);

  clear(): void {
    this.length = 0;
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
    if ((value << TAG_BITS) >> TAG_BITS === value && (value !== 0 || 1 / value > 0)) {
      this.tag(Tag.integer, value);
    } else {
      float[0] = value;
      this.word(Tag.float);
      this.word(floatWords[0]);
      this.word(floatWords[1]);
    }
  }

  string(text: string): void {
    const start = this.length;
    this.tagWithLength(Tag.latin1, text.length);
    this.#reserve((text.length >> 1) + 2);
    if (text.length <= SHORT_STRING ? this.#shortLatin1(text) : this.#longAscii(text)) {
      this.length += (text.length + 3) >> 2;
    } else {
      this.words[start] ^= Tag.latin1 ^ Tag.utf16;
      this.#bytes.write(text, this.length * 4, 'utf16le');
      this.length += (text.length + 1) >> 1;
    }
  }

  bytes(tag: number, bytes: Uint8Array): void {
    const words = Math.ceil(bytes.length / 4);
    this.tagWithLength(tag, bytes.length);
    this.#reserve(words);
    this.#bytes.set(bytes, this.length * 4);
    this.length += words;
  }

  #shortLatin1(text: string): boolean {
    const bytes = this.#bytes;
    const at = this.length * 4;
    let allBits = 0;
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      allBits |= unit;
      bytes[at + i] = unit;
    }
    return allBits < 256;
  }

  /** Only ASCII takes one byte a unit in UTF-8. The spare bytes let a last, wider character show. */
  #longAscii(text: string): boolean {
    return this.#bytes.write(text, this.length * 4, text.length + 4, 'utf8') === text.length;
  }

  #reserve(words: number): void {
    const needed = this.length + words;
    if (needed > this.words.length) this.#resize(Math.max(needed + 16, this.words.length * 2));
  }

  #resize(capacity: number): void {
    const words = new Int32Array(capacity);
    words.set(this.words.subarray(0, this.length));
    this.words = words;
    this.#bytes = bytesOf(words);
  }
}
