import { type Port, type PortMessage, ThreadLoopError } from 'threadloop';
import { ioThread } from '../io-thread.js';
import { checkedAddress, type SocketAddress } from './address.js';
import { checkCallouts, DrivenSource } from './driven-source.js';
import { Command, type Endpoints, Event, type OpenedSocket } from './protocol.js';

/** From this many buffered bytes on, `write` returns false. */
const HIGH_WATER_MARK = 64 * 1024;
const MAX_BUFFERED_BYTES = 256 * 2 ** 20;

export interface SocketCallouts {
  /** An outgoing connection is made. */
  connect?(socket: SocketSource): void;
  data?(socket: SocketSource, bytes: Buffer): void;
  /** What was written has gone out, after `write` returned false. */
  drain?(socket: SocketSource): void;
  /** The peer will send no more. Without this callout the socket then ends its own side. */
  end?(socket: SocketSource): void;
  /** The last callout. */
  close?(socket: SocketSource, error?: Error): void;
}

export const SOCKET_CALLOUTS = ['connect', 'data', 'drain', 'end', 'close'];

/** Starts to connect. Add the source to a mode for its callouts; a failure arrives as `close`. */
export function connect(address: SocketAddress, callouts: SocketCallouts = {}): SocketSource {
  const target = checkedAddress(address);
  checkCallouts(callouts, SOCKET_CALLOUTS);
  return new SocketSource((events) => ioThread().callSync.connect(target, events), callouts);
}

/** One connection. What it adds to Source is for the thread that made it. */
export class SocketSource extends DrivenSource<OpenedSocket> {
  callouts: SocketCallouts;
  #endpoints = this.opened.endpoints;
  #hasEnded = false;
  #awaitsDrain = false;
  #isPaused = false;
  /** Input that came during a pause. */
  readonly #held: PortMessage[] = [];

  /** Use `connect` or `listen`. */
  constructor(open: (events: Port) => OpenedSocket, callouts: SocketCallouts) {
    super(open);
    this.callouts = callouts;
  }

  /** Known from `connect` or `accept` on. The dialling end of a Unix socket has no address. */
  get localAddress(): SocketAddress | undefined {
    return this.#endpoints.local;
  }

  get remoteAddress(): SocketAddress | undefined {
    return this.#endpoints.remote;
  }

  /** Written, and not yet taken by the kernel. */
  get bufferedBytes(): number {
    return Atomics.load(this.opened.unsent, 0);
  }

  /** False once this side has ended or the source is invalid. */
  get isWritable(): boolean {
    return this.isValid && !this.#hasEnded;
  }

  /** Copies `data`, a string as UTF-8. Returns false when it is time to wait for `drain`. */
  write(data: string | Uint8Array): boolean {
    const bytes = toBuffer(data);
    if (!this.isWritable) {
      throw new ThreadLoopError(
        'ERR_PORT_INVALID',
        `Cannot write: the socket has ${this.isValid ? 'ended' : 'closed'}. Check \`isWritable\`.`,
      );
    }
    const buffered = this.bufferedBytes + bytes.length;
    if (buffered > MAX_BUFFERED_BYTES) {
      throw new ThreadLoopError(
        'ERR_QUEUE_FULL',
        `A socket buffers at most ${MAX_BUFFERED_BYTES} bytes. Wait for \`drain\` when \`write\` returns false.`,
      );
    }
    this.command(Command.write, bytes);
    Atomics.add(this.opened.unsent, 0, bytes.length);
    if (buffered < HIGH_WATER_MARK) return true;
    if (!this.#awaitsDrain) this.command(Command.awaitDrain);
    this.#awaitsDrain = true;
    return false;
  }

  /** Ends this side, after all that was written. The socket closes when the peer has ended too. */
  end(data?: string | Uint8Array): void {
    if (data !== undefined) this.write(data);
    if (this.isWritable) this.command(Command.end);
    this.#hasEnded = true;
  }

  /** Stops reading: there is no `data` or `end` callout until `resume`. */
  pause(): void {
    this.#isPaused = true;
  }

  resume(): void {
    this.#isPaused = false;
    this.#signalIfHolding();
  }

  protected override onEvent(event: PortMessage): void {
    const isInput = event.id === Event.data || event.id === Event.end;
    const isCleanClose = event.id === Event.close && event.data === undefined;
    const mustWait = this.#held.length > 0 ? isInput || isCleanClose : isInput && this.#isPaused;
    if (mustWait) this.#held.push(event);
    else this.#callOut(event);
  }

  protected override onSignal(): void {
    const event = this.#isPaused ? undefined : this.#held.shift();
    this.#signalIfHolding();
    if (event) this.#callOut(event);
  }

  #signalIfHolding(): void {
    if (this.#isPaused || this.#held.length === 0) return;
    this.signal();
    this.runLoop.wakeUp();
  }

  #callOut({ id, data }: PortMessage): void {
    switch (id) {
      case Event.connect:
        this.#endpoints = data as Endpoints;
        this.callouts.connect?.(this);
        break;
      case Event.data:
        this.command(Command.read);
        this.callouts.data?.(this, data as Buffer);
        break;
      case Event.drain:
        this.#awaitsDrain = false;
        this.callouts.drain?.(this);
        break;
      case Event.end:
        if (this.callouts.end) this.callouts.end(this);
        else this.end();
        break;
      case Event.close:
        this.invalidate();
        this.callouts.close?.(this, data as Error | undefined);
        break;
    }
  }
}

/** Of a Buffer, unlike other views, only its own bytes cross to another thread. */
function toBuffer(data: string | Uint8Array): Buffer {
  if (typeof data === 'string') return Buffer.from(data);
  if (!(data instanceof Uint8Array)) throw new TypeError('`data` must be a string or a Uint8Array');
  if (data.buffer instanceof SharedArrayBuffer) return Buffer.from(data);
  return Buffer.from(data.buffer, data.byteOffset, data.length);
}
