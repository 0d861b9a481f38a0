// A package's README links to the manual, which is outside the package's folder. So a tarball gets a
// copy of all that those links lead to.
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { root } from './workspace.mjs';

export const MANUAL = 'manual';
const GENERATED = ['node_modules', 'dist', '.turbo'];

/** The paths that a Markdown page links to. Addresses and anchors are left out. */
export function linkedPaths(page) {
  const links = readFileSync(page, 'utf8').matchAll(/\]\(([^\s#:)]+)(?:#[^\s)]*)?\)/g);
  return Array.from(links, ([, link]) => resolve(dirname(page), link));
}

/** Writes `readme` into `folder`, with its links turned to a copy of the manual there. */
export function copyReadme(readme, folder) {
  const text = readFileSync(readme, 'utf8');
  writeFileSync(join(folder, 'README.md'), text.replaceAll('](../../', `](${MANUAL}/`));

  // A Set's iterator also visits what is added on the way.
  const paths = new Set(linkedPaths(readme));
  for (const path of paths) {
    if (!existsSync(path)) continue;
    const filter = (each) => !GENERATED.includes(basename(each));
    cpSync(path, join(folder, MANUAL, relative(root, path)), { recursive: true, filter });
    if (path.endsWith('.md')) for (const linked of linkedPaths(path)) paths.add(linked);
  }
}
