// Programs from conda-forge, for machines that have micromamba.
import { spawnSync } from 'node:child_process';
import { quietly } from './workspace.mjs';

const CHANNEL = ['--override-channels', '-c', 'conda-forge'];

export const hasCommand = (name) => spawnSync(name, ['--version']).status === 0;

export function versionsOnCondaForge(spec) {
  const { result } = JSON.parse(quietly('micromamba', ['search', '--json', ...CHANNEL, spec]));
  return (result.pkgs ?? []).map(({ version }) => version);
}

export function installFromCondaForge(spec, prefix, flags = []) {
  quietly('micromamba', ['create', '-y', '-p', prefix, ...CHANNEL, ...flags, spec]);
}
