// Calls and posts to one worker.
import { deepStrictEqual } from 'node:assert';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Figures, Measure, Trial } from '../job.js';
import type { Client } from '../peers/client.js';
import { ready, readyToBlock } from '../peers/connect.js';
import { row } from '../workers/rows.js';
import { additions, expectResult, timeAsync, timeSync, WARM_UP_STEPS } from './timing.js';

const IN_FLIGHT = 1000;
const POSTS_A_BATCH = 10_000;
const QUIET_MS = 5;

export const blocking: Measure = async ({ contender, time }) => {
  const { addSync } = await readyToBlock(contender);
  return timeSync(time, additions(addSync));
};

export const awaited: Measure = async ({ contender, time }) => {
  const { add } = await ready(contender);
  return timeAsync(time, additions(add));
};

export const afterQuiet: Measure = async ({ contender, time }) => {
  const { add } = await ready(contender);
  await timeAsync(time / 2, additions(add));
  return timeAsync(time, { ...additions(add), warmUpSteps: 0, pause: () => sleep(QUIET_MS) });
};

export const inFlight: Measure = async ({ contender, time }) => {
  const { add } = await ready(contender);
  return timeAsync(time, {
    operations: IN_FLIGHT,
    step(n) {
      const calls: Promise<number>[] = [];
      for (let i = 0; i < IN_FLIGHT; i++) calls.push(add(n, i));
      return Promise.all(calls);
    },
    check(sums, n) {
      for (let i = 0; i < IN_FLIGHT; i++) expectResult(sums[i], n + i);
    },
  });
};

/** A batch is timed until the worker has handled the last of it. */
function oneWay(open: (client: Client) => Client['post'] | Promise<Client['post']>): Measure {
  return async ({ contender, time }) => {
    const client = await ready(contender);
    const post = await open(client);
    const sum = (POSTS_A_BATCH * (POSTS_A_BATCH + 1)) / 2;
    return timeAsync(time, {
      operations: POSTS_A_BATCH,
      step() {
        for (let amount = 1; amount <= POSTS_A_BATCH; amount++) post(amount);
        return client.takeTally();
      },
      check: (tally) => expectResult(tally, sum),
    });
  };
}

export const posts = oneWay((client) => client.post);
export const portSends = oneWay((client) => client.openPort());
export const commands = oneWay((client) => client.openCommands());

/** Each echo is checked by a stamp that changes every time, and the last one in full. */
async function echoes<T>(
  { contender, time }: Trial,
  value: T,
  stamp: (value: T, n: number) => void,
  stampOf: (value: T) => number,
): Promise<Figures> {
  const { echo } = await ready(contender);
  let last: T | undefined;
  const figures = await timeAsync(time, {
    warmUpSteps: WARM_UP_STEPS,
    step(n) {
      stamp(value, n);
      return echo(value) as Promise<T>;
    },
    check(result) {
      expectResult(stampOf(result), stampOf(value));
      last = result;
    },
  });
  deepStrictEqual(last, value);
  return figures;
}

export const echoObject: Measure = (trial) =>
  echoes(
    trial,
    row(1),
    (value, n) => (value.id = n),
    (value) => value.id,
  );

export const echoRows: Measure = (trial) =>
  echoes(
    trial,
    Array.from({ length: 100 }, (_, id) => row(id)),
    (rows, n) => (rows[99].id = n),
    (rows) => rows[99].id,
  );

export const echoBytes: Measure = (trial) =>
  echoes(
    trial,
    new Uint8Array(2 ** 20).map((_, index) => index % 251),
    (bytes, n) => (bytes[bytes.length - 1] = n),
    (bytes) => bytes[bytes.length - 1],
  );
