import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';
import { bytesOf, type Path } from './path.js';

const chunk = Buffer.allocUnsafe(256 * 1024);

/** Reads through one buffer, so memory does not grow with the file. */
export function hashFile(path: Path): { digest: string; size: number } {
  const hash = createHash('sha256');
  const file = openSync(bytesOf(path), 'r');
  try {
    for (let size = 0; ; ) {
      const length = readSync(file, chunk, 0, chunk.length, null);
      if (length === 0) return { digest: hash.digest('hex'), size };
      hash.update(chunk.subarray(0, length));
      size += length;
    }
  } finally {
    closeSync(file);
  }
}
