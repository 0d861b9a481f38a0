// Who has a name, as the file system records it.
//
// A name is a folder, called by the name's hash, that holds one socket with a random file name. A
// claimant listens in a folder of its own and renames that into place. The rename is atomic and
// fails unless the place is free or empty, so exactly one claimant wins. Anyone may delete the
// socket of a claimant that is dead: no living one has that file name.

import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { createConnection, type Server, type Socket } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { KERNEL_BACKLOG } from '../sockets/address.js';
import { isClaimantAlive, OWN_SUFFIX } from './claimant.js';
import { withSocketPath } from './short-path.js';

/** Linux answers EAGAIN when a listen queue is full, so there a refusal shows that nobody listens. */
const REFUSAL_PROVES_DEATH = process.platform === 'linux';

/** libuv's flags for a file that nobody else can open, and that is deleted once it is closed. */
const UV_FS_O_EXLOCK = 0x1000_0000;
const UV_FS_O_TEMPORARY = 0x40;
const LOCK_FLAGS = fs.constants.O_CREAT | fs.constants.O_RDWR | UV_FS_O_EXLOCK | UV_FS_O_TEMPORARY;
const LAST_OWNER_PATIENCE = 1000;
const LAST_OWNER_RETRY = 10;

/** A name's owner, which is alive. */
export interface Owner {
  /** Tells this claim from earlier and later ones to the same name. */
  claimId: string;
  /** Missing when the owner has too many connections waiting to take another. */
  socket?: Socket;
}

export interface Claims {
  /** Makes `server` listen under the name. Returns how to free it, or nothing if it is taken. */
  claim(folder: string, name: string, server: Server): Promise<(() => void) | undefined>;
  findOwner(folder: string, name: string): Promise<Owner | undefined>;
}

const socketFiles: Claims = {
  async claim(folder, name, server) {
    const random = randomBytes(6).toString('base64url');
    const file = random + OWN_SUFFIX;
    const staging = `${random}.new`;
    const place = join(folder, hash(name));
    fs.mkdirSync(join(folder, staging), { mode: 0o700 });
    try {
      await withSocketPath(folder, join(staging, file), (path) => listen(server, path));
      while (!tryRename(join(folder, staging), place)) {
        const owner = await socketFiles.findOwner(folder, name);
        owner?.socket?.destroy();
        if (owner) return undefined;
      }
      return () => removeSocket(place, file);
    } finally {
      fs.rmSync(join(folder, staging), { recursive: true, force: true });
    }
  },

  async findOwner(folder, name) {
    const place = hash(name);
    for (const file of ignoring(['ENOENT'], () => fs.readdirSync(join(folder, place))) ?? []) {
      const owner = await withSocketPath(folder, join(place, file), (path) => dial(path, file));
      if (owner) return owner;
      if (!REFUSAL_PROVES_DEATH && (await isClaimantAlive(join(folder, place, file)))) {
        return { claimId: file };
      }
      removeSocket(join(folder, place), file);
    }
    return undefined;
  },
};

/**
 * On Windows a name is a pipe, and a file that its owner holds open with no sharing. Both go when the
 * owner's thread ends. The pipe alone would not do, since wine lets any number of processes have one name.
 */
const namedPipes: Claims = {
  async claim(folder, name, server) {
    const deadline = performance.now() + LAST_OWNER_PATIENCE;
    for (;;) {
      let lock: number | undefined;
      try {
        lock = fs.openSync(join(folder, hash(name)), LOCK_FLAGS);
        await listen(server, pipePath(folder, name));
        return () => fs.closeSync(lock as number);
      } catch (error) {
        if (lock !== undefined) fs.closeSync(lock);
        const code = codeOf(error);
        // The last owner's file is still being deleted, or its connections have yet to close.
        const isLeftOver = code === 'EPERM' || code === 'EADDRINUSE';
        if (isLeftOver && performance.now() < deadline) await setTimeout(LAST_OWNER_RETRY);
        else if (code === 'EBUSY' || code === 'EADDRINUSE') return undefined;
        else throw error;
      }
    }
  },

  findOwner: (folder, name) => dial(pipePath(folder, name), pipePath(folder, name)),
};

export const claims = process.platform === 'win32' ? namedPipes : socketFiles;

function pipePath(folder: string, name: string): string {
  return `\\\\.\\pipe\\threadloop-${hash(folder)}-${hash(name)}`;
}

/** Of UTF-16, because UTF-8 would make all lone surrogates alike. */
function hash(text: string): string {
  return createHash('sha256').update(text, 'utf16le').digest('hex').slice(0, 24);
}

async function listen(server: Server, path: string): Promise<void> {
  await once(server.listen({ path, backlog: KERNEL_BACKLOG, exclusive: true }), 'listening');
}

async function dial(path: string, claimId: string): Promise<Owner | undefined> {
  const socket = createConnection(path);
  try {
    await once(socket, 'connect');
    return { claimId, socket };
  } catch (error) {
    if (codeOf(error) === 'EAGAIN') return { claimId };
    if (['ECONNREFUSED', 'ECONNRESET', 'ENOENT'].includes(codeOf(error))) return undefined;
    throw error;
  }
}

function tryRename(from: string, to: string): boolean {
  const renamed = ignoring(['ENOTEMPTY', 'EEXIST'], () => {
    fs.renameSync(from, to);
    return true;
  });
  return renamed ?? false;
}

function removeSocket(place: string, file: string): void {
  ignoring(['ENOENT'], () => fs.unlinkSync(join(place, file)));
  // If it is not empty, the next owner has already moved in.
  ignoring(['ENOENT', 'ENOTEMPTY', 'EEXIST'], () => fs.rmdirSync(place));
}

function ignoring<T>(codes: readonly string[], action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (codes.includes(codeOf(error))) return undefined;
    throw error;
  }
}

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}
