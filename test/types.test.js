import { expect, test } from 'vitest';
import { toolPath, useProject } from './support/project.js';

const project = useProject({ fixture: 'types', tools: ['@types/node'] });

test.each([
  ['typescript', []],
  ['typescript', ['--noUncheckedIndexedAccess']],
  ['typescript-5', []],
  ['typescript-5', ['--noUncheckedIndexedAccess']],
  ['typescript-5', ['--module', 'commonjs', '--moduleResolution', 'node10', '--skipLibCheck']],
])('right calls compile and wrong ones do not, with %s %j', async (compiler, flags) => {
  const { code, stdout } = await project.run([toolPath(compiler, 'bin/tsc'), ...flags]);
  expect({ code, stdout }).toEqual({ code: 0, stdout: '' });
});
