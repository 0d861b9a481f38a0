// Programs from conda-forge, for machines that have micromamba.
import { spawnSync } from 'node:child_process';
import { quietly } from './workspace.mjs';

export const hasCommand = (name) => spawnSync(name, ['--version']).status === 0;

export function installFromCondaForge(spec, prefix) {
  const channel = ['--override-channels', '-c', 'conda-forge'];
  quietly('micromamba', ['create', '-y', '-p', prefix, ...channel, spec]);
}
