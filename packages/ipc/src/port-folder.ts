import { lstatSync, mkdirSync, realpathSync, statSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join, resolve } from 'node:path';
import { quote } from './text.js';

const WRITABLE_BY_OTHERS = 0o022;

/** The folder where names live, made if need be. Throws if another user could tamper with it. */
export function portFolder(): string {
  const uid = process.geteuid?.();
  const folder = resolve(
    process.env.THREADLOOP_PORT_DIR || join(tmpdir(), `threadloop-${uid ?? userInfo().username}`),
  );
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  // Windows has no uids, and its pipes are not in the folder.
  if (uid === undefined) return folder;

  const target = statSync(folder);
  // The owner of a symbolic link could point it elsewhere at any time.
  if (target.uid !== uid || lstatSync(folder).uid !== uid) {
    throw unsafeFolder(folder, 'another user owns it');
  }
  if (target.mode & WRITABLE_BY_OTHERS) throw unsafeFolder(folder, 'other users can write to it');
  return realpathSync(folder);
}

function unsafeFolder(folder: string, reason: string): Error {
  const message =
    `the port folder ${quote(folder)} is refused, because ${reason}. ` +
    'Set THREADLOOP_PORT_DIR to a folder of your own with mode 0700.';
  return Object.assign(new Error(message), { code: 'ERR_UNSAFE_PORT_DIR' });
}
