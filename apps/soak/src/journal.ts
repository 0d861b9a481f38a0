// A file to which a thread is still writing when it is closed, and the check that no line is lost.
import { createWriteStream, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Writable } from 'node:stream';
import { constants, createGunzip, createGzip } from 'node:zlib';

const pathOf = (threadId: number): string =>
  join(tmpdir(), `threadloop-soak-${process.pid}-${threadId}.log`);

export const lineOf = (number: number): string => `${number} ${'x'.repeat(number % 500)}\n`;

/** Every other one runs through zlib and back, which takes many steps on Node's thread pool. */
export function openJournal(threadId: number): Writable {
  const file = createWriteStream(pathOf(threadId), { flags: 'wx' });
  if (threadId % 2 === 0) return file;
  const gzip = createGzip({ flush: constants.Z_SYNC_FLUSH });
  gzip.pipe(createGunzip()).pipe(file);
  return gzip;
}

/** Reads a thread's journal and deletes it. */
export function takeJournal(threadId: number): string {
  const text = readFileSync(pathOf(threadId), { encoding: 'utf8', flag: 'a+' });
  rmSync(pathOf(threadId));
  return text;
}

/** Says what is wrong with a journal that should have `count` lines, if anything. */
export function faultOfJournal(text: string, count: number): string | undefined {
  const lines = text.match(/.*\n|.+/g) ?? [];
  const wrong = lines.findIndex((line, number) => line !== lineOf(number));
  if (wrong >= 0) return `its line ${wrong} is wrong`;
  return lines.length === count ? undefined : `it has ${lines.length} lines of ${count}`;
}
