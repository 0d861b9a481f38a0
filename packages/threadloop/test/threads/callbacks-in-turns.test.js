// A turn runs the pending promise callbacks and ticks itself, unless Node would warn of that.
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

const program = fileURLToPath(new URL('fixtures/callbacks-in-turns.js', import.meta.url));

test('Node still has the function that a turn does that with', () => {
  expect(process._tickCallback.name).toBe('runNextTicks');
});

test.for([[[]], [['--pending-deprecation', '--throw-deprecation']]])(
  'each failure is heard once, and calls go on in their context, with the flags %j',
  async ([flags]) => {
    const { stdout, stderr } = await promisify(execFile)(process.execPath, [...flags, program]);
    expect(JSON.parse(stdout)).toEqual({ kept: 50, microtask: 50, rejection: 50, tick: 50 });
    expect(stderr).toBe('');
  },
);
