// Reads reports/. `passed` and `failed` print those counts, and `failures` names each failed test.
import { basename } from 'node:path';
import { readReports } from './reports.mjs';

const ERROR_CHARACTERS = 400;

const reports = readReports();
const total = (key) => String(reports.reduce((sum, report) => sum + report[key], 0));

function* failures() {
  for (const { name: run, testResults } of reports) {
    for (const { name: file, message, assertionResults } of testResults) {
      const describe = (test, error) =>
        `== Failed in ${run}: ${basename(file)} ${test}\n${error.slice(0, ERROR_CHARACTERS)}`;
      // A file that did not load, or whose hook failed.
      if (message) yield describe('', message);
      for (const { status, fullName, failureMessages } of assertionResults) {
        if (status === 'failed') yield describe(fullName, failureMessages.join('\n'));
      }
    }
  }
}

const lines = {
  passed: () => [total('numPassedTests')],
  failed: () => [total('numFailedTests')],
  failures,
};
for (const line of lines[process.argv[2]]()) console.log(line);
