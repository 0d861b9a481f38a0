import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { packageFolders } from '../../scripts/packing.mjs';
import { countJestPasses } from '../support/jest.js';
import { useProject } from '../support/project.js';

const project = useProject({ fixture: 'jest', packages: packageFolders, tools: ['comlink'] });
const COMMONJS = ['--testMatch', '**/*.test.js'];
const ESM = ['--testMatch', '**/*.test.mjs'];
/** With no record of how quick the files are, jest does not fall back to running them in band. */
const TWO_WORKERS = ['--maxWorkers=2', '--no-cache'];
const PATIENT = ['--require', './patient.js'];

describe.each([
  ['jest-29', 'on worker threads', [...TWO_WORKERS, '--workerThreads']],
  ['jest', 'in child processes', TWO_WORKERS],
])('%s', (jest, where, parallel) => {
  test.each([
    ['in band', ['--runInBand', '--detectOpenHandles'], []],
    [where, parallel, PATIENT],
  ])('requires every package, with test files %s', async (_, flags, nodeFlags) => {
    expect(await countJestPasses(project, jest, [...flags, ...COMMONJS], nodeFlags)).toBe(27);
  });

  test('imports the runtime in ESM mode', async () => {
    const flags = ['--experimental-vm-modules'];
    expect(await countJestPasses(project, jest, ['--runInBand', ...ESM], flags)).toBe(23);
  });
});

test('a finished test file leaves neither threads nor its sandbox behind', async () => {
  const args = ['--runInBand', '--testMatch', '**/collected/*.check.js'];
  expect(await countJestPasses(project, 'jest-29', args, ['--expose-gc'])).toBe(3);
});

test('the end of a thread that was left running queues nothing that jest could take for an open handle', async () => {
  const args = ['--runInBand', '--testMatch', '**/collected/a.check.js'];
  await countJestPasses(project, 'jest', args, ['--expose-gc', '--require', './worker-ticks.js']);
  const counts = JSON.parse(readFileSync(project.path('worker-ticks.json')));
  expect(counts).toEqual({ ended: 1, ticks: 0 });
});
