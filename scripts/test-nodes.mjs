// Runs the tests that depend on Node's version on conda-forge's build of each supported one. Arguments
// that are numbers choose versions. `--others` leaves out the very release that runs this script, which
// `npm test` covers. Any other arguments replace the list of tests.
import { spawnSync } from 'node:child_process';
import { delimiter, dirname, join } from 'node:path';
import { fetchNode } from './fetch-node.mjs';
import { reportPath } from './reports.mjs';
import { env, root } from './workspace.mjs';

const RELEASES = ['20', '22', '24', '26'];
const TESTS = ['packages/threadloop/test/', 'test/installed/'];
const OTHERS = '--others';

function passesOn(release, tests, coveredVersion) {
  const node = fetchNode(release);
  const version = String(spawnSync(node, ['--version']).stdout).trim();
  if (version === coveredVersion) {
    console.log(`\nNode ${version} is left to npm test`);
    return true;
  }
  console.log(`\nNode ${version}`);
  const vitest = join(root, 'node_modules/vitest/vitest.mjs');
  const report = ['--reporter=json', `--outputFile.json=${reportPath(`node-${release}`)}`];
  const { status } = spawnSync(node, [vitest, 'run', '--reporter=dot', ...report, ...tests], {
    cwd: root,
    env: { ...env, PATH: dirname(node) + delimiter + env.PATH },
    stdio: 'inherit',
  });
  return status === 0;
}

const args = process.argv.slice(2);
const releases = args.filter((arg) => /^\d+$/.test(arg));
const tests = args.filter((arg) => !releases.includes(arg) && arg !== OTHERS);
const coveredVersion = args.includes(OTHERS) ? process.version : undefined;

const failures = (releases.length > 0 ? releases : RELEASES).filter(
  (release) => !passesOn(release, tests.length > 0 ? tests : TESTS, coveredVersion),
);
if (failures.length > 0) console.error(`Tests failed on Node ${failures.join(', ')}`);
process.exitCode = failures.length === 0 ? 0 : 1;
