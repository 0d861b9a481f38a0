// Runs the runtime's thread and fault tests with /proc hidden, so that it notices deaths as it must
// on macOS and Windows. Arguments replace the list of tests. The packages must have been built.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { reportPath } from './reports.mjs';
import { env, root } from './workspace.mjs';

const TESTS = ['packages/threadloop/test/threads/', 'packages/threadloop/test/faults/'];

const preload = join(root, 'packages/threadloop/test/support/hide-proc.cjs');
const vitest = join(root, 'node_modules/vitest/vitest.mjs');
const report = ['--reporter=json', `--outputFile.json=${reportPath('without-proc')}`];
const tests = process.argv.length > 2 ? process.argv.slice(2) : TESTS;

const { status } = spawnSync(
  process.execPath,
  [vitest, 'run', '--reporter=default', ...report, ...tests],
  {
    cwd: root,
    env: { ...env, NODE_OPTIONS: `${env.NODE_OPTIONS ?? ''} --require ${JSON.stringify(preload)}` },
    stdio: 'inherit',
  },
);
process.exitCode = status ?? 1;
