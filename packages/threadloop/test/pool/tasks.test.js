import { AsyncLocalStorage } from 'node:async_hooks';
import { expose, propagate, transfer } from 'threadloop';
import { describe, expect, onTestFinished, test } from 'vitest';
import { blockUntilOpen, makeGate, open, timesOpened, until, untilOpen } from '../support/gates.js';
import { runProgram } from '../support/programs.js';
import { EXITED, FULL, occupy, outcomeOf, PROGRAMS, startPool, times, warmUp } from './harness.js';

const timedOut = (stage) => ({ code: 'ERR_TIMEOUT', stage });

describe('a task', () => {
  test('can be made in each way that a thread offers', async () => {
    const [pool, runs, items] = [startPool(), makeGate(), []];
    pool.post.count(runs);
    expect(pool.tryPost.count(runs)).toBe(true);
    expect([await pool.call.count(runs), pool.callSync.count(runs)]).toEqual([3, 4]);
    for await (const item of pool.stream.items(2)) items.push(item);
    expect([...items, ...pool.with({ timeout: 30_000 }).streamSync.items(1)].join('')).toBe('121');
    await expect(pool.call.fail()).rejects.toThrow(RangeError);
    await expect(pool.call.missing()).rejects.toMatchObject({ code: 'ERR_UNKNOWN_SELECTOR' });
    await expect(pool.call.run('() => ({ f() {} })')).rejects.toThrow(/result\.f/);
    expect(() => [...pool.streamSync.fail()]).toThrow(RangeError);
    expect(() => [...pool.streamSync.id()]).toThrow(TypeError);
    expect(() => pool.post.echo({ f() {} })).toThrow(/args\[0\]\.f/);
    expect(await pool.call.echo('still there')).toBe('still there');
    expect(pool.stats()).toEqual({ threads: 1, running: 0, queued: 0, completed: 7, failed: 5 });
  });

  test('has its arguments and contexts copied, or moved, when it is made', async () => {
    const [pool, request, value] = [startPool(), new AsyncLocalStorage(), Buffer.alloc(65_536)];
    onTestFinished(propagate('request', request));
    const calls = times(3, (n) => request.run(n, () => pool.call.inContext(value.fill(n))));
    const bytes = new Uint8Array([9]);
    const moved = pool.call.echo(transfer(bytes, [bytes.buffer]));
    expect(bytes.length).toBe(0);
    const seen = (await Promise.all(calls)).map(([buffer, store]) => [buffer.at(-1), store]);
    expect(seen).toEqual(times(3, (n) => [n, n]));
    expect(await moved).toEqual(new Uint8Array([9]));
  });

  test('gets its own large buffers, however the tasks before it ended', async () => {
    const pool = startPool();
    for (let round = 0; round < 4; round++) {
      const sizes = times(6, (n) => 70_000 + 4099 * ((n + round) % 5));
      const sent = sizes.map((size, n) => [
        Buffer.alloc(size, round * 6 + n),
        new Uint8Array(size),
      ]);
      const controller = new AbortController();
      const dropped = pool.with({ signal: controller.signal }).call.echo(Buffer.alloc(80_000, 255));
      const calls = sent.map((buffers) => pool.call.echo(buffers));
      controller.abort();
      await outcomeOf(dropped);
      const received = (await Promise.all(calls)).flat();
      const differences = sent.flat().map((bytes, n) => Buffer.compare(bytes, received[n]));
      expect(differences).toEqual(times(12, () => 0));
      expect(received.map(({ buffer }) => buffer.byteLength)).toEqual(sizes.flatMap((n) => [n, n]));
    }
  });

  test('starts in the order made, and once', async () => {
    const [pool, runs] = [startPool(), makeGate()];
    expect(await Promise.all(times(500, () => pool.call.count(runs)))).toEqual(
      times(500, (n) => n + 1),
    );
  });

  test.each([1, 4])('passes a long one while a thread is idle, at concurrency %i', async (n) => {
    const [pool, runs, release] = [
      startPool({ min: 2, max: 2, concurrency: n }),
      makeGate(),
      makeGate(),
    ];
    await pool.ready();
    await warmUp(pool);
    const long = pool.call.hold(makeGate(), release);
    await Promise.all(times(300, () => pool.call.count(runs)));
    open(release);
    await long;
    await pool.close();
    expect(timesOpened(runs)).toBe(300);
  });

  test('that blocks on its blocked owner is a deadlock, and no hang', () => {
    expose({ ping() {} });
    const callBack = String(({ Thread }) => Thread.main.callSync.ping());
    expect(() => startPool().callSync.run(callBack)).toThrow(/deadlock/);
  });
});

describe('concurrency', () => {
  test.each([undefined, 3])('of %s counts an async task until it settles', async (concurrency) => {
    const [pool, entered, release] = [startPool({ concurrency }), makeGate(), makeGate()];
    const places = concurrency ?? 1;
    await warmUp(pool);
    const calls = times(5, () => pool.call.holdAsync(entered, release));
    await untilOpen(entered, places);
    await expect(pool.with({ timeout: 20 }).call.id()).rejects.toMatchObject(timedOut('queued'));
    expect(timesOpened(entered)).toBe(places);
    expect(pool.stats()).toMatchObject({ running: places, queued: 5 - places });
    open(release);
    await Promise.all(calls);
  });

  test('counts a stream until it ends, and leaving it early costs no thread', async () => {
    const pool = startPool();
    const [id, stream] = [await pool.call.id(), pool.stream.items(Infinity, 10_000)];
    await stream.next();
    await expect(pool.with({ timeout: 20 }).call.id()).rejects.toMatchObject(timedOut('queued'));
    await stream.return();
    expect(await pool.call.id()).toBe(id);
  });
});

describe('the queue', () => {
  test('takes maxQueue tasks beyond max × concurrency, also before any thread has loaded', async () => {
    const pool = startPool({ max: 2, concurrency: 2, maxQueue: 1 });
    const release = makeGate();
    const calls = times(5, () => pool.call.holdAsync(makeGate(), release));
    await expect(pool.call.id()).rejects.toMatchObject(FULL);
    expect(() => pool.post.id()).toThrow(/maxQueue of 1/);
    expect(pool.tryPost.id()).toBe(false);
    open(release);
    await Promise.all(calls);
    expect(await pool.call.echo(1)).toBe(1);
    expect(pool.stats()).toMatchObject({ completed: 6, failed: 0 });
  });

  test('has room again for a caller that does nothing but post', () => {
    const [pool, runs] = [startPool({ maxQueue: 0 }), makeGate()];
    for (let posts = 0; posts < 5; ) if (pool.tryPost.count(runs)) posts++;
    while (!pool.tryPost.id());
    expect(timesOpened(runs)).toBe(5);
  });

  test('is bounded by maxQueuedBytes, and whatever it accepts is delivered', async () => {
    const pool = startPool({ maxQueuedBytes: 4096 });
    const flood = await Promise.all(times(20, () => outcomeOf(pool.call.echo('x'.repeat(500)))));
    expect(new Set(flood.map((each) => each.code ?? each.length))).toEqual(
      new Set([500, FULL.code]),
    );
    const withTerms = pool.with({ modes: ['default'], timeout: 10_000 });
    const nearLimit = new Set();
    for (let size = 3700; size < 4100; size += 4) {
      const outcome = await outcomeOf(withTerms.call.echo(new Uint8Array(size)));
      nearLimit.add(outcome.code ?? 'echoed');
    }
    expect([...nearLimit]).toEqual(['echoed', FULL.code]);
  });

  test('is drained once no task waits, though one still runs', async () => {
    const pool = startPool();
    const first = await occupy(pool);
    const second = outcomeOf(pool.call.holdAsync(makeGate(), makeGate()));
    const drained = pool.drained().then(() => pool.stats());
    await outcomeOf(pool.with({ timeout: 10 }).call.id());
    await first.release();
    expect(await drained).toMatchObject({ running: 1, queued: 0, completed: 1 });
    await Promise.all([pool.terminate(), second]);
  });
});

describe('giving up', () => {
  test('on waiting tasks frees their room, and none of them starts', async () => {
    const [pool, runs, stop] = [startPool({ maxQueue: 300 }), makeGate(), new AbortController()];
    await warmUp(pool);
    const busy = await occupy(pool);
    const calls = times(300, () => outcomeOf(pool.with({ signal: stop.signal }).call.count(runs)));
    stop.abort('gone');
    expect(pool.stats()).toMatchObject({ running: 1, queued: 0, failed: 300 });
    expect(new Set(await Promise.all(calls))).toEqual(new Set(['gone']));
    await busy.release();
    expect(await pool.call.count(runs)).toBe(1);
  });

  test('on a batch starts none of it in the places that the first leave', async () => {
    const [pool, runs] = [startPool(), makeGate()];
    const stops = times(2000, () => new AbortController());
    await pool.ready();
    const calls = stops.map(({ signal }, index) => {
      const { call } = pool.with({ signal });
      return outcomeOf(index === 0 ? call.untilAborted(makeGate()) : call.count(runs));
    });
    for (const stop of stops) stop.abort();
    await Promise.all(calls);
    expect(await pool.call.count(runs)).toBe(1);
  });

  test('on a task that notices keeps its thread', async () => {
    const [pool, entered, stop] = [
      startPool({ killAfter: 20_000 }),
      makeGate(),
      new AbortController(),
    ];
    const id = await pool.call.id();
    const call = outcomeOf(pool.with({ signal: stop.signal }).call.untilAborted(entered));
    await untilOpen(entered);
    stop.abort('gone');
    expect([await call, await pool.call.id()]).toEqual(['gone', id]);
  });

  test.each([30, undefined])(
    'on a stuck task replaces its thread, with killAfter %s',
    async (killAfter) => {
      const [pool, stop] = [startPool({ killAfter }), new AbortController()];
      const thread = await pool.call.thread();
      const { outcome } = await occupy(pool.with({ signal: stop.signal }));
      const [next, start] = [pool.call.id(), performance.now()];
      stop.abort('gone');
      expect(await outcome).toBe('gone');
      await thread.join();
      expect(performance.now() - start).toBeGreaterThanOrEqual(killAfter ?? 1000);
      expect(await next).not.toBe(thread.id);
    },
  );

  test('with killAfter Infinity leaves the place taken until the task ends', async () => {
    const [pool, stop] = [startPool({ killAfter: Infinity }), new AbortController()];
    const id = await pool.call.id();
    const stuck = await occupy(pool.with({ signal: stop.signal }), 'holdAsync');
    stop.abort('gone');
    expect(await stuck.outcome).toBe('gone');
    await expect(pool.with({ timeout: 1100 }).call.id()).rejects.toMatchObject(timedOut('queued'));
    await stuck.release();
    expect(await pool.call.id()).toBe(id);
  });

  test('runTimeout counts from the start, so a longer wait does no harm', async () => {
    const pool = startPool({ runTimeout: 300, killAfter: Infinity });
    const slow = await occupy(pool);
    const next = pool.call.echo('in time');
    expect(await slow.outcome).toMatchObject(timedOut('running'));
    await expect(pool.with({ timeout: 50 }).call.id()).rejects.toMatchObject(timedOut('queued'));
    await slow.release();
    expect(await next).toBe('in time');
  });

  test('runTimeout also ends a post and a stream, and aborts their signal', async () => {
    const outcomes = [];
    const onTask = ({ outcome }) => outcomes.push(outcome);
    const pool = startPool({ runTimeout: 30, killAfter: Infinity, onTask });
    pool.post.untilAborted(makeGate());
    const stream = pool.stream.untilAborted(makeGate());
    await expect(stream.next()).rejects.toMatchObject(timedOut('running'));
    await pool.close();
    expect(outcomes).toEqual(['timeout', 'timeout']);
  });
});

test('a stream that ends early, on seeing its runTimeout pass, does not pass for complete', async () => {
  const [pool, ended] = [startPool({ runTimeout: 20, killAfter: Infinity }), makeGate()];
  function heed({ currentCall, blockFor, open }, ended) {
    const { signal } = currentCall();
    while (!signal.aborted) blockFor(1);
    setImmediate(() => open(ended));
    return [];
  }
  await pool.ready();
  const stream = pool.stream.run(String(heed), ended);
  // So that this thread reads the stream's end before it looks at its own deadline.
  blockUntilOpen(ended);
  await expect(stream.next()).rejects.toMatchObject(timedOut('running'));
});

describe('onTask', () => {
  test('hears once of each accepted task, however it ended', async () => {
    const [reports, stop] = [[], new AbortController()];
    const pool = startPool({ maxQueue: 3, onTask: (report) => reports.push(report) });
    const busy = await occupy(pool);
    const aborted = outcomeOf(pool.with({ signal: stop.signal }).call.thread());
    const [failing, late] = [pool.call.fail(), pool.with({ timeout: 20 }).call.id()].map(outcomeOf);
    const refused = pool.call.echo();
    stop.abort();
    await expect(refused).rejects.toMatchObject(FULL);
    await Promise.all([aborted, late]);
    await Promise.all([busy.release(), failing]);
    await expect(pool.call.exit(1)).rejects.toMatchObject(EXITED);
    expect(reports.map(({ name, outcome }) => `${name} ${outcome}`)).toEqual([
      'thread abort',
      'id timeout',
      'hold result',
      'fail error',
      'exit exit',
    ]);
    const [, timedOut, held, failed] = reports;
    expect(timedOut.ran).toBe(0);
    expect(Math.min(timedOut.waited, held.ran, failed.waited)).toBeGreaterThan(15);
  });

  test('may make tasks and block on them, and is heard by a caller that only blocks', async () => {
    const seen = [];
    const onTask = ({ name }) => seen.push(name === 'id' ? pool.callSync.echo('nested') : name);
    const pool = startPool({ onTask });
    pool.callSync.id();
    expect(seen).toEqual(['echo', 'nested']);
    await pool.call.id();
    await until(() => seen.length === 4);
  });
});

test('what a posted task throws ends its thread, is reported, and fails no other task', async () => {
  const { code, stdout, stderr } = await runProgram(PROGRAMS, ['throwingPost']);
  expect([code, stdout]).toEqual([0, 'id result\nfail exit\nid result\nreplaced true\n']);
  expect(stderr).toContain('RangeError: it failed');
});
