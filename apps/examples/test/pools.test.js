import { Piscina } from 'piscina';
import { currentCall, expose, Thread } from 'threadloop';
import { Tinypool } from 'tinypool';
import { describe, expect, onTestFinished, test } from 'vitest';
import { servedTaskModule, servingWorkers, taskModule } from '../dist/pools/recipe.js';
import { makeGate, open, until, untilOpen } from './support.js';

const occupyingTask = new URL('./fixtures/task.js', import.meta.url).href;
const threadExited = expect.objectContaining({ code: 'ERR_THREAD_EXITED' });

describe.each([
  ['piscina', Piscina, { atomics: 'async' }],
  ['tinypool', Tinypool, { useAtomics: false }],
])('%s', (_name, Pool, settings) => {
  function makePool(options) {
    const pool = new Pool(options);
    onTestFinished(() => pool.destroy());
    return pool;
  }

  async function servedPool(size) {
    const options = { filename: servedTaskModule, minThreads: size, maxThreads: size };
    const pool = makePool({ ...options, ...settings });
    return { pool, workers: await servingWorkers(size) };
  }

  test('with default settings, tasks call main, blocking and not', async () => {
    const callers = new Set();
    expose({
      priceOf(item) {
        callers.add(currentCall().caller);
        return item.length;
      },
    });
    const pool = makePool({ filename: taskModule });
    const orders = Array.from({ length: 20 }, (_, i) => ['x'.repeat(i), 'tea']);
    const totals = await Promise.all(orders.map((order) => pool.run(order)));
    expect(totals).toEqual(orders.map((_, i) => i + 3));
    expect(callers.has(Thread.main)).toBe(false);
  });

  test('main calls one chosen worker, and all of them', async () => {
    const { pool, workers } = await servedPool(3);
    const ids = (threads) => threads.map((thread) => thread.id ?? thread.threadId).toSorted();
    expect(ids(workers)).toEqual(ids(pool.threads));
    expect(ids(Thread.all)).toEqual(expect.arrayContaining(ids(workers)));

    workers[1].callSync.setGreeting('ahoy');
    const greetings = await Promise.all(workers.map((worker) => worker.call.getGreeting()));
    expect(greetings).toEqual(['hello', 'ahoy', 'hello']);

    for (const worker of workers) worker.callSync.setGreeting('hi');
    const answers = await Promise.all([1, 2, 3, 4].map((n) => pool.run(n)));
    expect(answers).toEqual(['hi, 1', 'hi, 2', 'hi, 3', 'hi, 4']);
    expect(workers.map((worker) => worker.callSync.getGreeting())).toEqual(['hi', 'hi', 'hi']);
  });

  test('a worker that idles out leaves Thread.all and fails its callers', async () => {
    const options = { filename: occupyingTask, minThreads: 0, maxThreads: 1, idleTimeout: 1 };
    const gates = { started: makeGate(), release: makeGate() };
    const serving = servingWorkers(1);
    const task = makePool({ ...options, ...settings }).run(gates);
    const [[worker]] = await Promise.all([serving, untilOpen(gates.started)]);
    const failure = worker.call.waitForever().catch((error) => error);
    expect(Thread.all.includes(worker)).toBe(true);

    open(gates.release);
    expect(await task).toBe(worker.id);
    expect(await failure).toEqual(threadExited);
    await until(() => !Thread.all.includes(worker));
    expect(() => worker.callSync.getGreeting()).toThrow(threadExited);
  });

  test('main fails too if it is blocked on a worker that is terminated', async () => {
    const { pool, workers } = await servedPool(1);
    await pool.run('warm-up');
    pool.threads[0].terminate();
    expect(() => workers[0].callSync.waitForever()).toThrow(threadExited);
    expect(Thread.all.includes(workers[0])).toBe(false);
  });
});
