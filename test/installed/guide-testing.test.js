// The guide's test of a thread's module passes under each runner, with the changes that its table asks for.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readCodeBlocks, writeBlock } from '../../scripts/code-blocks.mjs';
import { root } from '../../scripts/workspace.mjs';
import { countJestPasses } from '../support/jest.js';
import { toolPath, useProject } from '../support/project.js';

const project = useProject({ tools: ['vitest'] });
const recipe = readCodeBlocks(join(root, 'docs/guide.md')).find(
  ({ name }) => name === 'stock.test.js',
);

test('under node --test', async () => {
  const path = writeBlock(recipe, project.path('node'));
  expect(await project.output(['--test', '--test-reporter=tap', path])).toMatch(/^# pass 1$/m);
});

test('under vitest', async () => {
  const code = recipe.code.replace("'node:test'", "'vitest'");
  writeBlock({ ...recipe, code }, project.path('vitest'));
  const args = ['run', '--dir=vitest', '--testTimeout=40000', '--reporter=json'];
  await project.output([toolPath('vitest', 'vitest.mjs'), ...args, '--outputFile=report.json']);
  expect(JSON.parse(readFileSync(project.path('report.json'))).numPassedTests).toBe(1);
});

test('under jest', async () => {
  const commonJs = recipe.code
    .replace(/^.*'node:test';$/m, '')
    .replace(/^import (.*) from (.*);$/gm, 'const $1 = require($2);')
    .replace('import(', 'require(');
  const stock = recipe.files['stock.js'].replace(
    /^export function (\w+)/gm,
    'exports.$1 = function',
  );
  mkdirSync(project.path('jest'));
  writeFileSync(project.path('jest', 'package.json'), '{}');
  writeBlock({ ...recipe, code: commonJs, files: { 'stock.js': stock } }, project.path('jest'));
  expect(await countJestPasses(project, 'jest', ['--runInBand', '--roots=jest'])).toBe(1);
});
