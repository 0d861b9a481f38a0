import { once } from 'node:events';
import { createServer, type Server, type Socket } from 'node:net';
import type { Port, PortMessage } from 'threadloop';
import { describeAddress, KERNEL_BACKLOG, type SocketAddress } from '../sockets/address.js';
import {
  Command,
  type Endpoints,
  Event,
  type OpenedListener,
  type OpenedSocket,
} from '../sockets/protocol.js';
import { warn } from '../text.js';
import { Driver } from './driver.js';
import { SocketDriver, tcpEndpoints } from './socket-driver.js';

/**
 * Node accepts every connection at once, so this thread keeps the backlog. It may be of any length
 * while the source takes connections, and is cut to this once the source has stopped.
 */
const STOPPED_BACKLOG = 511;
/** How long a source may take nothing from a longer backlog before it counts as stopped. */
const ACCEPT_PATIENCE = 5000;

export async function listen(address: SocketAddress, events: Port): Promise<OpenedListener> {
  const server = createServer({ allowHalfOpen: true, noDelay: true, pauseOnConnect: true });
  await once(server.listen({ ...address, backlog: KERNEL_BACKLOG, exclusive: true }), 'listening');
  return new ListenerDriver(server, events).opened;
}

class ListenerDriver extends Driver {
  readonly opened: OpenedListener;
  readonly #server: Server;
  readonly #backlog: { socket: Socket; endpoints: Endpoints }[] = [];
  /** Runs while the backlog is long, from the last time that the source took a connection. */
  #stopTimer: NodeJS.Timeout | undefined;
  #isStopped = false;

  constructor(server: Server, events: Port) {
    super(events);
    this.#server = server;
    const bound = server.address() ?? '';
    const address =
      typeof bound === 'string' ? { path: bound } : { host: bound.address, port: bound.port };
    this.opened = { commands: this.commands, address };

    server.on('connection', (socket) => this.#onConnection(socket));
    server.on('error', (error) =>
      warn(`cannot accept a connection at ${describeAddress(address)}: ${error.message}`),
    );
    this.emit(Event.listen);
  }

  protected override onCommand({ id, replyTo }: PortMessage): OpenedSocket | undefined {
    if (id === Command.close) this.#close();
    return id === Command.accept ? this.#handOver(replyTo as Port) : undefined;
  }

  protected override onSourceEnded(): void {
    this.#close();
    this.retire();
  }

  #onConnection(socket: Socket): void {
    if (this.#isStopped) {
      socket.destroy();
      return;
    }
    const { address } = this.opened;
    const endpoints = 'path' in address ? { local: address } : tcpEndpoints(socket);
    if (this.#backlog.push({ socket, endpoints }) === 1) this.emit(Event.accept);
    if (this.#backlog.length > STOPPED_BACKLOG) {
      this.#stopTimer ??= setTimeout(() => this.#cutBacklog(), ACCEPT_PATIENCE);
    }
  }

  /** The source is told of one connection at a time, so never of one that is closed later. */
  #handOver(events: Port): OpenedSocket | undefined {
    this.#isStopped = false;
    this.#stopTimer?.refresh();
    const next = this.#backlog.shift();
    if (this.#backlog.length > 0) this.emit(Event.accept);
    return next && new SocketDriver(next.socket, next.endpoints, events).opened;
  }

  #cutBacklog(): void {
    this.#stopTimer = undefined;
    if (this.#backlog.length <= STOPPED_BACKLOG) return;
    this.#isStopped = true;
    for (const { socket } of this.#backlog.splice(STOPPED_BACKLOG)) socket.destroy();
    warn(
      `the listener at ${describeAddress(this.opened.address)} has accepted nothing for ` +
        `${ACCEPT_PATIENCE} ms, so all but ${STOPPED_BACKLOG} waiting connections are closed. ` +
        'Run one of its modes.',
    );
  }

  #close(): void {
    clearTimeout(this.#stopTimer);
    if (this.#server.listening) this.#server.close();
    for (const { socket } of this.#backlog.splice(0)) socket.destroy();
  }
}
