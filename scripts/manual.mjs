// A package's README links to the manual, which is outside the package's folder. So a tarball gets a
// copy of the pages and pictures that those links lead to. A link to source code becomes plain text.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { root } from './workspace.mjs';

export const MANUAL = 'manual';

/** A link to a path, as opposed to an address or an anchor. */
const LINK = /\[([^\]\n]*)\]\(([^\s#:)]+)(?:#[^\s)]*)?\)/g;
const isInManual = (path) => /\.(md|png|svg)$/.test(path);

export function linkedPaths(page) {
  const links = readFileSync(page, 'utf8').matchAll(LINK);
  return Array.from(links, ([, , path]) => resolve(dirname(page), path));
}

function withoutLinksToSource(page) {
  const keepOrDrop = (link, text, path) => (isInManual(path) ? link : text);
  return readFileSync(page, 'utf8').replace(LINK, keepOrDrop);
}

/** Writes `readme` into `folder`, with its links turned to a copy of the manual there. */
export function copyReadme(readme, folder) {
  const text = withoutLinksToSource(readme).replaceAll('](../../', `](${MANUAL}/`);
  writeFileSync(join(folder, 'README.md'), text);

  // A Set's iterator also visits what is added on the way.
  const paths = new Set(linkedPaths(readme));
  for (const path of paths) {
    if (!isInManual(path)) continue;
    const copy = join(folder, MANUAL, relative(root, path));
    mkdirSync(dirname(copy), { recursive: true });
    if (path.endsWith('.md')) {
      writeFileSync(copy, withoutLinksToSource(path));
      for (const linked of linkedPaths(path)) paths.add(linked);
    } else copyFileSync(path, copy);
  }
}
