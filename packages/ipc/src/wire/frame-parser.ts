import {
  checkGreeting,
  decodeFrame,
  type Frame,
  GREETING,
  HEADER_BYTES,
  NO_PAYLOAD,
  payloadLength,
} from './frames.js';

const EMPTY = Buffer.alloc(0);

/**
 * Cuts a byte stream into frames. Memory follows the bytes that have arrived, never the length
 * that a header claims.
 */
export class FrameParser {
  readonly #onFrame: (frame: Frame) => void;
  /** The stream is a series of parts: the greeting, then headers and payloads. */
  #partLength = GREETING.length;
  #onPart = this.#onGreeting;
  /** The start of a part that is split over chunks, and how much of it is filled. */
  #partial: Buffer = EMPTY;
  #filled = 0;
  #header: Buffer = EMPTY;

  constructor(onFrame: (frame: Frame) => void) {
    this.#onFrame = onFrame;
  }

  /** Frames may be views of `chunk`. After a ProtocolError the parser is of no further use. */
  push(chunk: Buffer): void {
    for (let offset = 0; offset < chunk.length; ) {
      const piece = chunk.subarray(offset, offset + this.#partLength - this.#filled);
      offset += piece.length;
      const part = piece.length === this.#partLength ? piece : this.#collect(piece);
      if (part) this.#onPart(part);
    }
  }

  /** Returns the part once it is whole. */
  #collect(piece: Buffer): Buffer | undefined {
    const filled = this.#filled + piece.length;
    if (filled > this.#partial.length) {
      const grown = Buffer.allocUnsafeSlow(Math.min(2 * filled, this.#partLength));
      this.#partial.copy(grown, 0, 0, this.#filled);
      this.#partial = grown;
    }
    piece.copy(this.#partial, this.#filled);
    this.#filled = filled;
    if (filled < this.#partLength) return undefined;

    const part = this.#partial;
    this.#partial = EMPTY;
    this.#filled = 0;
    return part;
  }

  #onGreeting(greeting: Buffer): void {
    checkGreeting(greeting);
    this.#expectHeader();
  }

  #onHeader(header: Buffer): void {
    const length = payloadLength(header);
    if (length === 0) {
      this.#onFrame(decodeFrame(header, NO_PAYLOAD));
      return;
    }
    this.#header = header;
    this.#partLength = length;
    this.#onPart = this.#onPayload;
  }

  #onPayload(payload: Buffer): void {
    const frame = decodeFrame(this.#header, payload);
    this.#expectHeader();
    this.#onFrame(frame);
  }

  #expectHeader(): void {
    this.#header = EMPTY;
    this.#partLength = HEADER_BYTES;
    this.#onPart = this.#onHeader;
  }
}
