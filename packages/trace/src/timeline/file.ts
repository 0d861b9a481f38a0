import fs from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { threadId } from 'node:worker_threads';
import { check } from '../support/checks.js';
import { chromeJson } from './chrome-events.js';
import type { Timeline } from './model.js';
import { page } from './page.js';

const WRITE_SIZE = 2 ** 16;

/** The file's absolute path. Throws now for what would otherwise fail only when the trace ends. */
export function checkedPath(file: string | URL): string {
  const isPath = typeof file === 'string' && file !== '';
  check(isPath || file instanceof URL, 'file', 'a path or a file URL', file);
  const path = file instanceof URL ? fileURLToPath(file) : resolve(file);
  try {
    if (fs.statSync(path, { throwIfNoEntry: false })?.isFile() === false) {
      throw new Error('it is not a regular file');
    }
    fs.accessSync(dirname(targetOf(path)), fs.constants.W_OK);
  } catch (cause) {
    throw cannotWrite(path, cause);
  }
  return path;
}

/** Writes a page if the name ends in `.html`, and else JSON. The file is never seen half written. */
export function writeTimeline(path: string, timeline: Timeline): void {
  const target = targetOf(path);
  const draft = `${target}.${process.pid}-${threadId}.tmp`;
  try {
    writePieces(draft, /\.html?$/i.test(path) ? [page(timeline)] : chromeJson(timeline));
    fs.renameSync(draft, target);
  } catch (cause) {
    fs.rmSync(draft, { force: true });
    throw cannotWrite(path, cause);
  }
}

/** Renaming onto a symbolic link would replace the link. */
function targetOf(path: string): string {
  return fs.existsSync(path) ? fs.realpathSync(path) : path;
}

function writePieces(path: string, pieces: Iterable<string>): void {
  const descriptor = fs.openSync(path, 'w');
  try {
    let text = '';
    for (const piece of pieces) {
      text += piece;
      if (text.length < WRITE_SIZE) continue;
      fs.writeFileSync(descriptor, text);
      text = '';
    }
    fs.writeFileSync(descriptor, text);
  } finally {
    fs.closeSync(descriptor);
  }
}

function cannotWrite(path: string, cause: unknown): Error {
  return new Error(`Cannot write the trace to ${path}: ${(cause as Error).message}`, { cause });
}
