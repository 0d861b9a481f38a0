import Database from 'libsql';
import { expect, test } from 'vitest';
import { until } from '../../../packages/threadloop/test/support/gates.js';
import { MAIN, startServer } from './harness.js';

const CLIENTS = 8;
const KILLS = 8;
const WRITES_BETWEEN_KILLS = 15;
const MAX_ROUNDS = 2000;

test.each([
  ['crashes', MAIN],
  ['is terminated', new URL('./fixtures/killable.js', import.meta.url)],
])('under load, nothing is lost or half done as the database thread %s', async (_, main) => {
  const { ask, child, ended, file, untilLogged } = await startServer(['--allow-crash'], main);
  const [transfers, statuses, totals] = [[], new Set(), new Set()];
  let isOver = false;

  async function client(number) {
    for (let round = 0; round < MAX_ROUNDS && !isOver; round++) {
      const from = 1 + ((number + round) % 10);
      const moved = await ask('/transfers', { from, to: 1 + (from % 10), amount: 1 + number });
      if (moved.status === 201) transfers.push(moved.body);
      const summary = await ask('/summary');
      if (summary.status === 200) totals.add(summary.body.total);
      statuses.add(moved.status).add(summary.status);
    }
  }
  const clients = Promise.all(Array.from({ length: CLIENTS }, (_, number) => client(number)));
  for (let kills = 0; kills <= KILLS; kills++) {
    const goal = transfers.length + WRITES_BETWEEN_KILLS;
    await until(() => transfers.length >= goal, `writes go on after ${kills} kills`);
    if (kills === KILLS) break;
    await ask('/crash', {});
    await untilLogged('database restarted', kills + 1);
  }
  isOver = true;
  await clients;
  child.kill('SIGKILL');
  await ended;

  expect([200, 201, 503]).toEqual(expect.arrayContaining([...statuses]));
  expect([...totals]).toEqual([10_000]);
  const db = new Database(file);
  const stored = db
    .prepare('SELECT id, payer AS "from", payee AS "to", amount FROM transfers')
    .all();
  const balances = db.prepare('SELECT balance FROM accounts ORDER BY id').pluck().all();
  db.close();
  const byId = new Map(stored.map((transfer) => [transfer.id, transfer]));
  expect(transfers.map(({ id }) => byId.get(id))).toEqual(transfers);
  const replayed = Array(10).fill(1000);
  for (const { from, to, amount } of stored) {
    replayed[from - 1] -= amount;
    replayed[to - 1] += amount;
  }
  expect(balances).toEqual(replayed);
});
