import { once } from 'node:events';
import { get, request } from 'node:http';
import { expect, test } from 'vitest';
import { runProgram } from '../../../packages/threadloop/test/support/programs.js';
import { RateLimiter } from '../dist/rate-limiter.js';
import { MAIN, newFile, startServer } from './harness.js';

test("writes are read back as given, and the thread logs them with the request's id", async () => {
  const { ask, untilLogged } = await startServer();
  const name = `O'Neil "é"; DROP TABLE accounts`;
  const created = await ask('/accounts', { name, balance: 5 });
  const moved = await ask('/transfers', { from: 1, to: 11, amount: 300 });
  expect([created.status, moved.status]).toEqual([201, 201]);
  expect((await ask('/accounts/11')).body).toEqual({ id: 11, name, balance: 305 });
  expect((await ask('/summary')).body).toEqual({ accounts: 11, total: 10_005, median: 1000 });
  expect(await untilLogged('account created')).toMatchObject({ request: created.id });
  expect(await untilLogged('committed')).toMatchObject({ thread: 'database-0', request: moved.id });
});

test('a bad request is refused with its cause, and changes nothing', async () => {
  const { ask } = await startServer();
  for (const [path, body, status, cause] of [
    ['/accounts/x', undefined, 400, /^id must be a whole number/],
    ['/accounts/99', undefined, 404, /no account 99/],
    ['/accounts/1/forecast?runs=0', undefined, 400, /^runs/],
    ['/accounts/99/forecast', undefined, 404, /no account 99/],
    ['/accounts?limit=0', undefined, 400, /^limit/],
    ['/accounts', '{', 400, /not JSON/],
    ['/accounts', 'null', 400, /JSON object/],
    ['/accounts', ' '.repeat(20_000), 413, /at most/],
    ['/accounts', {}, 400, /^name .* missing/],
    ['/accounts', { name: 'a\0b' }, 400, /^name/],
    ['/transfers', { from: 1, to: 2, amount: 0.5 }, 400, /^amount/],
    ['/transfers', { from: 1, to: 1, amount: 1 }, 400, /different/],
    ['/transfers', { from: 1, to: 2, amount: 1001 }, 409, /less than 1001/],
    ['/transfers', { from: 1, to: 99, amount: 1 }, 404, /no account 99/],
    ['/transfers', undefined, 405, /only POST/],
    ['/crash', {}, 403, /--allow-crash/],
    ['/other', undefined, 404, /nothing at/],
  ]) {
    const error = expect.stringMatching(cause);
    expect(await ask(path, body)).toMatchObject({ status, body: { error } });
  }
  expect((await ask('/summary')).body).toMatchObject({ accounts: 10, total: 10_000 });
});

test('a listing streams, waits for its client, and stops when that leaves', async () => {
  const { ask, logs, untilLogged, url } = await startServer(['--seed', 600_000]);
  const lines = (await (await fetch(`${url}/accounts?after=5&limit=1200`)).text()).split('\n');
  expect(lines).toHaveLength(1201);
  expect(JSON.parse(lines[1199])).toEqual({ id: 1205, name: 'account 1205', balance: 1000 });

  const [unread] = await once(get(`${url}/accounts`), 'response');
  expect((await ask('/transfers', { from: 1, to: 2, amount: 1 })).status).toBe(201);
  expect(logs('listing ended')).toHaveLength(1);
  unread.destroy();
  const { rows, request } = await untilLogged('listing ended', 2);
  expect(rows).toBeLessThan(300_000);
  expect(request).toBe(unread.headers['x-request-id']);
});

test('each client has a rate of its own', async () => {
  const { ask } = await startServer(['--rate', 1]);
  const askAs = async (key) => (await ask('/accounts/1', undefined, { 'x-api-key': key })).status;
  expect(await Promise.all(Array(20).fill('greedy').map(askAs))).toContain(429);
  expect(await Promise.all(['a', 'b', 'c', 'd'].map(askAs))).toEqual([200, 200, 200, 200]);
  const limiter = new RateLimiter(2);
  const admitted = [0, 1, 999, 1000].map((time) => limiter.admit('a', time));
  expect(admitted).toEqual([true, true, false, true]);
});

test.skipIf(process.platform === 'win32')('SIGTERM lets a request finish first', async () => {
  const { child, ended, logs, url } = await startServer();
  const slow = request(`${url}/accounts`, { method: 'POST', headers: { expect: '100-continue' } });
  await once(slow, 'continue');
  child.kill('SIGTERM');
  const [response] = await once(slow.end('{"name":"last"}'), 'response');
  expect(response.resume().statusCode).toBe(201);
  expect(await ended).toMatchObject({ code: 0, stderr: '' });
  expect(logs('database closed')).toHaveLength(1);
});

test('a bad flag or file is named', async () => {
  const badPort = await runProgram(MAIN, ['--port', 'x']);
  expect(badPort).toMatchObject({ code: 1, stderr: expect.stringMatching(/--port must be/) });
  const badFile = await runProgram(MAIN, ['--port', 0, '--db', `${newFile()}/missing/bank.db`]);
  expect(badFile).toMatchObject({ code: 1, stderr: expect.stringMatching(/server: .*missing/) });
});
