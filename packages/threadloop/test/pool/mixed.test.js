// Tasks, aborts, timeouts, crashes, recycling, reloads and closing, in generated orders.
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { Thread, transfer } from 'threadloop';
import { spawnPool } from 'threadloop/pool';
import { expect, test } from 'vitest';
import { runs, timeout } from '../properties/settings.js';
import { until } from '../support/gates.js';
import { outcomeOf } from './harness.js';

const weighted = (weights) =>
  fc.constantFrom(...Object.entries(weights).flatMap(([name, count]) => Array(count).fill(name)));

const optionSets = fc.record({
  min: fc.nat(1),
  max: fc.integer({ min: 1, max: 2 }),
  concurrency: fc.constantFrom(1, 1, 3),
  maxQueue: fc.constantFrom(undefined, 0, 8),
  idleTimeout: fc.constantFrom(5, 10_000),
  killAfter: fc.constantFrom(0, 20),
  recycle: fc.constantFrom(undefined, undefined, { tasks: 6 }, { tasks: 15 }),
});

const steps = fc.record({
  action: weighted({ task: 30, abort: 5, pause: 4, catchUp: 4, reload: 1 }),
  way: weighted({ call: 5, post: 2, callSync: 1, stream: 2 }),
  ending: weighted({ quick: 16, slow: 4, async: 6, rejects: 2, heeds: 2, crashes: 1, stuck: 1 }),
  limit: fc.constantFrom(undefined, undefined, undefined, 0, 5),
  moves: weighted({ no: 5, yes: 1 }),
});

/** The longest that a task which never ends by itself can keep its thread. */
const RUN_TIMEOUT_MS = 80;
const CODES = ['ERR_TIMEOUT', 'ERR_THREAD_EXITED', 'ABORTED', 'RangeError'];

/** Resolves with the result or the error, and for a post with nothing. */
async function make(callable, way, args) {
  if (way !== 'stream') return callable[way].task(...args);
  const items = [];
  for await (const item of callable.stream.streamed(...args)) items.push(item);
  return items[0];
}

async function play(options, plan, end) {
  const [reports, tasks, reloads, stops] = [[], [], [], []];
  const runCounts = new Int32Array(new SharedArrayBuffer(4 * plan.length));
  const pool = spawnPool(new URL('./fixtures/mixed.js', import.meta.url), {
    ...options,
    name: 'mixed',
    runTimeout: RUN_TIMEOUT_MS,
    onTask: (report) => reports.push(report),
  });
  const total = ({ running, queued, completed, failed }) => running + queued + completed + failed;
  let accepted = 0;
  try {
    await pool.ready();
    for (const [n, { action, way, ending, limit, moves }] of plan.entries()) {
      if (action === 'abort') stops.pop()?.abort({ code: 'ABORTED' });
      else if (action === 'pause') await sleep(2);
      else if (action === 'catchUp') await pool.drained();
      else if (action === 'reload') reloads.push(outcomeOf(pool.reload()));
      else {
        const [stop, buffer] = [new AbortController(), new ArrayBuffer(8)];
        const callable = pool.with({ signal: stop.signal, timeout: limit });
        // What a post throws is printed, which tasks.test.js tests.
        const args = [runCounts, n, way === 'post' && ending === 'rejects' ? 'quick' : ending];
        if (moves === 'yes') args.push(transfer(buffer, [buffer]));
        const outcome = outcomeOf(make(callable, way, args));
        const isAccepted = total(pool.stats()) > accepted;
        accepted += Number(isAccepted);
        stops.push(stop);
        tasks.push({ n, way, outcome, isAccepted });
      }
      const stats = pool.stats();
      expect(total(stats)).toBe(accepted);
      expect(Math.min(...Object.values(stats))).toBeGreaterThanOrEqual(0);
      expect(stats.threads).toBeLessThanOrEqual(options.max);
    }
    await pool[end]();
    await until(() => !Thread.all.some(({ name }) => name.startsWith('mixed')));
  } finally {
    await pool.terminate();
  }

  for (const { n, way, outcome, isAccepted } of tasks) {
    const value = await outcome;
    const isResult = typeof value !== 'object';
    if (!isAccepted) expect(value.code).toBe('ERR_QUEUE_FULL');
    else if (!isResult) expect(CODES).toContain(value.code ?? value.name);
    else if (way !== 'post') expect([value, runCounts[n]]).toEqual([n, 1]);
    const mayHaveRun = isAccepted && value?.stage !== 'queued';
    expect(runCounts[n]).toBeLessThanOrEqual(Number(mayHaveRun));
  }
  for (const error of await Promise.all(reloads))
    expect([undefined, 'ERR_THREAD_EXITED']).toContain(error?.code ?? error);
  await until(() => reports.length >= accepted);
  const completed = reports.filter(({ outcome }) => outcome === 'result').length;
  expect(reports).toHaveLength(accepted);
  expect(reports.filter(({ waited, ran }) => !(waited >= 0 && ran >= 0))).toEqual([]);
  expect(pool.stats()).toEqual({
    threads: 0,
    running: 0,
    queued: 0,
    completed,
    failed: accepted - completed,
  });
}

test('every accepted task ends once and runs at most once, and the figures add up', {
  timeout,
}, async () => {
  const plans = fc.array(steps, { minLength: 10, maxLength: 60, size: 'max' });
  const ends = fc.constantFrom('close', 'close', 'terminate');
  await fc.assert(fc.asyncProperty(optionSets, plans, ends, play), {
    ...runs(12),
    endOnFailure: true,
  });
});
