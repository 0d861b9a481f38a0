// The first `count` calls of a fresh process, after one that shows the worker to be up.
// A program waits for its slow calls too, so most figures here are the mean for a call.
import { setInterval as every, setTimeout as sleep } from 'node:timers/promises';
import type { Figures, Trial } from '../job.js';
import { ready, readyToBlock } from '../peers/connect.js';
import { summarize } from '../statistics.js';
import { echoAfter as work } from '../workers/operations.js';
import { cpuMicros, expectResult, startStopwatch } from './timing.js';

const KEYS = 500;

interface Row {
  id: number;
  user: string;
  tags: string[];
  score: number;
  active: boolean;
}

const keyOf = (id: number): string => `user:${id % KEYS}`;

function rowOf(id: number): Row {
  return { id, user: `zoë${id}`, tags: ['new', 'eu'], score: id + 0.5, active: true };
}

/** Compares by hand: this is timed, and a general comparison would take longer than a call. */
function expectRow(actual: Row, expected: Row): void {
  const isSame =
    actual.id === expected.id &&
    actual.user === expected.user &&
    actual.tags[0] === expected.tags[0] &&
    actual.tags[1] === expected.tags[1] &&
    actual.score === expected.score &&
    actual.active === expected.active;
  if (!isSame) expectResult(JSON.stringify(actual), JSON.stringify(expected));
}

const perCall = (millis: number, count: number): Figures => ({ median: (millis * 1000) / count });

export async function awaited({ contender }: Trial, count: number): Promise<Figures> {
  const { put, get } = await ready(contender);
  const stop = startStopwatch();
  for (let id = 1; id <= count / 2; id++) {
    const key = keyOf(id);
    const row = rowOf(id);
    expectResult(await put(key, row), Math.min(id, KEYS));
    expectRow((await get(key)) as Row, row);
  }
  return stop(count);
}

export async function blocking({ contender }: Trial, count: number): Promise<Figures> {
  const { putSync, getSync } = await readyToBlock(contender);
  const stop = startStopwatch();
  for (let id = 1; id <= count / 2; id++) {
    const key = keyOf(id);
    const row = rowOf(id);
    expectResult(putSync(key, row), Math.min(id, KEYS));
    expectRow(getSync(key) as Row, row);
  }
  return stop(count);
}

/** The caller is busy for `micros` before each call. That work is not timed. */
export async function callerWorks(
  { contender }: Trial,
  count: number,
  micros: number,
): Promise<Figures> {
  const { add } = await ready(contender);
  let total = 0;
  for (let n = 0; n < count; n++) {
    work(micros);
    const start = performance.now();
    const sum = await add(n, 7);
    total += performance.now() - start;
    expectResult(sum, n + 7);
  }
  return perCall(total, count);
}

/** The worker is busy for `micros` in each call. That work is subtracted. */
export async function calleeWorks(
  { contender }: Trial,
  count: number,
  micros: number,
): Promise<Figures> {
  const { echoAfter } = await ready(contender);
  const start = performance.now();
  for (let n = 0; n < count; n++) expectResult(await echoAfter(micros, n), n);
  return perCall(performance.now() - start - (count * micros) / 1000, count);
}

/** Both threads sleep for `millis` before each call. The figure is the median call. */
export async function afterQuiet(
  { contender }: Trial,
  count: number,
  millis: number,
): Promise<Figures> {
  const { add } = await ready(contender);
  const samples = new Float64Array(count);
  for (let n = 0; n < count; n++) {
    await sleep(millis);
    const start = performance.now();
    const sum = await add(n, 7);
    samples[n] = performance.now() - start;
    expectResult(sum, n + 7);
  }
  return summarize(samples, 1000);
}

/** The CPU time of the whole process, compiler threads included, with a call every `millis`. */
export async function cpuTime(
  { contender }: Trial,
  count: number,
  millis: number,
): Promise<Figures> {
  const { add } = await ready(contender);
  const before = cpuMicros();
  let n = 0;
  for await (const _ of every(millis)) {
    expectResult(await add(n, 7), n + 7);
    if (++n === count) break;
  }
  return { median: (cpuMicros() - before) / count };
}
