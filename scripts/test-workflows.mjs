// Checks the GitHub Actions workflows with actionlint: the one on the PATH, or else conda-forge's.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { hasCommand, installFromCondaForge } from './conda-forge.mjs';
import { tool, tools } from './workspace.mjs';

function findActionlint() {
  if (hasCommand('actionlint')) return 'actionlint';
  if (!hasCommand('micromamba')) return undefined;
  const prefix = join(tools, 'conda-actionlint');
  if (!existsSync(prefix)) installFromCondaForge('actionlint', prefix);
  return join(prefix, 'bin', 'actionlint');
}

const actionlint = findActionlint();
if (actionlint === undefined) console.log('The workflows are not checked: install actionlint.');
else process.exitCode = tool(actionlint, []).status === 0 ? 0 : 1;
