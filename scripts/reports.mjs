// The results of the test scripts, as files in reports/ with the counts of vitest's JSON reporter.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './workspace.mjs';

export const reportPath = (name) => join(root, 'reports', `${name}.json`);

export function writeReport(name, passed, failed) {
  mkdirSync(join(root, 'reports'), { recursive: true });
  const report = { numPassedTests: passed, numFailedTests: failed };
  writeFileSync(reportPath(name), JSON.stringify(report));
}
