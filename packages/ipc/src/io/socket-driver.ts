import { createConnection, type Socket } from 'node:net';
import type { Port, PortMessage } from 'threadloop';
import { describeAddress, type SocketAddress } from '../sockets/address.js';
import { Command, type Endpoints, Event, type OpenedSocket } from '../sockets/protocol.js';
import { countOf, warn } from '../text.js';
import { Driver } from './driver.js';
import { keepAlive } from './keep-alive.js';
import { bytesTaken, finishes, LINGER, NO_BYTES, showProgress, whenWritten } from './progress.js';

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
  /** How many bytes the source has written. */
  #position = 0;

  constructor(socket: Socket, endpoints: Endpoints, events: Port) {
    super(events);
    this.#socket = socket;
    showProgress(socket);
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

  /**
   * Waits until the kernel has what was written before now. Resolves with false if the peer took
   * nothing for `patience` ms.
   */
  async writeOut(patience: number): Promise<boolean> {
    if (this.commands.isValid && this.commands.pendingCount > 0) {
      // Answered after the writes that are still in the port, or refused if the driver has retired.
      await this.commands.request({ id: Command.none }, { force: true }).catch(() => {});
    }
    return finishes(whenWritten(this.#socket), () => bytesTaken(this.#socket), patience);
  }

  /** What would be lost if the socket closed now, if anything. */
  describeUnsent(): string | undefined {
    const socket = this.#socket;
    const bytes = socket.destroyed ? 0 : this.#position - bytesTaken(socket);
    if (bytes <= 0) return undefined;
    const { remote, local } = { ...tcpEndpoints(socket), ...this.opened.endpoints };
    const address = remote ?? local;
    const where = address ? ` ${remote ? 'to' : 'at'} ${describeAddress(address)}` : '';
    return `${countOf(bytes, 'byte')} written to a socket${where}`;
  }

  dropUnsent(): void {
    if (this.#socket.writableLength > 0) this.#socket.destroy();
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
    // Closing a socket with unread input would reset it, and the peer could lose what was written.
    this.#socket.removeAllListeners('data').resume();
    const unsent = (await this.writeOut(LINGER)) ? undefined : this.describeUnsent();
    if (unsent)
      warn(
        `dropped ${unsent}. The socket is invalid, and the reader took nothing for ${LINGER} ms.`,
      );
    this.#socket.destroy();
    SocketDriver.all.delete(this);
    this.retire();
  }

  #write(bytes: Buffer): void {
    const onDone = () => Atomics.sub(this.opened.unsent, 0, bytes.length);
    this.#position += bytes.length;
    // A socket that has failed has a `close` event on its way.
    if (this.#socket.writable) this.#socket.write(bytes, onDone);
    else onDone();
  }

  #emitDrainWhenFlushed(): void {
    if (!this.#socket.writable) return;
    this.#socket.write(NO_BYTES, (error) => error || this.emit(Event.drain));
  }
}
