// The packages as their users get them: tarballs, in a project that knows nothing of this checkout.
import { mkdtempSync, readdirSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root, tool } from './workspace.mjs';

/** The folders of the packages that are published. */
export const packageFolders = readdirSync(join(root, 'packages'));

/** Packs the package in `packages/folder`, and returns the path of its tarball. */
export function pack(folder, destination) {
  const tarball = join(destination, `${folder}.tgz`);
  const cwd = join(root, 'packages', folder);
  const result = tool('pnpm', ['pack', '--out', tarball], { cwd, stdio: 'pipe' });
  if (result.status === 0) return tarball;
  throw new Error(`Cannot pack ${folder}: ${result.error ?? `${result.stdout}${result.stderr}`}`);
}

/** Makes an ES module project in the system's temporary folder. The caller removes it. */
export function makeEmptyProject() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'threadloop-')));
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }\n');
  return folder;
}

const LEAKS = /^(VITEST|TEST$|NODE_(PATH|OPTIONS|ENV)$|FORCE_COLOR$|INIT_CWD$)/;

/** The environment without what npm, pnpm and vitest have put there for this checkout. */
export const userEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !LEAKS.test(name))),
  NO_COLOR: '1',
};
