import { performOnThread, spawn, Thread } from 'threadloop';
import { expect, onTestFinished, test } from 'vitest';

function workerDataFor(data) {
  const thread = spawn(undefined, { data });
  onTestFinished(() => thread.close());
  return performOnThread(thread, () => process.getBuiltinModule('node:worker_threads').workerData);
}

test('workerData has just the fields of a plain object, as a call would bring them', async () => {
  const data = { bytes: Buffer.from('a'), file: 'shop.db', owner: Thread.main, none: undefined };
  const seen = await workerDataFor(data);
  expect(Object.keys(seen)).toEqual(Object.keys(data));
  expect(seen).toStrictEqual(data);
  expect(seen.owner).toBe(Thread.main);
});

test.for([[undefined], [7], [[1, 2]], [new Map([[1, 2]])]])(
  'it is empty for %o',
  async ([data]) => {
    expect(await workerDataFor(data)).toStrictEqual({});
  },
);
