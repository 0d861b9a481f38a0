// Several copies of the package in one tree, each inside a library of its own.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { root } from '../scripts/workspace.mjs';
import { useProject } from './support/project.js';

/** The commit of version 0.1.0. */
const FIRST_RELEASE = 'ba02577';

const project = useProject({ fixture: 'copies', packages: ['threadloop', 'trace'] });
const current = project.path('node_modules/threadloop');

/** Returns the folder of the library's copy. */
function addLibrary(name, threadloop) {
  const folder = project.path('node_modules', name);
  cpSync(project.path('library'), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module", "main": "index.js" }');
  const copy = join(folder, 'node_modules/threadloop');
  for (const part of ['package.json', 'dist']) {
    cpSync(join(threadloop, part), join(copy, part), { recursive: true });
  }
  return copy;
}

/** Gives a copy the name that a later release's build would have. */
function renameBuild(copy) {
  const files = readdirSync(join(copy, 'dist')).filter((file) => file.endsWith('.cjs'));
  for (const path of files.map((file) => join(copy, 'dist', file))) {
    writeFileSync(path, readFileSync(path, 'utf8').replace(/threadloop@\d+/g, 'threadloop@99'));
  }
}

function buildFirstRelease() {
  const cwd = project.path('first-release');
  mkdirSync(cwd);
  const paths = ['tsconfig.base.json', 'packages/threadloop', ':!packages/threadloop/test'];
  const input = execFileSync('git', ['archive', FIRST_RELEASE, ...paths], {
    cwd: root,
    maxBuffer: 2 ** 26,
  });
  execFileSync('tar', ['-xf', '-'], { cwd, input });
  symlinkSync(join(root, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  execFileSync(process.execPath, ['packages/threadloop/build.mjs'], { cwd });
  return join(cwd, 'packages/threadloop');
}

beforeAll(() => {
  addLibrary('current', current);
  addLibrary('twin', current);
  renameBuild(addLibrary('later', current));
  addLibrary('earlier', buildFirstRelease());
});

test.each([
  ['current', 'twin', true],
  ['current', 'later', false],
  ['current', 'earlier', false],
  ['earlier', 'current', false],
])("%s and then %s work, also in each other's threads", async (one, other, isShared) => {
  const { code, stdout, stderr } = await project.run(['together.js', one, other]);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(JSON.parse(stdout)).toEqual({ results: Array(3).fill([3, true]), isShared });
});

test.each(['twin', 'later', 'earlier'])(
  'a pool and a group work beside the %s copy',
  async (other) => {
    const output = await project.output(['many.js', 'current', other]);
    expect(JSON.parse(output)).toEqual(Array(2).fill([3, true]));
  },
);

describe('a handle', () => {
  const outcomes = async (other) =>
    (await project.output(['handles.js', 'current', other])).split('\n');

  test('works with a copy of the same release', async () => {
    expect(await outcomes('twin')).toEqual(Array(3).fill(expect.stringMatching(/^no error/)));
  });

  test.each(['later', 'earlier'])('of the %s release is refused, with the cause', async (other) => {
    expect(await outcomes(other)).toEqual(
      Array(3).fill(expect.stringMatching(/copy of threadloop/)),
    );
  });
});

test('a trace reaches the running threads of two releases', async () => {
  expect(await project.output(['traced.js', 'current', 'later'])).toBe('2');
});
