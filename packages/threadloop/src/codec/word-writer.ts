// Writes primitives into a growing array of words. See format.ts.
import {
  bytesOf,
  float,
  floatWords,
  MAX_SMALL,
  MAX_TEXT_BLOCK,
  TAG_BITS,
  Tag,
  TEXT_OFFSET_BITS,
} from './format.js';

const INITIAL_WORDS = 1024;
/** Up to this many characters are copied faster one by one. */
const SHORT_TEXT = 64;
const WIDE = /[\u0100-\uffff]/;

export class WordWriter {
  words: Int32Array = new Int32Array(INITIAL_WORDS);
  length = 0;
  /** The text block that is being filled, and those before it. */
  protected block = '';
  readonly #fullBlocks: string[] = [];
  #bytes = bytesOf(this.words);

  word(value: number): void {
    if (this.length === this.words.length) this.reserve(1);
    this.words[this.length++] = value;
  }

  protected tag(tag: number, n: number): void {
    this.word((n << TAG_BITS) | tag);
  }

  protected tagWithLength(tag: number, length: number): void {
    this.tag(tag, Math.min(length, MAX_SMALL));
    if (length >= MAX_SMALL) this.word(length);
  }

  /** Three words must have been reserved. */
  protected float(value: number): void {
    const { words, length } = this;
    float[0] = value;
    words[length] = Tag.float;
    words[length + 1] = floatWords[0];
    words[length + 2] = floatWords[1];
    this.length = length + 3;
  }

  /** A string that fits a text block. Two words must have been reserved. */
  protected slice(text: string): void {
    if (this.block.length + text.length >= MAX_TEXT_BLOCK) {
      this.#fullBlocks.push(this.block);
      this.block = '';
    }
    const { words, length, block } = this;
    words[length] = (((text.length << TEXT_OFFSET_BITS) | block.length) << TAG_BITS) | Tag.slice;
    words[length + 1] = this.#fullBlocks.length;
    this.length = length + 2;
    this.block = block + text;
  }

  /** Appends the text blocks, and makes the word at `start` point to them. */
  protected endBlocks(start: number): void {
    const blocks = this.#fullBlocks;
    this.words[start] = this.length - start;
    this.word(blocks.length + 1);
    if (blocks.length > 0) for (const block of blocks.splice(0)) this.text(block);
    this.text(this.block);
    this.block = '';
  }

  protected bytes(tag: number, bytes: Uint8Array): void {
    const words = Math.ceil(bytes.length / 4);
    this.tagWithLength(tag, bytes.length);
    this.reserve(words);
    this.#bytes.set(bytes, this.length * 4);
    this.length += words;
  }

  /** A string by itself, outside the text blocks. */
  protected text(text: string): void {
    const start = this.length;
    const { length } = text;
    if (start + (length >> 1) + 4 > this.words.length) this.reserve((length >> 1) + 4);
    const at = start + 2;
    const isWide = !this.#writeNarrow(text, at * 4);
    if (isWide) this.#bytes.ucs2Write(text, at * 4, length * 2);
    this.words[start] = isWide ? Tag.utf16 : Tag.latin1;
    this.words[start + 1] = length;
    this.length = at + (isWide ? (length + 1) >> 1 : (length + 3) >> 2);
  }

  /** False if a character needs two bytes. */
  #writeNarrow(text: string, offset: number): boolean {
    const bytes = this.#bytes;
    const { length } = text;
    if (length > SHORT_TEXT) return !WIDE.test(text) && bytes.latin1Write(text, offset, length) > 0;
    let bits = 0;
    for (let i = 0; i < length; i++) bits |= bytes[offset + i] = text.charCodeAt(i);
    return bits <= 0xff;
  }

  /** Returns what takes back the words and the text that are written from now on. */
  protected checkpointWords(): () => void {
    const { length, block } = this;
    const blocks = this.#fullBlocks.length;
    return () => {
      this.length = length;
      this.block = block;
      this.#fullBlocks.length = blocks;
    };
  }

  reserve(count: number): void {
    const needed = this.length + count;
    if (needed <= this.words.length) return;
    const words = new Int32Array(Math.max(needed + 16, this.words.length * 2));
    words.set(this.words.subarray(0, this.length));
    this.#bytes = bytesOf(words);
    this.words = words;
  }
}
