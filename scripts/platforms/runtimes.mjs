// Finds or fetches Bun, Deno and Node for Windows. BUN, DENO and WINDOWS_NODE can name ones to use.
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hasCommand, installFromCondaForge } from '../conda-forge.mjs';
import { quietly, tools } from '../workspace.mjs';

const VERSIONS = { bun: '1.5.0', deno: '2.9.6' };
/** Debian 12's wine runs no later one. */
const WINDOWS_NODE = 22;

const isWindows = process.platform === 'win32';

/** From its makers' package, whose install script puts the program at `binary`. */
function fetchFromNpm(name, binary) {
  const spec = `${name}@${VERSIONS[name]}`;
  const prefix = join(tools, `${name}-${VERSIONS[name]}`);
  const path = join(prefix, 'node_modules', name, binary);
  if (!existsSync(path)) {
    console.error(`Fetching ${spec}…`);
    quietly('npm', ['install', '--prefix', prefix, spec]);
  }
  return path;
}

function fetchWindowsNode() {
  const prefix = join(tools, `windows-node-${WINDOWS_NODE}`);
  const path = join(prefix, 'node.exe');
  if (existsSync(path)) return path;
  if (!hasCommand('micromamba')) {
    throw new Error(
      'Node for Windows is missing. Install micromamba, or set WINDOWS_NODE to a node.exe.',
    );
  }
  console.error(`Fetching Node ${WINDOWS_NODE} for Windows from conda-forge…`);
  installFromCondaForge(`nodejs=${WINDOWS_NODE}`, prefix, ['--platform', 'win-64']);
  return path;
}

function underWine() {
  // Without the preloader, about one start in 1,500 fails: the heap lands on an address that Windows reserves.
  if (!hasCommand('wine'))
    throw new Error("wine is missing. Install Debian's wine, wine64 and wine64-preloader.");
  const node = process.env.WINDOWS_NODE ?? fetchWindowsNode();
  const env = {
    // Outside the checkout, since it has a link to the root of the file system, which tools would follow.
    WINEPREFIX: join(
      tmpdir(),
      `threadloop-wine-${createHash('sha256').update(tools).digest('hex').slice(0, 8)}`,
    ),
    WINEARCH: 'win64',
    WINEDEBUG: '-all',
    // Or it would offer to download .NET and a browser.
    WINEDLLOVERRIDES: 'mscoree,mshtml=',
  };
  const options = { env: { ...process.env, ...env }, stdio: 'ignore' };
  const run = (command, ...args) => spawnSync(command, args, options);
  // Otherwise the first test would start wine's server and services, and they would end with its process group.
  mkdirSync(env.WINEPREFIX, { recursive: true });
  run('wineserver', '-p');
  // Node refuses to start on the Windows 7 that a new prefix claims to be.
  run('wine', 'winecfg', '-v', 'win10');
  // When the server dies, wine's programs hang and print nothing.
  const watcher = spawn('wineserver', ['--wait'], options);
  return {
    command: ['wine', node],
    system: 'wine',
    env,
    onLost: (listener) => watcher.on('exit', () => listener("wine's server has died.")),
    stop() {
      watcher.removeAllListeners('exit');
      run('wineserver', '-k');
    },
  };
}

/**
 * Each gives `{ command, env }`, or throws if its runtime cannot be had. A system that is not the real
 * one adds its name as `system`, a `stop`, and `onLost`, to hear that it can run nothing more.
 */
export const RUNTIMES = {
  bun: () => ({
    command: [process.env.BUN ?? fetchFromNpm('bun', 'bin/bun.exe')],
    env: { DO_NOT_TRACK: '1' },
  }),
  deno: () => ({
    command: [
      process.env.DENO ?? fetchFromNpm('deno', isWindows ? 'deno.exe' : 'deno'),
      'run',
      '-A',
    ],
    env: { DENO_NO_UPDATE_CHECK: '1' },
  }),
  windows: () => (isWindows ? { command: [process.execPath] } : underWine()),
};
