import { lookup } from '@threadloop/ipc';
import { spawn, Thread } from 'threadloop';
import { beforeEach, expect, test, vi } from 'vitest';
import { Id } from './fixtures/protocol.js';
import { fixture, freshFolder, invalidation, start, startServer } from './helpers.js';

beforeEach(() => void freshFolder());

test('importing the package starts no thread', async () => {
  expect(await start('socket-lifetime.js', 'lazy').line()).toBe('1');
});

test.each([
  ['workers that race share one I/O thread', 'shared', '1'],
  ['it outlives the worker that needed it first', 'firstUserEnds', 'still there'],
  ['a worker gets one while main is blocked', 'mainBlocked', 'answered'],
  ['a worker gets one while main is in a blocking run', 'mainInBlockingRun', 'answered'],
])('%s', async (_title, scenario, output) => {
  await startServer();
  const program = start('io-threads.js', scenario);
  expect(await program.line()).toBe(output);
  expect(await program.exited).toMatchObject({ code: 0, stderr: '' });
});

test("a name is freed when its port's thread ends", async () => {
  const worker = spawn(fixture('worker.js'));
  await worker.call.publishOwn('server');
  expect(await start('client.js', 'awaitReply').line()).toBe('answered');
  await worker.terminate();
  await vi.waitUntil(() => lookup('server') === undefined, 20_000);
  await startServer();
});

test('if it is terminated its ports turn invalid, and the next use starts another', async () => {
  await startServer();
  const port = lookup('server');
  const invalidated = invalidation(port);
  await Thread.all.find(({ name }) => name === 'threadloop-io').terminate();
  await invalidated;
  expect(lookup('server').requestSync({ id: Id.echo, data: 1 })).toBe(1);
});
