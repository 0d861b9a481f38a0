// A socket's path has room for about 100 bytes, and Node cuts a longer one short without a word.
// The default port folder of a Mac is already too long, so such a socket is reached by another way.

import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MAX_SOCKET_PATH_BYTES } from '../sockets/address.js';

/** A short path to a folder, which lasts until it is removed. */
interface Alias {
  path: string;
  remove(): void;
}

/** Calls `use` with a path that fits, and that leads to the socket `file` in `folder`. */
export async function withSocketPath<T>(
  folder: string,
  file: string,
  use: (path: string) => Promise<T>,
): Promise<T> {
  const path = join(folder, file);
  if (fits(path)) return use(path);
  const alias = descriptorAlias(folder) ?? linkAlias(folder, file);
  try {
    return await use(join(alias.path, file));
  } finally {
    alias.remove();
  }
}

function fits(path: string): boolean {
  return Buffer.byteLength(path) <= MAX_SOCKET_PATH_BYTES;
}

/** Writes nothing, but needs Linux's /proc. */
function descriptorAlias(folder: string): Alias | undefined {
  if (process.platform !== 'linux' || !fs.existsSync('/proc/self/fd')) return undefined;
  const descriptor = fs.openSync(folder, 'r');
  return { path: `/proc/self/fd/${descriptor}`, remove: () => fs.closeSync(descriptor) };
}

/** A symbolic link, in a new folder that no other user can change. */
function linkAlias(folder: string, file: string): Alias {
  const parent = fits(join(tmpdir(), 'XXXXXX', 'l', file)) ? tmpdir() : '/tmp';
  const holder = fs.mkdtempSync(`${parent}/`);
  const path = join(holder, 'l');
  const remove = () => fs.rmSync(holder, { recursive: true, force: true });
  try {
    fs.symlinkSync(folder, path);
  } catch (error) {
    remove();
    throw error;
  }
  return { path, remove };
}
