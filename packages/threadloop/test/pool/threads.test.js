import { availableParallelism } from 'node:os';
import { Thread, transfer } from 'threadloop';
import { spawnPool } from 'threadloop/pool';
import { describe, expect, test } from 'vitest';
import { makeGate, open, timesOpened, until, untilOpen } from '../support/gates.js';
import { withoutLateStop } from '../support/platform.js';
import { runProgram } from '../support/programs.js';
import {
  EXITED,
  occupy,
  outcomeOf,
  PROGRAMS,
  startPool,
  times,
  WORKER,
  warmUp,
} from './harness.js';

const DOWN = { message: 'the database is down' };

describe('the number of threads', () => {
  test.each([undefined, 0, 2])(
    'is at first min, here %s, and ready() waits for them',
    async (min) => {
      const loads = makeGate();
      const pool = startPool({ min, max: 3, data: { loads } });
      await pool.ready();
      expect([timesOpened(loads), pool.stats().threads]).toEqual([min ?? 1, min ?? 1]);
      for (let n = 0; n < 20; n++) await pool.call.id();
      expect(pool.stats().threads).toBe(min || 1);
    },
  );

  test('grows to max while tasks wait, and shrinks to min after idleTimeout', async () => {
    const pool = startPool({ max: 2, idleTimeout: 30 });
    const busy = [await occupy(pool), await occupy(pool)];
    const third = pool.call.id();
    expect(pool.stats()).toMatchObject({ threads: 2, running: 2, queued: 1 });
    const ids = await Promise.all(busy.map(({ release }) => release()));
    await third;
    await until(() => ids.filter((id) => Thread.withId(id)?.isAlive).length === 1);
    expect(pool.stats().threads).toBe(1);
    expect(ids).toContain(await pool.call.id());
  });

  test('falls to 0 and rises again', async () => {
    const pool = startPool({ min: 0, idleTimeout: 0 });
    const thread = await pool.call.thread();
    expect(await thread.join()).toEqual({ code: 0 });
    expect(pool.stats().threads).toBe(0);
    expect(await pool.call.id()).not.toBe(thread.id);
  });

  test('grows for a task that has a place behind one that never yields', async () => {
    const pool = startPool({ max: 2, concurrency: 4 });
    const busy = await occupy(pool);
    expect(await pool.call.id()).not.toBe(await busy.release());
  });

  test('is by default at most that of the cores', () => {
    const pool = startPool({ max: undefined });
    for (let n = 0; n <= availableParallelism(); n++) pool.post.id();
    expect(pool.stats().threads).toBeLessThanOrEqual(availableParallelism());
  });
});

describe('recycling', () => {
  const moved = () => {
    const buffer = new ArrayBuffer(8);
    return transfer(buffer, [buffer]);
  };

  test.each([1, 4])(
    'gives a thread no more than `tasks`, at concurrency %i',
    async (concurrency) => {
      const pool = startPool({ concurrency, recycle: { tasks: 3 } });
      const threads = await Promise.all(times(7, (n) => pool.call.thread(n % 2 ? moved() : n)));
      expect(threads.map((thread) => threads.indexOf(thread))).toEqual([0, 0, 0, 3, 3, 3, 6]);
      expect(await threads[0].join()).toEqual({ code: 0 });
    },
  );

  test('replaces a thread whose heap a task has left large, before its next task', async () => {
    const pool = startPool({ recycle: { heapMb: 30 } });
    const [first] = await warmUp(pool);
    const [grown, next] = await Promise.all([pool.call.grow(), pool.call.id()]);
    expect([grown === first, next === first]).toEqual([true, false]);
  });

  test('strands no task that cannot be taken back', async () => {
    const pool = startPool({ concurrency: 3, recycle: { heapMb: 1 } });
    pool.post.id();
    const buffers = await Promise.all(times(4, () => pool.call.echo(moved())));
    expect(buffers).toEqual(times(4, () => new ArrayBuffer(8)));
  });
});

describe('a death', () => {
  test('fails only the task that had started, however often it happens', async () => {
    const [pool, runs] = [startPool(), makeGate()];
    await warmUp(pool);
    const rounds = times(6, () => [outcomeOf(pool.call.exit(1)), pool.call.count(runs)]);
    expect(await Promise.all(rounds.flat())).toMatchObject(
      times(6, (n) => [{ ...EXITED, stage: 'running' }, n + 1]).flat(),
    );
  });

  test('fails each task that was under way on that thread', async () => {
    const pool = startPool({ concurrency: 2 });
    const bystander = await occupy(pool, 'holdAsync');
    await expect(pool.call.exit(1)).rejects.toMatchObject(EXITED);
    expect(await bystander.outcome).toMatchObject(EXITED);
  });

  test('of an idle thread, or its own close, is followed by a new one', async () => {
    const pool = startPool();
    await (await pool.call.thread()).terminate();
    await pool.call.run(String(({ Thread }) => void Thread.current.close()));
    expect(await pool.call.echo(1)).toBe(1);
  });
});

describe('a module that fails to load', () => {
  test.each([0, 1])('fails tasks with the cause, and heals, with min %i', async (min) => {
    const [outage, loads] = [makeGate(), makeGate()];
    open(outage);
    const pool = startPool({ min, data: { outage, loads } });
    const call = outcomeOf(pool.call.id());
    if (min > 0) await expect(pool.ready()).rejects.toMatchObject(DOWN);
    expect(await call).toMatchObject({ ...EXITED, cause: DOWN, stage: 'queued' });
    const start = performance.now();
    await until(async () => (await outcomeOf(pool.call.id())) && timesOpened(loads) >= 3);
    // It has rested for 100 ms and then for 200, of which a part may have come before `start`.
    expect(performance.now() - start).toBeGreaterThan(200);
    open(outage);
    await until(async () => (await outcomeOf(pool.call.echo(1))) === 1);
    await pool.ready();
  });

  test('fails no task while a thread is left', async () => {
    const [outage, loads] = [makeGate(), makeGate()];
    const pool = startPool({ max: 2, data: { outage, loads } });
    const busy = await occupy(pool);
    open(outage);
    const next = pool.call.id();
    await untilOpen(loads, 3);
    expect(await busy.release()).toBe(await next);
  });

  test('is reported once if nobody hears, and keeps nothing alive', async () => {
    const { code, stderr } = await runProgram(PROGRAMS, ['unheardOutage']);
    expect([code, stderr.match(/the database is down/g)?.length]).toEqual([0, 1]);
  });

  test('has the posts reported that it drops, and not those that it refuses', async () => {
    const { stdout, stderr } = await runProgram(PROGRAMS, ['postsInOutage']);
    expect([stdout, stderr.match(/dropped \d+/g)]).toEqual(['false false\n', ['dropped 1']]);
  });
});

describe('reload()', () => {
  test('replaces every thread, and fails no task', async () => {
    const version = makeGate();
    const pool = startPool({ min: 2, max: 2, data: { version } });
    await pool.ready();
    const busy = await occupy(pool);
    open(version);
    const during = times(50, () => pool.call.loadedVersion());
    await Promise.all([pool.reload(), ...during]);
    expect(await pool.call.loadedVersion()).toBe(1);
    const old = Thread.withId(await busy.release());
    await old?.join();
    expect(new Set(await Promise.all(times(50, () => pool.call.loadedVersion())))).toEqual(
      new Set([1]),
    );
    expect(pool.stats()).toMatchObject({ threads: 2, failed: 0 });
  });

  test('rejects if loading fails, and the old threads stay', async () => {
    const outage = makeGate();
    const pool = startPool({ data: { outage } });
    const id = await pool.call.id();
    open(outage);
    await expect(pool.reload()).rejects.toMatchObject(DOWN);
    expect(await pool.call.id()).toBe(id);
  });

  test('ends an outage at once, and rejects once the pool is closed', async () => {
    const outage = makeGate();
    open(outage);
    const pool = startPool({ data: { outage } });
    await expect(pool.ready()).rejects.toMatchObject(DOWN);
    open(outage);
    await pool.reload();
    expect(await pool.call.echo(1)).toBe(1);
    const reload = outcomeOf(pool.reload());
    await pool.close();
    expect(await reload).toMatchObject(EXITED);
  });
});

describe('ending', () => {
  test('close() refuses new tasks, finishes the accepted ones, and lets threads clean up', async () => {
    const [pool, runs, cleanUps] = [startPool({ min: 0 }), makeGate(), makeGate()];
    pool.post.run(
      String(({ onClose, open }, gate) => onClose(() => open(gate))),
      cleanUps,
    );
    const calls = times(20, () => pool.call.count(runs));
    const closings = [pool.close(), pool[Symbol.asyncDispose]()];
    await expect(pool.call.id()).rejects.toMatchObject(EXITED);
    expect(pool.tryPost.id()).toBe(false);
    await Promise.all([...closings, ...calls]);
    expect([timesOpened(runs), timesOpened(cleanUps), pool.stats().threads]).toEqual([20, 1, 0]);
  });

  test('close() waits for a stuck task only until it is killed', async () => {
    const [pool, stop] = [startPool({ killAfter: 50 }), new AbortController()];
    const thread = await pool.call.thread();
    await occupy(pool.with({ signal: stop.signal }));
    stop.abort();
    await pool.close();
    expect(thread.isAlive).toBe(false);
  });

  test.each([
    ['close() past its timeout', (pool) => pool.close({ timeout: 20 }), 'ERR_TIMEOUT'],
    ['terminate()', (pool) => pool.terminate(), undefined],
  ])('%s fails running and waiting tasks', async (_, end, code) => {
    const pool = startPool();
    const [id] = await warmUp(pool);
    const { outcome } = await occupy(pool);
    const waiting = outcomeOf(pool.call.id());
    expect((await outcomeOf(end(pool)))?.code).toBe(code);
    expect(await outcome).toMatchObject({ ...EXITED, stage: 'running' });
    expect(await waiting).toMatchObject({ ...EXITED, stage: 'queued' });
    expect(Thread.all.map((thread) => thread.id)).not.toContain(id);
    await expect(pool.call.id()).rejects.toMatchObject(EXITED);
    await expect(pool.ready()).rejects.toMatchObject(EXITED);
  });

  test.each([
    ['idle', 'called\nposted\n'],
    ['stuck', 'ERR_TIMEOUT\n'],
  ])('a pool that is %s lets the process end, after its tasks', async (name, stdout) => {
    const ended = await runProgram(PROGRAMS, [name]);
    const result = name === 'stuck' ? withoutLateStop(ended) : ended;
    expect(result).toMatchObject({ code: 0, stdout, stderr: '' });
  });
});

test('a pool cannot be sent', async () => {
  const pool = startPool();
  const error = await outcomeOf(pool.call.echo({ pool }));
  expect(error.code).toBe('ERR_NOT_CLONEABLE');
  expect(error.message).toMatch(/group's `any`/);
});

describe('options', () => {
  test("those of spawn reach each thread, with `data` as it was at the pool's start", async () => {
    const data = { n: 1 };
    const pool = startPool({ min: 0, name: 'resize', data, env: { MARK: 'set' } });
    data.n = 2;
    const look = ({ Thread }) => [Thread.current.name, Thread.current.data, process.env.MARK];
    expect(await pool.call.run(String(look))).toEqual(['resize-0', { n: 1 }, 'set']);
  });

  test.each([
    [null, TypeError, /^options must be an object/],
    [{ min: -1 }, RangeError, /^min/],
    [{ min: 3, max: 2 }, RangeError, /^min .*max, which is 2/],
    [{ max: 0 }, RangeError, /^max/],
    [{ max: Infinity }, RangeError, /^max/],
    [{ max: '2' }, TypeError, /^max/],
    [{ idleTimeout: -1 }, RangeError, /^idleTimeout/],
    [{ concurrency: 1.5 }, RangeError, /^concurrency/],
    [{ maxQueue: 'auto' }, TypeError, /^maxQueue/],
    [{ runTimeout: Number.NaN }, RangeError, /^runTimeout/],
    [{ killAfter: null }, TypeError, /^killAfter/],
    [{ recycle: 5 }, TypeError, /^recycle/],
    [{ recycle: { tasks: 0 } }, RangeError, /^recycle.tasks/],
    [{ recycle: { heapMb: 0 } }, RangeError, /^recycle.heapMb/],
    [{ onTask: 1 }, TypeError, /^onTask/],
    [{ entry: 'main' }, TypeError, /option entry/],
    [{ transfer: [] }, TypeError, /option transfer/],
    [{ min: 0, name: 1 }, TypeError, /^name/],
    [{ min: 0, env: 1 }, TypeError, /env/],
    [{ min: 0, argv: 1 }, TypeError, /argv/],
    [{ min: 0, data: { f() {} } }, Error, /data\.f/],
  ])('%o is refused at once', (options, type, message) => {
    expect(() => spawnPool(WORKER, options)).toThrow(type);
    expect(() => spawnPool(WORKER, options)).toThrow(message);
  });

  test('a bad module or timeout is refused, and the pool stays open', async () => {
    const pool = startPool();
    expect(() => spawnPool()).toThrow(/^module/);
    await expect(pool.close({ timeout: 'soon' })).rejects.toThrow(/^timeout/);
    expect(await pool.call.echo(1)).toBe(1);
  });
});
