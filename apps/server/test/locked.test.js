// Another program holds the file's write lock, so a write waits inside the native driver for 5 s.
import { once } from 'node:events';
import { request } from 'node:http';
import Database from 'libsql';
import { expect, onTestFinished, test } from 'vitest';
import { startServer } from './harness.js';

function lock(file) {
  const other = new Database(file);
  onTestFinished(() => other.close());
  other.exec('BEGIN IMMEDIATE');
  return () => other.exec('ROLLBACK');
}

test('a write that finds the file locked gets a 503, and later ones work', async () => {
  const { ask, file } = await startServer();
  const unlock = lock(file);
  const error = expect.stringMatching(/locked/);
  expect(await ask('/accounts', { name: 'early' })).toMatchObject({ status: 503, body: { error } });
  unlock();
  expect((await ask('/transfers', { from: 1, to: 2, amount: 1 })).status).toBe(201);
  expect((await ask('/accounts', { name: 'late' })).body.id).toBe(11);
});

test.skipIf(process.platform === 'win32')('SIGTERM waits for a long query to end', async () => {
  const { child, ended, file, logs, url } = await startServer();
  lock(file);
  // One after another, these would keep the thread in the driver for longer than a test may take.
  const writes = Array.from({ length: 20 }, () =>
    request(`${url}/accounts`, { method: 'POST', headers: { expect: '100-continue' } }),
  );
  await Promise.all(writes.map((write) => once(write, 'continue')));
  for (const write of writes) write.on('error', () => {}).end('{"name":"stuck"}');
  child.kill('SIGTERM');
  expect(await ended).toMatchObject({ code: 0 });
  expect(logs('database closed')).toHaveLength(1);
});
