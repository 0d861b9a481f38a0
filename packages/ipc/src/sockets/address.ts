import { resolve } from 'node:path';
import { ThreadLoopError } from 'threadloop';
import { quote } from '../text.js';

/** A TCP address, whose `host` defaults to 127.0.0.1; or a Unix socket or Windows named pipe. */
export type SocketAddress = { port: number; host?: string } | { path: string };

/** The size of `sun_path`, less its closing zero. */
export const MAX_SOCKET_PATH_BYTES = process.platform === 'linux' ? 107 : 103;

/** A listen queue's length. The system lowers it to the most that it allows. */
export const KERNEL_BACKLOG = 65_535;

const LOOPBACK = '127.0.0.1';
const MAX_TCP_PORT = 65_535;

/** Returns a plain copy of `address`, with the defaults filled in. */
export function checkedAddress(address: SocketAddress): SocketAddress {
  const { port, host = LOOPBACK, path } = (address ?? {}) as Record<string, unknown>;
  if ((port === undefined) === (path === undefined)) {
    throw new TypeError('`address` must be either { port, host? } or { path }');
  }
  if (path !== undefined) return { path: checkedPath(path) };
  if (typeof port !== 'number' || !Number.isInteger(port) || port < 0 || port > MAX_TCP_PORT) {
    throw new RangeError(`\`address.port\` must be an integer from 0 to ${MAX_TCP_PORT}`);
  }
  // To Node an empty host means every interface.
  if (typeof host !== 'string' || host === '') {
    throw new TypeError('`address.host` must be a string that is not empty');
  }
  return { port, host };
}

export function describeAddress(address: SocketAddress): string {
  return 'path' in address ? quote(address.path) : `${address.host} port ${address.port}`;
}

function checkedPath(path: unknown): string {
  if (typeof path !== 'string' || path === '') {
    throw new TypeError('`address.path` must be a string that is not empty');
  }
  if (process.platform === 'win32') return path;
  // Node would take a path like "80" for a TCP port, and would cut a long one short.
  const unambiguous = Number.isNaN(Number(path)) ? path : resolve(path);
  if (Buffer.byteLength(unambiguous) <= MAX_SOCKET_PATH_BYTES) return unambiguous;
  throw new ThreadLoopError(
    'ERR_LIMIT',
    `The socket path ${quote(path)} is above the limit of ${MAX_SOCKET_PATH_BYTES} bytes. Use a shorter or a relative one.`,
  );
}
