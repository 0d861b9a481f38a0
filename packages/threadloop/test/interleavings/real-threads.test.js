// Orders of events above shared-memory/, which the scheduler does not reach. Gates force each one.
import { expect, test } from 'vitest';
import { outputOf } from '../support/programs.js';

const run = async (...args) =>
  (await outputOf(new URL('fixtures/orders.js', import.meta.url), args)).trim();

test('two drains end though a later message is held for another mode', async () => {
  expect(await run('twoDrains')).toBe('drained');
});

test.each([
  ['call', 'ERR_THREAD_EXITED'],
  ['join', 'code 1'],
])(
  'a %s ends when its thread dies before it starts, while the spawner is blocked',
  async (selector, outcome) => {
    expect(await run('deathBeforeStart', selector)).toBe(outcome);
  },
);

test('a terminated sender gives back its place in a port, while its spawner is blocked', async () => {
  expect(await run('placeOfKilledSender')).toBe('true answered');
});

test('joining a thread that was terminated as it waited for the joiner is no deadlock', async () => {
  expect(await run('joinOfKilledCaller')).toBe('code 1');
});

test('a busy thread that dies unseen by its spawner does not keep the process alive', async () => {
  expect(await run('unseenDeath')).toBe('ended');
});
