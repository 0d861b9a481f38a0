// Gets a checkout ready with nothing but Node and npm: fetches pnpm, installs, and builds.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { windowsCommandLine } from './windows-command.mjs';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const tools = join(root, '.tools');

const binFolders = [tools, root].map((folder) => join(folder, 'node_modules', '.bin'));
export const env = {
  ...process.env,
  PATH: [...binFolders, process.env.PATH].join(delimiter),
  // npm hands down the silence that .npmrc asks of it, which would hide the tools' errors.
  npm_config_loglevel: 'warn',
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
};

/** Runs a tool from the workspace's root. Windows finds npm's `.cmd` shims only through a shell. */
export function tool(command, args, options = {}) {
  const settings = { cwd: root, env, stdio: 'inherit', ...options };
  if (process.platform !== 'win32') return spawnSync(command, args, settings);
  return spawnSync(windowsCommandLine(command, args), { ...settings, shell: true });
}

/** Runs a step whose output matters only if it fails, which ends this process. */
export function quietly(command, args, options = {}) {
  const result = tool(command, args, { stdio: 'pipe', encoding: 'utf8', ...options });
  if (result.status === 0) return result.stdout;
  console.error(result.error?.message ?? result.stdout + result.stderr);
  console.error(`Failed: ${command} ${args.join(' ')}`);
  process.exit(1);
}

const read = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : '');

export function install() {
  const { packageManager } = JSON.parse(read(join(root, 'package.json')));
  const pnpm = JSON.parse(read(join(tools, 'node_modules/pnpm/package.json')) || '{}');
  if (`pnpm@${pnpm.version}` !== packageManager) {
    console.error(`Fetching ${packageManager}…`);
    quietly('npm', ['install', '--prefix', '.tools', packageManager]);
  }
  const stamp = join(root, 'node_modules', '.installed');
  const lock = createHash('sha256')
    .update(read(join(root, 'pnpm-lock.yaml')))
    .digest('hex');
  if (read(stamp) === lock) return;
  console.error('Installing dependencies…');
  quietly('pnpm', ['install', '--frozen-lockfile']);
  writeFileSync(stamp, lock);
}

/** Type-checks and builds one package with what it depends on, or else every package. */
export function build(name) {
  const filter = name ? [`--filter=${name}...`] : [];
  quietly('turbo', ['run', 'build', '--output-logs=errors-only', ...filter]);
}
