// The results of the test scripts, as files in reports/ in the form of vitest's JSON reporter.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from './workspace.mjs';

const folder = join(root, 'reports');

export const reportPath = (name) => join(folder, `${name}.json`);

/** Each of the `failures` is `{ name, error }`. */
export function writeReport(reportName, passed, failures) {
  mkdirSync(folder, { recursive: true });
  const assertionResults = failures.map(({ name, error }) => ({
    fullName: name,
    status: 'failed',
    failureMessages: [error],
  }));
  const report = {
    numPassedTests: passed,
    numFailedTests: failures.length,
    testResults: [{ name: '', assertionResults }],
  };
  writeFileSync(reportPath(reportName), JSON.stringify(report));
}

/** Every report that has been written, with its name. */
export function readReports() {
  return readdirSync(folder)
    .filter((file) => file.endsWith('.json'))
    .map((file) => ({
      ...JSON.parse(readFileSync(join(folder, file), 'utf8')),
      name: basename(file, '.json'),
    }));
}
