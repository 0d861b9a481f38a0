import { expect, test } from 'vitest';
import { startServer } from './harness.js';

/** Takes far longer than a test may. */
const ENDLESS = '/accounts/1/forecast?runs=1000000000';

test('a forecast comes close to the exact figures', async () => {
  const { ask, untilLogged } = await startServer();
  const { status, body, id } = await ask('/accounts/1/forecast?runs=200000');
  expect(status).toBe(200);
  // A year gains 5% on average, and a loss takes 18 or more bad years of 30. Each bound is over 10 σ.
  expect(body.mean / (1000 * 1.05 ** 30)).toBeCloseTo(1, 1);
  expect(Math.abs(body.chanceOfLoss - 0.1808)).toBeLessThan(0.01);
  expect(await untilLogged('forecast started')).toMatchObject({ request: id });
});

test('a full queue gives a 503, and a client that leaves stops its task', async () => {
  const { ask, logs, untilLogged, url } = await startServer(['--threads', 1, '--queue', 1]);
  const leaving = new AbortController();
  const left = fetch(url + ENDLESS, { signal: leaving.signal }).catch((error) => error.name);
  const started = await untilLogged('forecast started');

  // One of these takes the queue's only place, so the first answer is the other's.
  const others = [0, 1].map(() => fetch(`${url}/accounts/2/forecast?runs=1`));
  const refused = await Promise.race(others);
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([503, '1']);
  expect((await refused.json()).error).toMatch(/Too many forecasts/);
  expect((await ask('/accounts/1')).status).toBe(200);

  leaving.abort();
  expect(await left).toBe('AbortError');
  expect((await Promise.all(others)).map(({ status }) => status).sort()).toEqual([200, 503]);
  expect(await untilLogged('forecast stopped')).toMatchObject({ request: started.request });
  expect(await untilLogged('forecast started', 2)).toMatchObject({ thread: started.thread });
  expect(logs('request failed')).toEqual([]);
});
