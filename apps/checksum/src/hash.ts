import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';
import { bytesOf, type Path, STDIN } from './path.js';

const chunk = Buffer.allocUnsafe(256 * 1024);
const RETRY_DELAY = 5;
const neverWoken = new Int32Array(new SharedArrayBuffer(4));

/** Reads through one buffer, so memory does not grow with the file. */
export function hashFile(path: Path): { digest: string; size: number } {
  const hash = createHash('sha256');
  const file = path === STDIN ? 0 : openSync(bytesOf(path), 'r');
  try {
    for (let size = 0; ; ) {
      const length = readChunk(file);
      if (length === 0) return { digest: hash.digest('hex'), size };
      hash.update(chunk.subarray(0, length));
      size += length;
    }
  } finally {
    if (path !== STDIN) closeSync(file);
  }
}

/** Waits for input, also on a standard input that another program has left non-blocking. */
function readChunk(file: number): number {
  for (;;) {
    try {
      return readSync(file, chunk, 0, chunk.length, null);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // This is how a pipe ends on Windows.
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN' && code !== 'EINTR') throw error;
      Atomics.wait(neverWoken, 0, 0, RETRY_DELAY);
    }
  }
}
