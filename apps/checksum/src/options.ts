import { existsSync, readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const MAX_THREADS = 256;

export const USAGE = `Usage: npm start -- [--threads N] [PATH...]

Prints what sha256sum prints for each PATH, in the order given. A PATH is a file, a pipe, a folder,
or - for standard input. A folder stands for every regular file under it, sorted by path; symbolic
links under it are not followed. With no PATH, it hashes this repository's sources.

  -t, --threads N  worker threads, 1 to ${MAX_THREADS} (default: one for each core)
  -h, --help       print this text

Exit code: 0, or 1 if something could not be read or written, or 2 for a bad argument.`;

export interface Options {
  help: boolean;
  threads: number;
  roots: string[];
}

export function parseOptions(args: string[]): Options {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { threads: { type: 'string', short: 't' }, help: { type: 'boolean', short: 'h' } },
  });
  const threads = Number(values.threads ?? Math.min(availableParallelism(), MAX_THREADS));
  if (!Number.isInteger(threads) || threads < 1 || threads > MAX_THREADS) {
    throw new RangeError(`--threads takes a whole number from 1 to ${MAX_THREADS}`);
  }
  const roots = positionals.length > 0 ? positionals : ownSources();
  return { help: values.help ?? false, threads, roots };
}

function ownSources(): string[] {
  return ['apps', 'packages']
    .map((group) => fileURLToPath(new URL(`../../../${group}`, import.meta.url)))
    .flatMap((group) => readdirSync(group).map((name) => join(group, name, 'src')))
    .filter((folder) => existsSync(folder))
    .map((folder) => relative('.', folder) || '.')
    .sort();
}
