// The packages as their users get them: tarballs, in a project that knows nothing of this checkout.
import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { copyReadme, MANUAL } from './manual.mjs';
import { root, tool } from './workspace.mjs';

/** The folders of the packages that are published. */
export const packageFolders = readdirSync(join(root, 'packages'));

const manifestOf = (folder) =>
  JSON.parse(readFileSync(join(root, 'packages', folder, 'package.json'), 'utf8'));

/** The name that npm would give the tarball of the package in `packages/folder`. */
export function tarballName(folder) {
  const { name, version } = manifestOf(folder);
  return `${name.replace('@', '').replace('/', '-')}-${version}.tgz`;
}

/** Packs the package in `packages/folder`, and returns the path of its tarball. */
export function pack(folder, destination) {
  const tarball = join(destination, tarballName(folder));
  const cwd = mkdtempSync(join(tmpdir(), 'threadloop-pack-'));
  try {
    gather(folder, cwd);
    const result = tool('pnpm', ['pack', '--out', tarball], { cwd, stdio: 'pipe' });
    if (result.status === 0) return tarball;
    throw new Error(`Cannot pack ${folder}: ${result.error ?? `${result.stdout}${result.stderr}`}`);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Copies what a package publishes into `target`, without what only the workspace can use. */
function gather(folder, target) {
  const source = join(root, 'packages', folder);
  const { scripts: _scripts, devDependencies: _tools, ...manifest } = manifestOf(folder);
  for (const path of manifest.files)
    cpSync(join(source, path), join(target, path), { recursive: true });
  cpSync(join(root, 'LICENSE'), join(target, 'LICENSE'));
  copyReadme(join(source, 'README.md'), target);
  manifest.files.push(MANUAL);
  writeFileSync(join(target, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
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
