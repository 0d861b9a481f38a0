import { once } from 'node:events';
import { createServer, type Server, type Socket } from 'node:net';
import type { Port, PortMessage } from 'threadloop';
import type { SocketAddress } from '../sockets/address.js';
import {
  Command,
  type Endpoints,
  Event,
  type OpenedListener,
  type OpenedSocket,
} from '../sockets/protocol.js';
import { Driver } from './driver.js';
import { SocketDriver, tcpEndpoints } from './socket-driver.js';

/** Node accepts every connection at once, so this thread keeps the backlog. Past it they are closed. */
const BACKLOG = 511;

export async function listen(address: SocketAddress, events: Port): Promise<OpenedListener> {
  const server = createServer({ allowHalfOpen: true, noDelay: true, pauseOnConnect: true });
  await once(server.listen({ ...address, exclusive: true }), 'listening');
  return new ListenerDriver(server, events).opened;
}

class ListenerDriver extends Driver {
  readonly opened: OpenedListener;
  readonly #server: Server;
  readonly #backlog: { socket: Socket; endpoints: Endpoints }[] = [];

  constructor(server: Server, events: Port) {
    super(events);
    this.#server = server;
    const bound = server.address() ?? '';
    const address =
      typeof bound === 'string' ? { path: bound } : { host: bound.address, port: bound.port };
    this.opened = { commands: this.commands, address };

    server.on('connection', (socket) => this.#onConnection(socket));
    server.on('error', (error) => console.error(`@threadloop/ipc: ${error.message}`));
    this.emit(Event.listen);
  }

  protected override onCommand({ id, replyTo }: PortMessage): OpenedSocket | undefined {
    if (id === Command.close) this.#close();
    const next = id === Command.accept ? this.#backlog.shift() : undefined;
    return next && new SocketDriver(next.socket, next.endpoints, replyTo as Port).opened;
  }

  protected override onSourceEnded(): void {
    this.#close();
    this.retire();
  }

  #onConnection(socket: Socket): void {
    if (this.#backlog.length >= BACKLOG) {
      socket.destroy();
      return;
    }
    const { address } = this.opened;
    const endpoints = 'path' in address ? { local: address } : tcpEndpoints(socket);
    this.#backlog.push({ socket, endpoints });
    this.emit(Event.accept);
  }

  #close(): void {
    if (this.#server.listening) this.#server.close();
    for (const { socket } of this.#backlog.splice(0)) socket.destroy();
  }
}
