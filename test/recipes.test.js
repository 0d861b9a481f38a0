// The bundler recipes, taken from the package's README and run with the real tools.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { readCodeBlocks } from '../scripts/code-blocks.mjs';
import { root } from '../scripts/workspace.mjs';
import { toolPath, useProject } from './support/project.js';

const OUTPUT = '<bundled> 3\n/\n<pool-0> <group-0>';

const project = useProject({ fixture: 'recipes', tools: ['webpack', 'vite'] });
const withoutThreadloop = useProject({ packages: [] });
const blocks = readCodeBlocks(join(root, 'packages/threadloop/README.md'));
for (const { name, code } of blocks) {
  if (name?.endsWith('.config.js')) writeFileSync(project.path(name), code);
}

function esbuild(flags) {
  const [, ...args] = blocks
    .find(({ code }) => code.startsWith('esbuild '))
    .code.trim()
    .split(' ');
  const script = [toolPath('esbuild', 'bin/esbuild'), ...args, ...flags, '--log-level=warning'];
  // The package's `bin` is a script or the program itself, as its installation left it.
  const isScript = readFileSync(script[0], 'latin1').startsWith('#!');
  const [command, ...rest] = isScript ? [process.execPath, ...script] : script;
  execFileSync(command, rest, { cwd: project.path() });
}

const runWith = (script) => (changes) => project.output([script, JSON.stringify(changes)]);
const webpack = runWith('run-webpack.js');

beforeEach(() => {
  for (const each of [project, withoutThreadloop]) {
    rmSync(each.path('out'), { recursive: true, force: true });
  }
});

describe.each([
  ['esbuild', esbuild, [], ['--external:threadloop']],
  ['webpack', webpack, {}, { externals: ['threadloop'] }],
  ['Vite', runWith('run-vite.js'), {}, { ssr: {} }],
])('the recipe for %s', (_, bundle, asWritten, external) => {
  async function runElsewhere() {
    cpSync(project.path('out'), withoutThreadloop.path('out'), { recursive: true });
    return withoutThreadloop.run(['out/main.js']);
  }

  test('inlines threadloop, and runs where it is not installed', async () => {
    await bundle(asWritten);
    expect(await runElsewhere()).toEqual({ code: 0, stdout: `${OUTPUT}\n`, stderr: '' });
  });

  test('can keep threadloop external', async () => {
    await bundle(external);
    expect(await project.output(['out/main.js'])).toBe(OUTPUT);
    expect((await runElsewhere()).stderr).toContain("Cannot find package 'threadloop'");
  });
});

test("a sent function with webpack's import() fails with the cause and a way out", async () => {
  await webpack({ entry: { main: './compiled-import.js' }, externals: ['threadloop'] });
  expect(await project.output(['out/main.js'])).toMatch(/a compiler or bundler.*selector/);
});
