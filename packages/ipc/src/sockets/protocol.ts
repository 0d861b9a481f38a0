// What a socket's source and its driver on the I/O thread say to each other. The source owns a port
// for events and the driver one for commands, so each side also learns when the other has ended.

import type { Port } from 'threadloop';
import type { SocketAddress } from './address.js';

export const Command = {
  /** data: the bytes. */
  write: 1,
  end: 2,
  /** The last `data` event has been handled, and the driver may read on. */
  read: 3,
  /** Asks for a `drain` event once all that was written has gone out. */
  awaitDrain: 4,
  /** data: whether to keep the process alive. */
  keepAlive: 5,
  /** A request to a listener. replyTo: the new source's events. Replies with an OpenedSocket. */
  accept: 6,
  /** A request to a listener. Replies once the address is free. */
  close: 7,
  /** Does nothing. As a request, it shows when the commands before it have been carried out. */
  none: 8,
} as const;

export const Event = {
  listen: 1,
  /** A connection waits for `Command.accept`. */
  accept: 2,
  /** data: the Endpoints. */
  connect: 3,
  /** data: a Buffer. */
  data: 4,
  drain: 5,
  end: 6,
  /** data: the error, if there was one. */
  close: 7,
} as const;

export interface Endpoints {
  local?: SocketAddress;
  remote?: SocketAddress;
}

export interface OpenedListener {
  commands: Port;
  address: SocketAddress;
}

export interface OpenedSocket {
  commands: Port;
  endpoints: Endpoints;
  /** One word: the source adds the bytes it writes, and the driver takes off those that went out. */
  unsent: Int32Array;
}
