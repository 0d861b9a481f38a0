// What the npm scripts run: each task installs and builds what it needs, then starts its program.
import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { join } from 'node:path';
import { build, install, root } from './workspace.mjs';

const tasks = {
  build: {},
  start: { needs: '@threadloop/checksum', program: 'apps/checksum/dist/main.js' },
  example: { needs: '@threadloop/examples', program: 'apps/examples/dist/main.js' },
  bench: { needs: '@threadloop/bench', program: 'apps/bench/dist/main.js' },
  'bench:platforms': { needs: '@threadloop/bench', program: 'apps/bench/dist/platforms.js' },
  soak: { needs: '@threadloop/soak', program: 'apps/soak/dist/main.js' },
  server: { needs: '@threadloop/server', program: 'apps/server/dist/main.js' },
  pack: { program: 'scripts/pack.mjs' },
  test: { program: 'scripts/test.mjs' },
  'test:nodes': { program: 'scripts/test-nodes.mjs' },
  'test:platforms': { program: 'scripts/test-platforms.mjs' },
  'test:workflows': { program: 'scripts/test-workflows.mjs' },
  'test:install': { program: 'scripts/test-install.mjs' },
};

const [name, ...args] = process.argv.slice(2);
const { needs, program } = tasks[name];
install();
build(needs);

if (program) {
  // npm moves to the root, but paths in the arguments start from where the user stands.
  const cwd = process.env.INIT_CWD ?? process.cwd();
  const child = spawn(process.execPath, [join(root, program), ...args], { cwd, stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
  child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
}
