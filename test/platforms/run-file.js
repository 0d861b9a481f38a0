// Runs one test file on whatever runs this, and adds a line of JSON to a report as each test ends.
// scripts/test-platforms.mjs gives it its job, as JSON.
import { appendFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { expect, startTests } from 'vitest';
import { reasonToLeaveOut } from './left-out.js';
import { isQuick } from './suites.js';
import { skipNeedlessShutdowns } from './wine.js';

const { platform, file, report: reportFile, name: pattern, all } = JSON.parse(process.argv[2]);
const report = (entry) => appendFileSync(reportFile, `${JSON.stringify(entry)}\n`);
const describeError = ({ message, stack, diff }) =>
  [message, diff, stack].filter(Boolean).join('\n');
const testsOf = (task) => (task.type === 'test' ? [task] : task.tasks.flatMap(testsOf));
const suitesOf = (task) => (task.type === 'test' ? [] : [task, ...task.tasks.flatMap(suitesOf)]);

function reportResult({ fullTestName: name = file, result }) {
  const error = result.errors?.map(describeError).join('\n');
  report({ name, state: result.state, duration: result.duration, error });
}

if (platform === 'wine') skipNeedlessShutdowns();

for (const event of ['uncaughtException', 'unhandledRejection']) {
  process.on(event, (error) => report({ name: event, state: 'fail', error: inspect(error) }));
}

const [tree] = await startTests([resolve(file)], {
  config: {
    root: process.cwd(),
    setupFiles: [],
    sequence: { hooks: 'stack', setupFiles: 'list', seed: 0 },
    maxConcurrency: 5,
    testTimeout: Number(process.env.TEST_TIMEOUT ?? 60_000),
    hookTimeout: Number(process.env.TEST_TIMEOUT ?? 60_000),
    tags: [],
  },
  importFile: (path) => import(pathToFileURL(path).href),
  extendTaskContext: (context) => Object.assign(context, { expect }),
  onCollected(files) {
    const tests = files.flatMap(testsOf);
    const isChosen = ({ fullTestName: name }) =>
      (all || isQuick(file, name)) && new RegExp(pattern).test(name);
    if (pattern === '.' && !tests.some(isChosen))
      report({ name: file, state: 'fail', error: 'No test is chosen.' });
    for (const test of tests) {
      const name = test.fullTestName;
      const reason = isChosen(test) ? reasonToLeaveOut(platform, file, name) : undefined;
      if (reason !== undefined) report({ name, state: 'left out', reason });
      if (reason !== undefined || !isChosen(test)) test.mode = 'skip';
    }
    // Or their hooks would still run.
    for (const suite of files.flatMap(suitesOf)) {
      if (testsOf(suite).every(({ mode }) => mode === 'skip')) suite.mode = 'skip';
    }
  },
  onBeforeRunTask: ({ fullTestName: name, mode }) =>
    mode === 'run' && report({ name, state: 'run' }),
  onAfterRunTask: reportResult,
});
// A suite has errors of its own if its file did not load, or a hook failed.
for (const suite of suitesOf(tree)) if (suite.result?.errors?.length > 0) reportResult(suite);
report({ state: 'done' });
process.exit(0);
