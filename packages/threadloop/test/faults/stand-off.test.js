import { setTimeout as delay } from 'node:timers/promises';
import { test } from 'vitest';
import { until } from '../support/gates.js';
import { startProgram } from '../support/programs.js';
import { fixture } from './harness/targets.js';

test.concurrent.for([
  ['main', 'callSync'],
  ['main', 'requestSync'],
  ['a worker', 'callSync'],
  ['a worker', 'requestSync'],
])('a stand-off of %s in %s is told once, and nothing fails', async (args, { expect }) => {
  const start = performance.now();
  const { child, output, ended } = startProgram(fixture('programs/stand-off.js'), args);
  await until(() => output.stderr.includes('\n') || child.exitCode !== null);
  expect(performance.now() - start).toBeGreaterThanOrEqual(1000);
  const message = output.stderr;

  await delay(1200); // Long enough for a message that repeats each second to come again.
  child.stdin.end();
  expect(await ended).toMatchObject({ code: 0, stdout: 'finished\n', stderr: message });
  for (const word of ['buildReport', 'fetchSettings', 'replyMode']) expect(message).toContain(word);
});
