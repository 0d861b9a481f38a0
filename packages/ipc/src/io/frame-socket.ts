import type { Socket } from 'node:net';
import { FrameParser } from '../wire/frame-parser.js';
import {
  carriesValue,
  encodeHeader,
  type Frame,
  GREETING,
  type OutgoingFrame,
  ProtocolError,
} from '../wire/frames.js';
import { keepAlive } from './keep-alive.js';
import { bytesTaken, whenWritten } from './progress.js';

/** Frames are gathered up to this size into one system call. */
const BATCH_BYTES = 64 * 1024;

export interface FrameHandler {
  /** Whatever this throws drops the connection. */
  onFrame(frame: Frame): void;
  /** The kernel has taken all that was written. */
  onFlushed(): void;
  onClose(cause: Error | undefined): void;
}

/** A socket that carries frames, and keeps the process alive until they are written. */
export class FrameSocket {
  readonly #socket: Socket;
  readonly #handler: FrameHandler;
  #batch: Uint8Array[] = [];
  #batchBytes = 0;
  #position = GREETING.length;
  /** The position at which each message ends that the kernel may not have yet. */
  #messageEnds: number[] = [];
  #holdsProcess = true;
  #isEnding = false;

  constructor(socket: Socket, handler: FrameHandler) {
    this.#socket = socket;
    this.#handler = handler;
    ignoreWriteErrors(socket);

    const parser = new FrameParser((frame) => handler.onFrame(frame));
    let cause: Error | undefined;
    socket.on('data', (chunk: Buffer) => {
      try {
        if (!socket.destroyed) parser.push(chunk);
      } catch (error) {
        this.drop(asProtocolError(error as Error));
      }
    });
    socket.on('error', (error) => {
      cause = error;
    });
    socket.on('end', () => socket.destroy());
    socket.on('close', () => {
      keepAlive(this, false);
      handler.onClose(cause);
    });
    socket.write(GREETING);
  }

  get unsentBytes(): number {
    return this.#socket.destroyed ? 0 : this.#batchBytes + this.#socket.writableLength;
  }

  /** How many bytes have been written. */
  get position(): number {
    return this.#position;
  }

  /** How many of those the kernel has taken. */
  get takenBytes(): number {
    return this.#socket.destroyed ? this.#position : bytesTaken(this.#socket);
  }

  /** Messages and answers that the kernel does not have in full. */
  get unsentMessages(): number {
    const taken = this.takenBytes;
    return this.#messageEnds.filter((end) => end > taken).length;
  }

  /** A frame waits a tick for others to share its system call, unless it `isAlone`. */
  write(frame: OutgoingFrame, isAlone = false): void {
    if (this.#isEnding || !this.#socket.writable) return;
    if (this.#batch.length === 0) {
      keepAlive(this, this.#holdsProcess);
      if (!isAlone) process.nextTick(() => this.#flush());
    }
    this.#append(encodeHeader(frame));
    if (frame.payload?.length) this.#append(frame.payload);
    if (carriesValue(frame.kind)) this.#messageEnds.push(this.#position);
    if (isAlone) this.#flush();
  }

  whenWritten(): Promise<unknown> {
    this.#flush();
    return whenWritten(this.#socket);
  }

  /** Lets the process end with frames unwritten, until the peer reads again. */
  letProcessEnd(): void {
    if (this.unsentBytes === 0) return;
    this.#holdsProcess = false;
    keepAlive(this, false);
  }

  /**
   * Closes once all is written, with no `socket.end()` first. On Windows that has another thread
   * flush the pipe until the peer has read it, and wine 8 crashes if the pipe closes meanwhile.
   */
  async end(): Promise<void> {
    this.#isEnding = true;
    await this.whenWritten();
    this.drop();
  }

  drop(cause?: Error): void {
    this.#socket.destroy(cause);
  }

  #append(bytes: Uint8Array): void {
    // A large payload goes by itself, and so is not copied.
    if (bytes.length >= BATCH_BYTES) this.#flush();
    this.#batch.push(bytes);
    this.#batchBytes += bytes.length;
    this.#position += bytes.length;
    if (this.#batchBytes >= BATCH_BYTES) this.#flush();
  }

  #flush(): void {
    const batch = this.#batch;
    this.#batch = [];
    this.#batchBytes = 0;
    if (batch.length === 0 || !this.#socket.writable) return;
    this.#socket.write(batch.length === 1 ? batch[0] : Buffer.concat(batch), this.#onWritten);
  }

  readonly #onWritten = (): void => {
    this.#holdsProcess = true;
    if (this.unsentBytes > 0) {
      const taken = this.takenBytes;
      this.#messageEnds = this.#messageEnds.filter((end) => end > taken);
      keepAlive(this, true);
      return;
    }
    this.#messageEnds.length = 0;
    keepAlive(this, false);
    this.#handler.onFlushed();
  };
}

function asProtocolError(error: Error): ProtocolError {
  if (error instanceof ProtocolError) return error;
  return new ProtocolError(`a frame is malformed (${error.message})`, { cause: error });
}

/**
 * A write fails when the peer has gone, and Node would then destroy the socket along with the
 * peer's last messages, still unread. Reading on finds those, and then the end.
 */
function ignoreWriteErrors(socket: Socket): void {
  const { _write, _writev } = socket;
  socket._write = (chunk, encoding, done) => _write.call(socket, chunk, encoding, () => done());
  socket._writev = _writev && ((chunks, done) => _writev.call(socket, chunks, () => done()));
}
