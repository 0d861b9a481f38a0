import { createConnection, type Socket } from 'node:net';
import type { Port, PortMessage } from 'threadloop';
import type { SocketAddress } from '../sockets/address.js';
import { Command, type Endpoints, Event, type OpenedSocket } from '../sockets/protocol.js';
import { Driver } from './driver.js';
import { keepAlive } from './keep-alive.js';

/** How long what was written may take to go out, once its source is invalid. */
const LINGER = 5000;
const NO_BYTES = new Uint8Array(0);

export function connect(address: SocketAddress, events: Port): OpenedSocket {
  const socket = createConnection({ ...address, allowHalfOpen: true, noDelay: true });
  const known = 'path' in address ? { remote: address } : {};
  return new SocketDriver(socket, known, events).opened;
}

export function tcpEndpoints(socket: Socket): Endpoints {
  const address = (host?: string, port?: number) => (port ? { host, port } : undefined);
  return {
    local: address(socket.localAddress, socket.localPort),
    remote: address(socket.remoteAddress, socket.remotePort),
  };
}

/** Reads one chunk ahead of its source's callouts, and leaves the rest to the kernel. */
export class SocketDriver extends Driver {
  static readonly all = new Set<SocketDriver>();

  readonly opened: OpenedSocket;
  readonly #socket: Socket;

  constructor(socket: Socket, endpoints: Endpoints, events: Port) {
    super(events);
    this.#socket = socket;
    const unsent = new Int32Array(new SharedArrayBuffer(4));
    this.opened = { commands: this.commands, endpoints, unsent };
    SocketDriver.all.add(this);

    socket.on('connect', () => this.emit(Event.connect, { ...tcpEndpoints(socket), ...endpoints }));
    socket.on('data', (chunk: Buffer) => {
      socket.pause();
      this.emit(Event.data, chunk);
    });
    socket.on('end', () => this.emit(Event.end));
    socket.on('error', () => {
      // `close` follows, and reports it.
    });
    socket.on('close', () => {
      this.emit(Event.close, socket.errored ?? undefined);
      keepAlive(this, false);
    });
    socket.resume();
  }

  get hasUnsent(): boolean {
    const waiting = this.commands.pendingCount + this.#socket.writableLength;
    return !this.#socket.destroyed && waiting > 0;
  }

  protected override onCommand({ id, data }: PortMessage): void {
    if (id === Command.write) this.#write(data as Buffer);
    else if (id === Command.read) this.#socket.resume();
    else if (id === Command.end) this.#socket.end();
    else if (id === Command.awaitDrain) this.#emitDrainWhenFlushed();
  }

  /** Like close(2), this still sends what was written. */
  protected override async onSourceEnded(): Promise<void> {
    keepAlive(this, true);
    const giveUp = setTimeout(() => this.#socket.destroy(), LINGER);
    // Answered after the writes that are still in the port.
    await this.commands.request({ id: Command.read }, { force: true });
    if (this.hasUnsent)
      await new Promise((resolve) => this.#socket.once('close', resolve).destroySoon());
    this.#socket.destroy();
    clearTimeout(giveUp);
    SocketDriver.all.delete(this);
    this.retire();
  }

  #write(bytes: Buffer): void {
    const onDone = () => Atomics.sub(this.opened.unsent, 0, bytes.length);
    // A socket that has failed has a `close` event on its way.
    if (this.#socket.writable) this.#socket.write(bytes, onDone);
    else onDone();
  }

  #emitDrainWhenFlushed(): void {
    if (!this.#socket.writable) return;
    this.#socket.write(NO_BYTES, (error) => error || this.emit(Event.drain));
  }
}
