import { spawn } from 'threadloop';
import { expect, onTestFinished, test } from 'vitest';
import { newFile } from './harness.js';

/** Begins a transaction and changes a balance. `balance` is a read that was sent in between. */
async function beginAndCredit() {
  const data = { file: newFile(), seed: 2 };
  const database = spawn(new URL('../dist/threads/database.js', import.meta.url), { data });
  onTestFinished(() => database.close());
  const begun = database.call.begin();
  const balance = database.call.getAccount(1).then((account) => account.balance);
  const transaction = await begun;
  await transaction.call.credit(1, 5);
  return { database, transaction, balance };
}

test('other calls wait until the commit', async () => {
  const { transaction, balance } = await beginAndCredit();
  await transaction.call.credit(1, 5);
  await transaction.call.commit();
  expect(await balance).toBe(1010);
});

test.each([
  ['its caller gives up', ({ transaction }) => transaction.invalidate()],
  ['the thread closes', ({ database }) => database.close()],
  ['its time is up', () => {}],
])('it rolls back, unseen, if %s', async (_, interrupt) => {
  const begun = await beginAndCredit();
  interrupt(begun);
  expect(await begun.balance).toBe(1000);
  await expect(begun.transaction.call.commit()).rejects.toThrow();
});
