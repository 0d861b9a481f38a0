// A user's tests of a thread's module, with a mock and with coverage.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { countJestPasses } from '../support/jest.js';
import { toolPath, useProject } from '../support/project.js';

const project = useProject({ fixture: 'inline', tools: ['vitest', '@vitest/coverage-v8'] });

/** The text of the lines of the thread's module that never ran. */
function uncoveredLines(folder) {
  const report = JSON.parse(readFileSync(project.path(folder, 'coverage-final.json')));
  const { path, s, statementMap } = Object.values(report).find((each) =>
    /prices\.m?js$/.test(each.path),
  );
  const lines = readFileSync(path, 'utf8').split('\n');
  return Object.keys(s)
    .filter((id) => s[id] === 0)
    .map((id) => lines[statementMap[id].start.line - 1].trim());
}

test('under vitest', async () => {
  const coverage = [
    '--coverage',
    '--coverage.reporter=json',
    '--coverage.reportsDirectory=by-vitest',
  ];
  const args = [
    'run',
    '--dir=vitest',
    '--testTimeout=40000',
    '--reporter=json',
    '--outputFile=report.json',
  ];
  await project.output([toolPath('vitest', 'vitest.mjs'), ...args, ...coverage]);
  expect(JSON.parse(readFileSync(project.path('report.json')))).toMatchObject({
    numPassedTests: 2,
  });
  expect(uncoveredLines('by-vitest')).toEqual(["return 'uncovered';"]);
});

test('under jest', async () => {
  const coverage = ['--coverage', '--coverageReporters=json', '--coverageDirectory=by-jest'];
  const args = ['--runInBand', '--roots=jest', ...coverage];
  expect(await countJestPasses(project, 'jest', args)).toBe(2);
  expect(uncoveredLines('by-jest')).toEqual(["return 'uncovered';"]);
});
