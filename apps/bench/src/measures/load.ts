// The requests that are made of a server, and the checks of its answers.
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'undici';
import type { Figures } from '../job.js';
import { summarize } from '../statistics.js';
import { expectResult } from './timing.js';

export const ACCOUNTS = 100_000;
const BALANCE = 1000;
const CLIENTS = 16;
/** A prime, so that the ids jump about and come to every account. */
const ID_STEP = 7919;

export const accountOf = (id: number) => ({ id, name: `account ${id}`, balance: BALANCE });
const SUMMARY = { accounts: ACCOUNTS, total: ACCOUNTS * BALANCE, median: BALANCE };

/** It shares the cores with the server, so it takes undici's cheapest road, which makes no stream. */
function get(client: Client, path: string, headers: Record<string, string>): Promise<string> {
  return new Promise((resolve, reject) => {
    let answer = '';
    client.dispatch(
      { method: 'GET', path, headers },
      {
        onRequestStart() {},
        onResponseStart(_, status) {
          answer = `${status} `;
        },
        onResponseData(_, chunk) {
          answer += chunk;
        },
        onResponseEnd: () => resolve(answer.trimEnd()),
        onResponseError: (_, error) => reject(error),
      },
    );
  });
}

/** One connection, with a key of its own for the rate limiter. */
function connect(origin: string, key: string) {
  const client = new Client(origin, { headersTimeout: 10_000, bodyTimeout: 10_000 });
  const headers = { 'x-api-key': key };
  return {
    async expectAt(path: string, expected: object): Promise<void> {
      expectResult(await get(client, path, headers), `200 ${JSON.stringify(expected)}`);
    },
    close: () => client.close(),
  };
}

/** Each client asks for the next account once it has its answer, up to either limit. In milliseconds. */
export async function pointQueries(
  origin: string,
  time: number,
  count: number,
): Promise<Figures & { requests: number }> {
  const waits: number[] = [];
  const start = performance.now();
  let sent = 0;
  async function keepAsking(key: string): Promise<void> {
    const { expectAt, close } = connect(origin, key);
    do {
      const id = 1 + ((sent++ * ID_STEP) % ACCOUNTS);
      const before = performance.now();
      await expectAt(`/accounts/${id}`, accountOf(id));
      waits.push(performance.now() - before);
    } while (sent < count && performance.now() - start < time);
    await close();
  }
  await Promise.all(Array.from({ length: CLIENTS }, (_, n) => keepAsking(`client ${n}`)));
  const requests = waits.length;
  return { ...summarize(waits), requests, rate: (requests * 1000) / (performance.now() - start) };
}

/** Asks for the summary, which sorts the whole table, and again `pause` ms after each answer. */
export async function slowQueries(origin: string, time: number, pause: number): Promise<void> {
  const { expectAt, close } = connect(origin, 'slow client');
  for (const end = performance.now() + time; performance.now() < end; await sleep(pause)) {
    await expectAt('/summary', SUMMARY);
  }
  await close();
}
