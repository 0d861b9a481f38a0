import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { runExample, startExample, until } from './support.js';

test('the client and a second daemon say what is wrong, and the daemon lives on', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'daemon-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const options = { env: { THREADLOOP_PORT_DIR: folder } };
  const run = (...args) => runExample(['daemon', ...args], options);
  const failure = (pattern) => ({ code: 1, stdout: '', stderr: expect.stringMatching(pattern) });

  expect(await run('get', 'key')).toMatchObject(failure(/No daemon is running/));
  expect(await run('set', 'key')).toMatchObject(failure(/^Usage/));

  const daemon = startExample(['daemon', 'serve'], options);
  onTestFinished(() => daemon.child.kill('SIGKILL'));
  await until(() => daemon.output.stdout === 'serving\n');
  expect(await run('serve')).toMatchObject(failure(/threadloop\.example\.store/));
  expect(await run('get', 'key')).toMatchObject(failure(/Nothing is stored under "key"/));
  expect(await run('stop')).toMatchObject({ code: 0, stdout: 'stopping\n' });
  expect(await daemon.ended).toMatchObject({ code: 0, stderr: '' });
});
