import { inspect } from 'node:util';
import { snapshot } from '@threadloop/trace';
import { expect, test } from 'vitest';
import { until } from '../../threadloop/test/support/gates.js';
import { WAYS_TO_HOG } from './fixtures/hogs.js';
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

const rowOf = (thread) => snapshot().threads.find(({ id }) => id === thread.id);

test.each(Object.keys(WAYS_TO_HOG))('a thread that a %s holds is running', async (way) => {
  const thread = start('worker');
  const release = await holdUp((...gates) => thread.post.hog(way, ...gates));
  expect([rowOf(thread).state, rowOf(thread).state]).toEqual(['running', 'running']);
  release();
  await until(() => rowOf(thread).state === 'sleeping');
});

test('an idle thread stays sleeping, however often it is looked at', async () => {
  const [idle, modal] = [start('idle'), start('modal')];
  await holdUp((begun) => modal.post.runMode('panel', begun));
  for (const thread of [idle, modal]) {
    await until(() => rowOf(thread).state === 'sleeping');
    const states = Array.from({ length: 100 }, () => rowOf(thread).state);
    expect(new Set(states)).toEqual(new Set(['sleeping']));
  }
});

test('the thread that takes it is running, after an await too', async () => {
  expect(await start('onlooker', {}, 'onlooker.js').call.ownState()).toBe('running');
});

test('says when messages wait in a port that is in no mode', async () => {
  const thread = start('worker');
  const port = await thread.call.makePortInNoMode('forgotten');
  port.send({ id: 1 });
  port.send({ id: 2 });
  await until(() => rowOf(thread).stranded === 2);
  expect(String(snapshot()).split('\n').at(-1)).toBe(
    `worker (${thread.id}) has 2 messages in a port that is in no mode: call RunLoop.current.add(port) on that thread`,
  );
});
