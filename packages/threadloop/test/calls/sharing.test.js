// What calls and streams leave to the rest of their thread: its event loop, its memory and its stores.
import { Port, RunLoop, remote } from 'threadloop';
import { describe, expect, test } from 'vitest';
import { makeGate, open, spinFor, timesOpened, until, untilOpen } from '../support/gates.js';
import { outputOf } from '../support/programs.js';
import { start } from '../threads/harness.js';
import { storage } from './fixtures/contexts.js';
import { addToMain, fixture, on, range, serve, serveBlocking } from './harness.js';

const measure = async (name, env) =>
  JSON.parse(await outputOf(fixture('sharing.js'), [name], { execArgv: ['--expose-gc'], env }));

describe('a store that a handler enters', () => {
  test.each([
    ['serves', serve],
    ['is in a blocking run', serveBlocking],
  ])('reaches no later call of a thread that %s', async (_, startCallee) => {
    const thread = startCallee();
    await on(thread, ({ expose }) => {
      const user = new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)();
      expose({
        logIn: (name) => user.enterWith(name) ?? user.getStore(),
        who: () => user.getStore(),
      });
    });
    const { call } = thread;
    expect(await Promise.all([call.logIn('ada'), call.who()])).toEqual(['ada', undefined]);
    expect([await call.who(), thread.callSync.who()]).toEqual([undefined, undefined]);
  });

  test('reaches no later message of a port or a remote handle', async () => {
    const swap = (name) => {
      const before = storage.getStore();
      storage.enterWith(name);
      return before;
    };
    const [handle, port] = storage.run('maker', () => [
      remote(swap),
      addToMain(new Port(({ data }) => swap(data))),
    ]);
    const seen = [
      handle.call('a'),
      handle.call('b'),
      port.request({ data: 'c' }),
      port.request({ data: 'd' }),
    ];
    expect([...(await Promise.all(seen)), handle.callSync('e'), handle.callSync('f')]).toEqual(
      Array(6).fill('maker'),
    );
  });
});

describe('the time slice', () => {
  test.each([1, 8])('lets the event loop turn among the items of %i streams', async (count) => {
    const thread = serve();
    const streams = range(count).map(() => thread.stream.count());
    let [sinceTurn, most, total] = [0, 0, 0];
    const eachTurn = () => {
      sinceTurn = 0;
      if (total < 1500) setImmediate(eachTurn);
    };
    await thread.call.echo();
    eachTurn();
    const read = async (stream) => {
      for await (const _ of stream) {
        spinFor(0.1);
        most = Math.max(most, ++sinceTurn);
        if (++total >= 1500) break;
      }
    };
    await Promise.all(streams.map(read));
    // Ten items fill a slice, and a round of the event loop can start a few slices.
    expect(most).toBeLessThan(60);
  });

  test('is shared by the streams that one thread produces', async () => {
    const [thread, turns] = [serve(), makeGate()];
    await on(
      thread,
      ({ expose, open, spinFor, timesOpened }, turns) => {
        const eachTurn = () => setImmediate(eachTurn, open(turns)).unref();
        eachTurn();
        expose({
          async *turnNumbers() {
            for (let n = 0; n < 150; n++) yield spinFor(0.1) ?? timesOpened(turns);
          },
        });
      },
      turns,
    );
    const itemsByTurn = new Map();
    const read = async () => {
      for await (const turn of thread.stream.turnNumbers())
        itemsByTurn.set(turn, (itemsByTurn.get(turn) ?? 0) + 1);
    };
    await Promise.all(range(12).map(read));
    expect(timesOpened(turns)).toBeGreaterThan(0);
    expect(Math.max(...itemsByTurn.values())).toBeLessThan(80);
  });
});

test.each(['abort', 'disposal'])(
  'a Readable that fails after its stream has ended by %s kills nothing',
  async (how) => {
    const [thread, begun, release, closed, controller] = [
      serve(),
      makeGate(),
      makeGate(),
      makeGate(),
      new AbortController(),
    ];
    const download = async ({ open, until, timesOpened }, begun, release, closed) => {
      open(begun);
      await until(() => timesOpened(release) > 0);
      return process
        .getBuiltinModule('node:fs')
        .createReadStream('no such file')
        .on('close', () => open(closed));
    };
    const stream = thread
      .with({ signal: controller.signal })
      .stream.withKit(String(download), begun, release, closed);
    await untilOpen(begun);
    if (how === 'abort') controller.abort();
    else await stream.return();
    await thread.call.echo();
    open(release);
    await until(() => timesOpened(closed) > 0 || !thread.isAlive);
    expect(await thread.call.echo('alive')).toBe('alive');
  },
);

describe('the call that closes a cycle is the one that fails', () => {
  async function closeCycles() {
    const thread = serve();
    const ping = remote(() => 'pong');
    const exposeCallBack = ({ expose, codeOf }, ping) =>
      expose({ callBack: () => codeOf(() => ping.callSync()) });
    await on(thread, exposeCallBack, ping);
    for (let round = 0; round < 100; round++) {
      for (let n = 0; n < 100; n++) thread.callSync.echo();
      expect(thread.callSync.callBack()).toBe('ERR_DEADLOCK');
      await thread.call.echo();
    }
  }

  test('between warm threads', closeCycles);

  test('while a third thread keeps waking the first caller', async () => {
    const [started, finished] = [makeGate(), makeGate()];
    const keepPosting = ({ open }, listener, started, finished) => {
      open(started);
      while (Atomics.wait(finished, 0, 0, 0.02) === 'timed-out') listener.post();
    };
    const listener = remote(() => {});
    const posting = on(serve(), keepPosting, listener, started, finished);
    await untilOpen(started);
    await closeCycles().finally(() => open(finished));
    await posting;
  });
});

test('a cycle fails though each of its waits is for work that had begun', async () => {
  const [alpha, beta] = [serve(), serve()];
  const exposeStalling = ({ expose }) =>
    expose({
      async *stall() {
        yield 'first';
        await new Promise(() => {});
      },
    });
  const takeFirst = ({ state }, other) => {
    state.stream = other.streamSync.stall();
    return state.stream.next().value;
  };
  const takeSecond = ({ state, codeOf, open, blockUntilOpen }, barrier) => {
    open(barrier);
    blockUntilOpen(barrier, 2);
    return codeOf(() => state.stream.next());
  };
  for (const thread of [alpha, beta]) await on(thread, exposeStalling);
  expect([await on(alpha, takeFirst, beta), await on(beta, takeFirst, alpha)]).toEqual([
    'first',
    'first',
  ]);
  const barrier = makeGate();
  const waits = [alpha, beta].map((thread) => on(thread, takeSecond, barrier));
  expect(await Promise.race(waits)).toBe('ERR_DEADLOCK');
});

test('an invalidation reaches just its own watchers, whichever thread made it', async () => {
  const [maker, third] = [serve(), serve()];
  const handles = await on(maker, ({ remote, state }) => {
    state.handles = Array.from({ length: 4 }, () => remote({}));
    return state.handles;
  });
  const heard = [];
  for (const [index, handle] of handles.entries()) handle.onInvalidate(() => heard.push(index));
  handles[2].invalidate();
  await on(third, (_, handle) => handle.invalidate(), handles[0]);
  await on(maker, ({ state }) => state.handles[3].invalidate());
  await until(() => heard.length === 3);
  RunLoop.current.run({ timeout: 0 });
  expect(heard.sort()).toEqual([0, 2, 3]);
});

test('ready() waits for the module, and gives the error that loading threw', async () => {
  await start({}, 'data:text/javascript,await 1').ready();
  const broken = start({}, 'data:text/javascript,throw new RangeError("no database")');
  await expect(broken.ready()).rejects.toEqual(new RangeError('no database'));
});

test('with THREADLOOP_SPIN=0, an awaited call never holds up the event loop', async () => {
  expect(await measure('waits', { THREADLOOP_SPIN: '0' })).toEqual({ blockingSleeps: 0 });
});

describe('memory', () => {
  test('a string that is kept holds nothing more of its message', async () => {
    const { bytesEach, last } = await measure('keptStrings');
    expect(last).toBe('4999-7'.padStart(30, '.'));
    expect(bytesEach).toBeLessThan(300);
  });

  test('a signal of AbortSignal.any is let go, unless its receiver still follows it', async () => {
    const { collected, aborted } = await measure('combinedSignals');
    expect(collected).toBeGreaterThanOrEqual(190);
    expect(aborted).toEqual([true, true, true, true]);
  });

  test('a signal made from a received one stays aborted once that is collected', async () => {
    expect(await measure('abortedAndCollected')).toEqual([true, true]);
  });
});
