// Workers that something other than `spawn` made join when they load the runtime.
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { Worker } from 'node:worker_threads';
import { expose, Port, Thread } from 'threadloop';
import { expect, onTestFinished, test } from 'vitest';
import { blockFor, until } from '../support/gates.js';
import { hasProc } from '../support/platform.js';
import { fixture, on, start, startWorker, threadOf, withCode } from './harness.js';

const serve = ({ RunLoop }) => RunLoop.current.serve();

test('a plain Worker serves its selectors to any thread, and ends when it is closed', async () => {
  const worker = startWorker(serve);
  const exited = once(worker, 'exit');
  const thread = await threadOf(worker);
  expect(thread.callSync.add(1, 2)).toBe(3);
  expect(await on(start(), (_kit, thread) => thread.callSync.add(3, 4), thread)).toBe(7);
  expect(await on(thread, ({ Thread }) => Thread.main)).toBe(Thread.main);
  expect(await on(thread, ({ Thread }) => Thread.current.data)).toBeUndefined();
  await expect(thread.terminate()).rejects.toMatchObject(withCode('ERR_WRONG_THREAD'));
  expect(await thread.close()).toEqual({ code: 0 });
  expect(await exited).toEqual([0]);
});

test('one that runs no loop can call, lives until its calls are answered, and ends by itself', async () => {
  const heard = [];
  expose({ hear: (line) => heard.push(line) });
  const worker = startWorker(({ Thread: { main } }) => {
    main.callSync.hear('blocking');
    main.call.hear('awaited').then(() => main.post.hear('posted last'));
  });
  expect(await once(worker, 'exit')).toEqual([0]);
  await until(() => heard.length === 3);
  expect(heard).toEqual(['blocking', 'awaited', 'posted last']);
  expect(Thread.all).toEqual([Thread.main]);
});

test('one joins, checks in and answers while main is blocked throughout', () => {
  const { threadId } = startWorker(({ Port, RunLoop, add, checkIn }) => {
    checkIn(add(new Port(() => 'answer', { name: 'plain' })));
    RunLoop.current.run();
  });
  const find = () => Thread.all.find(({ id }) => id === threadId);
  while (find() === undefined) blockFor(1);
  const port = find().waitForCheckInSync();
  expect(Port.lookup('plain')).toBe(port);
  expect(port.requestSync({ id: 1 })).toBe('answer');
});

test('one can spawn threads of its own', async () => {
  const thread = await threadOf(startWorker(serve));
  const child = await on(thread, ({ spawn, helperUrl }) => spawn(helperUrl));
  expect(await on(child, ({ Thread }) => Thread.main)).toBe(Thread.main);
  expect(await on(thread, (_kit, child) => child.terminate(), child)).toEqual({ code: 1 });
});

test('one joins through a parent that never loads the runtime, and that parent does not', async () => {
  const inBetween = new Worker(fixture('in-between.js'), {
    workerData: { source: String(serve), args: [] },
  });
  onTestFinished(() => inBetween.terminate());
  const [threadId] = await once(inBetween, 'message');
  const thread = await threadOf({ threadId });
  expect(await on(thread, ({ Thread }) => Thread.main)).toBe(Thread.main);
  expect(Thread.all.map(({ id }) => id)).toEqual([Thread.main.id, threadId]);
  // Only /proc can show that it has been terminated, since its parent has no runtime to say so.
  if (hasProc) await inBetween.terminate();
  else await thread.close();
  await thread.join();
});

test('one keeps its own standard output', async () => {
  const workerData = { source: String(() => console.log('captured')), args: [] };
  const worker = new Worker(fixture('plain-worker.js'), { workerData, stdout: true });
  const [output] = await Promise.all([text(worker.stdout), once(worker, 'exit')]);
  expect(output).toBe('captured\n');
});
