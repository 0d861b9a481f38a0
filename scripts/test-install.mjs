// Installs the packages in empty projects, from their tarballs and from the git URL, and runs the
// README's first program in each. The git URL gives the last commit, not the working tree.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isProgram, readCodeBlocks, writeBlock } from './code-blocks.mjs';
import { makeEmptyProject, pack, packageFolders, userEnv } from './packing.mjs';
import { writeReport } from './reports.mjs';
import { root, tool } from './workspace.mjs';

const INSTALL_TIMEOUT = 600_000;
const PROGRAM_TIMEOUT = 60_000;

let passed = 0;
const failures = [];

function check(title, step) {
  try {
    step();
    passed++;
    console.log(`ok      ${title}`);
    return true;
  } catch (error) {
    failures.push({ name: title, error: error.message });
    console.log(`FAILED  ${title}\n${error.message}`);
    return false;
  }
}

function expectSuccess({ status, error, stdout, stderr }) {
  if (status !== 0)
    throw new Error(`${error?.message ?? `Exit code ${status}`}\n${stdout}${stderr}`);
}

function npmInstall(cwd, specifiers) {
  const options = { cwd, env: userEnv, stdio: 'pipe', timeout: INSTALL_TIMEOUT };
  expectSuccess(tool('npm', ['install', '--no-audit', '--no-fund', ...specifiers], options));
}

function node(cwd, args) {
  expectSuccess(spawnSync(process.execPath, args, { cwd, env: userEnv, timeout: PROGRAM_TIMEOUT }));
}

function runReadmeProgram(project) {
  const program = readCodeBlocks(join(root, 'README.md')).find(isProgram);
  if (program === undefined) throw new Error('README.md has no program');
  node(project, [writeBlock(program, project)]);
}

function loadBothWays(project, name) {
  const script = `const name = process.argv[1];
    import(name).then((imported) => require('node:assert').strictEqual(require(name), imported));`;
  node(project, ['--input-type=commonjs', '-e', script, name]);
}

function testSource(source, folders, specifiersFor) {
  const project = makeEmptyProject();
  if (check(`${source}: npm install`, () => npmInstall(project, specifiersFor(project)))) {
    for (const folder of folders) {
      const { name } = JSON.parse(readFileSync(join(root, 'packages', folder, 'package.json')));
      check(`${source}: import and require give one ${name}`, () => loadBothWays(project, name));
    }
    check(`${source}: the README's program runs`, () => runReadmeProgram(project));
  }
  rmSync(project, { recursive: true });
}

testSource('tarballs', packageFolders, (project) => packageFolders.map((f) => pack(f, project)));
testSource('git URL', ['threadloop'], () => [`git+${pathToFileURL(join(root, '.'))}`]);

writeReport('install', passed, failures);
process.exitCode = failures.length === 0 ? 0 : 1;
