// Each call must see what the promise callbacks of the calls before it have done.
import { Worker } from 'node:worker_threads';
import { endpoint } from '@threadloop/comlink';
import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { spawn } from 'threadloop';
import { beforeAll, expect, onTestFinished, test } from 'vitest';

const fixture = (name) => new URL(`./fixtures/${name}.js`, import.meta.url);
const numbers = Array.from({ length: 100 }, (_, n) => n);

/** Sends every write and read at once, and gives what the reads saw. */
function writeAndRead(api) {
  return Promise.all(numbers.map((n) => Promise.all([api.write(n), api.read()])));
}

function start(name) {
  const thread = spawn(fixture(name));
  onTestFinished(() => thread.terminate());
  return { thread, api: wrap(endpoint(thread)) };
}

let withNodeAdapter;
beforeAll(async () => {
  const worker = new Worker(fixture('node-adapter'));
  withNodeAdapter = await writeAndRead(wrap(nodeEndpoint(worker)));
  await worker.terminate();
  expect(withNodeAdapter).toEqual(numbers.map((n) => [undefined, n]));
});

test("a read sees the write before it, as on comlink's own adapter", async () => {
  const { api } = start('serving');
  await api.read();
  expect(await writeAndRead(api)).toEqual(withNodeAdapter);
});

test('also if calls waited for the object to be exposed, and more follow', async () => {
  const { thread, api } = start('on-request');
  const beforeImport = writeAndRead(api);
  await thread.call.load();
  const beforeExpose = writeAndRead(api);
  thread.post.exposeTo();
  const results = await Promise.all([beforeImport, beforeExpose, writeAndRead(api)]);
  expect(results).toEqual(Array(3).fill(withNodeAdapter));
});
