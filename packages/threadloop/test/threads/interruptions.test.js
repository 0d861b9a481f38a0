// The runtime's own steps, cut short by a full stack or re-entered from a hook.
import { expect, test } from 'vitest';
import { outputOf } from '../support/programs.js';
import { fixture } from './harness.js';

test.for([
  ['real', 'asleep'],
  ['real', 'awake'],
  ['feigned', 'asleep'],
])('a link outlives %s stack overflows in the posts of a thread that is %s', async (args) => {
  const report = JSON.parse(await outputOf(fixture('full-stack.js'), args));
  expect(report).toEqual({ hasOverflowed: true, missing: [], isInOrder: true, length: 20_000 });
});

test('a call that is aborted as its thread dies ends only once', async () => {
  const report = JSON.parse(await outputOf(fixture('abort-at-death.js')));
  expect(report).toEqual(['ERR_THREAD_EXITED', 'aborted', 'answer']);
});
