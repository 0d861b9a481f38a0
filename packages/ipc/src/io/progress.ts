// Waiting for a peer for as long as it makes progress, however slowly, and no longer.

import type { Socket } from 'node:net';

/** How long a peer may take nothing from a process that is exiting. */
export const EXIT_PATIENCE = 2000;
/** The same, once a port or socket has been invalidated. */
export const LINGER = 5000;
const CHECK_INTERVAL = 100;
const PIECE_BYTES = 64 * 1024;

export const NO_BYTES = new Uint8Array(0);

/** Resolves with true once `work` is done, or with false once `progress` has stood still for `patience` ms. */
export function finishes(
  work: Promise<unknown>,
  progress: () => number,
  patience: number,
): Promise<boolean> {
  return new Promise((resolve) => {
    let last = progress();
    // Added up from checks, so that time in which this thread could not write is not held against the peer.
    let stillFor = 0;
    const timer = setInterval(() => {
      const now = progress();
      stillFor = now === last ? stillFor + CHECK_INTERVAL : 0;
      last = now;
      if (stillFor >= patience) settle(false);
    }, CHECK_INTERVAL);
    const settle = (isDone: boolean) => {
      clearInterval(timer);
      resolve(isDone);
    };
    work.then(() => settle(true));
  });
}

interface StreamHandle {
  bytesWritten: number;
  writeQueueSize?: number;
}

/** How many bytes the kernel has taken. Only the handle shows how far a large write has come. */
export function bytesTaken(socket: Socket): number {
  const handle = (socket as { _handle?: StreamHandle | null })._handle;
  if (!handle) return 0;
  // Bun and Deno show only whole writes.
  if (handle.writeQueueSize === undefined) return socket.bytesWritten - socket.writableLength;
  return handle.bytesWritten - handle.writeQueueSize;
}

/**
 * Windows shows nothing of a write until it is done, so a slow reader would seem stuck. There, this
 * has `socket` write in pieces. It must be given only Buffers from then on.
 */
export function showProgress(socket: Socket): void {
  if (process.platform !== 'win32') return;
  const { _write } = socket;
  socket._write = (bytes: Buffer, encoding, done) => {
    const rest = bytes.subarray(PIECE_BYTES);
    _write.call(socket, bytes.subarray(0, PIECE_BYTES), encoding, (error) => {
      if (error || rest.length === 0) done(error);
      else process.nextTick(() => socket._write(rest, encoding, done));
    });
  };
  socket._writev = (writes, done) =>
    socket._write(Buffer.concat(writes.map(({ chunk }) => chunk)), writes[0].encoding, done);
}

/** Resolves when the kernel has all that was written so far, or the socket has closed. */
export function whenWritten(socket: Socket): Promise<unknown> {
  return new Promise((resolve) => {
    if (socket.destroyed || socket.writableLength === 0) resolve(undefined);
    else if (socket.writable) socket.write(NO_BYTES, resolve);
    else socket.once('finish', resolve).once('close', resolve);
  });
}
