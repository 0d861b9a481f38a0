// Fetches conda-forge's newest build of a major version of Node into .tools/. That can be some releases
// behind Node's own, which the GitHub workflow runs. npm's copies keep up, but Node's makers do not
// publish them.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { hasCommand, installFromCondaForge, versionsOnCondaForge } from './conda-forge.mjs';
import { tools } from './workspace.mjs';

const compareVersions = new Intl.Collator('en', { numeric: true }).compare;

/** The path of that `node`. Each release is fetched once. */
export function fetchNode(major) {
  if (!hasCommand('micromamba')) {
    throw new Error(`Install micromamba to fetch Node ${major}, or run npm test on your own copy.`);
  }
  const version = versionsOnCondaForge(`nodejs=${major}`).toSorted(compareVersions).at(-1);
  if (version === undefined) throw new Error(`conda-forge has no Node ${major}.`);
  const prefix = join(tools, `conda-node-${version}`);
  const binary = join(prefix, process.platform === 'win32' ? 'node.exe' : 'bin/node');
  if (!existsSync(binary)) {
    console.error(`Fetching Node ${version} from conda-forge…`);
    installFromCondaForge(`nodejs=${version}`, prefix);
  }
  return binary;
}
