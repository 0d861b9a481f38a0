// Whole programs that hash a tree, timed from start to exit with the files in the page cache.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Measure } from '../job.js';

const FOLDERS = 200;
const FILES_A_FOLDER = 100;

const onNode = (module: string) => [process.execPath, fileURLToPath(import.meta.resolve(module))];
const PIPELINE = 'find -H "$0" -type f -print0 | LC_ALL=C sort -z | xargs -0r sha256sum';
const COMMANDS: Record<string, string[]> = {
  threadloop: onNode('@threadloop/checksum/dist/main.js'),
  piscina: onNode('../programs/checksum-piscina.js'),
  'piscina-batched': [...onNode('../programs/checksum-piscina.js'), '--batched'],
  sha256sum: ['sh', '-c', PIPELINE],
};

/** Node cannot tell the CPU time of a child, but the shell's `times` can. Its last line has it. */
function run(contender: string, tree: string): { output: Buffer; cpu: number } {
  const args = ['-c', '"$@" && times >&2', 'sh', ...COMMANDS[contender], tree];
  const { stdout, stderr, status, error } = spawnSync('sh', args, { maxBuffer: 2 ** 30 });
  if (status !== 0) throw error ?? new Error(String(stderr));
  const [user, system] = [...String(stderr).matchAll(/(\d+)m([\d.,]+)s/g)]
    .slice(-2)
    .map(([, minutes, seconds]) => 60 * Number(minutes) + Number(seconds.replace(',', '.')));
  return { output: stdout, cpu: (user + system) * 1000 };
}

/** 20,000 files of 64 bytes to 32 KiB, most of them small, as in a tree of source code. */
function plantTree(root: string): void {
  for (let folder = 0; folder < FOLDERS; folder++) {
    mkdirSync(join(root, `folder-${folder}`), { recursive: true });
    for (let file = 0; file < FILES_A_FOLDER; file++) {
      const path = join(root, `folder-${folder}`, `file-${file}.txt`);
      writeFileSync(path, Buffer.alloc(64 << (file % 10), `${folder}/${file}`));
    }
  }
}

export const hashTree: Measure = async ({ contender, scratch, tree: chosen }) => {
  const tree = chosen ?? join(scratch, 'tree');
  const expected = join(scratch, 'tree.sha256');
  if (!existsSync(expected)) {
    if (!chosen) plantTree(tree);
    writeFileSync(expected, run('sha256sum', tree).output);
  }
  const start = performance.now();
  const { output, cpu } = run(contender, tree);
  const median = performance.now() - start;
  if (!output.equals(readFileSync(expected))) throw new Error("The output is not sha256sum's");
  return { median, cpu };
};
