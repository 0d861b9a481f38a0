import { inspect } from 'node:util';
import { snapshot } from '@threadloop/trace';
import { expect, test } from 'vitest';
import { until } from '../../threadloop/test/support/gates.js';
import { holdUp, identity, start } from './support/threads.js';

test('gives the state, mode, queue and blocker of each thread, as data and as a table', async () => {
  const [busy, blocked, modal] = [start('busy'), start('blocked'), start('modal\x1b[2J')];
  await holdUp((...gates) => blocked.post.relay(busy, 'hold', ...gates));
  await holdUp((begun) => modal.post.runMode('panel', begun));
  await holdUp((...data) => start('own code', { entry: 'neverRun', data }));
  busy.post.add(1, 2);
  busy.post.add(3, 4);
  let taken;
  await until(() => {
    taken = snapshot();
    return taken.threads[2].state === 'blocked' && taken.threads[3].state === 'sleeping';
  });

  expect(taken.threads.slice(1)).toMatchObject([
    { ...identity(busy), state: 'running', mode: 'default', queued: 2, waitsFor: undefined },
    { ...identity(blocked), state: 'blocked', queued: 0, waitsFor: identity(busy) },
    { ...identity(modal), state: 'sleeping', mode: 'panel' },
    { name: 'own code', state: 'outside', mode: undefined },
  ]);
  expect(inspect(taken).split('\n')).toEqual([
    'id  thread          state     mode     queued  waits for',
    '0   main            outside   -        0       -',
    '1   busy            running   default  2       -',
    '2   blocked         blocked   default  0       busy (1)',
    '3   modal\\u001b[2J  sleeping  panel    0       -',
    '4   own code        outside   -        0       -',
  ]);
});
