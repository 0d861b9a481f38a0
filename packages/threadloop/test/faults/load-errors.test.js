// What is said of a thread that cannot start, and who hears it.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { test } from 'vitest';
import { isOpen, makeGate } from '../support/gates.js';
import { outputOf } from '../support/programs.js';
import { failureOf } from './harness/outcomes.js';
import { fixture, startThread } from './harness/targets.js';

test('the error for a missing module names that file and no other', async () => {
  const { error } = await startThread('start-up/missing.js').join();
  assert.equal(
    error.message,
    `Cannot find module '${fileURLToPath(fixture('start-up/missing.js'))}'`,
  );
  assert.doesNotMatch(error.stack, /imported from/);
});

test.for([
  ['uncaughtExceptionMonitor', 'throws.js'],
  ['uncaughtException', 'throws.js'],
  ['uncaughtException', 'rejects.js'],
])(
  'a preloaded listener for %s reports the error of %s, and so does a call',
  async ([event, path]) => {
    const [reported, execArgv] = [makeGate(), ['--import', fixture('start-up/reporter.js').href]];
    const thread = startThread(`start-up/${path}`, { execArgv, data: { event, reported } });
    assert.equal((await failureOf(() => thread.call.echo(1))).cause.code, 'E_CONFIG');
    assert.equal((await thread.join()).code, 1);
    assert.ok(isOpen(reported));
  },
);

// Later Nodes abort the whole process, and only Linux shows such an end to a thread that is blocked.
test.runIf(process.versions.node.startsWith('20.') && existsSync('/proc/self/task'))(
  'a blocking call fails if the heap is too small for the thread to start',
  async () => {
    assert.match(
      await outputOf(fixture('programs/no-heap.js')),
      /^ERR_THREAD_EXITED .*resourceLimits/,
    );
  },
);
