import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { RunLoop, remote, Thread } from 'threadloop';
import { describe, expect, test } from 'vitest';
import { blockUntilOpen, makeGate, open, until, untilOpen } from '../support/gates.js';
import { occupy, on, playEverywhere, serve, serveBlocking, thrownBy, withCode } from './harness.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const invalidatedBy = (name) => ({
  ...withCode('ERR_REMOTE_INVALID'),
  message: expect.stringContaining(`invalidated by thread "${name}"`),
});

await playEverywhere('remote-scenes.js', ['call', 'callSync']);

test('a progress callback is one line, and is heard before the result', async () => {
  const heard = [];
  const work = (_kit, progress) => {
    for (const percent of [50, 100]) progress.post(percent);
    return 'done';
  };
  const progress = remote((percent) => heard.push(percent));
  heard.push(await on(serve(), work, progress));
  expect(heard).toEqual([50, 100, 'done']);
});

test('a bare function is refused, with advice to use remote', async () => {
  await expect(serve().call.echo({ onProgress() {} })).rejects.toMatchObject({
    ...withCode('ERR_NOT_CLONEABLE'),
    message: expect.stringMatching(/args\[0\]\.onProgress is a function.*remote\(fn\)/),
  });
});

test("an object's own toString is offered, and one with no prototype works", async () => {
  const own = remote({ toString: () => 'mine' });
  const bare = remote(Object.assign(Object.create(null), { valueOf: () => 1 }));
  const ask = async (_kit, own, bare) => [await own.call.toString(), await bare.call.valueOf()];
  expect(await on(serve(), ask, own, bare)).toEqual(['mine', 1]);
});

test('more names than there are routes each reach their own method', async () => {
  const make = ({ remote }) =>
    remote(Object.fromEntries(Array.from({ length: 1500 }, (_, i) => [`m${i}`, () => i])));
  const handle = await on(serve(), make);
  const order = Array.from({ length: 3000 }, (_, i) => i % 1500);
  expect(await Promise.all(order.map((i) => handle.call[`m${i}`]()))).toEqual(order);
});

test.each([
  [() => remote(1), /target must be a function or an object/],
  [() => remote({}, { modes: [] }), /modes must be at least one mode/],
  [() => remote({}, { holder: 1 }), /holder must be a Thread/],
  [() => remote({}).onInvalidate(), /callback must be a function/],
])('%s is refused', (attempt, message) => {
  expect(attempt).toThrow(message);
});

describe('invalidation', () => {
  test('by a third thread is heard by the maker and every holder, and names that thread', async () => {
    const [maker, third, heard] = [serveBlocking(), serve('third'), makeGate()];
    const counter = await maker.call.makeCounter();
    const listen = ({ open }, handle, heard) => handle.onInvalidate(() => open(heard));
    await Promise.all([on(maker, listen, counter, heard), on(serve(), listen, counter, heard)]);
    const heardHere = new Promise((resolve) => counter.onInvalidate(resolve));
    await on(third, (_kit, handle) => handle.invalidate(), counter);
    await untilOpen(heard, 2);
    await heardHere;
    await expect(counter.call.add(1)).rejects.toMatchObject(invalidatedBy('third'));
    await expect(counter.stream.count(1).next()).rejects.toMatchObject(invalidatedBy('third'));
    const onMaker = on(maker, (_kit, handle) => handle.callSync.add(1), counter);
    await expect(onMaker).rejects.toMatchObject(invalidatedBy('third'));
  });

  test('by the maker lets the calls run that have come by then', async () => {
    const [maker, entered, release] = [serve('maker'), makeGate(), makeGate()];
    const counter = await maker.call.makeCounter();
    const invalidateLater = ({ open, blockUntilOpen }, handle, entered, release) => {
      open(entered);
      blockUntilOpen(release);
      handle.invalidate();
    };
    on(maker, invalidateLater, counter, entered, release);
    await untilOpen(entered);
    const sum = counter.call.add(4);
    open(release);
    expect(await sum).toBe(4);
    expect(thrownBy(() => counter.callSync.add(1))).toMatchObject(invalidatedBy('maker'));
  });

  test('still names a thread that has ended since', async () => {
    const [handle, third] = [remote(() => {}), serve('third')];
    await on(third, (_kit, held) => held.invalidate(), handle);
    await third.terminate();
    await expect(handle.call()).rejects.toMatchObject(invalidatedBy('third'));
  });

  test('lets the maker drop the target, which garbage collection of the handles does not', async () => {
    const holder = serve();
    async function handOver() {
      const target = { answer: () => 42 };
      await on(
        holder,
        ({ state }, handle) => void Object.assign(state, { handle }),
        remote(target),
      );
      return new WeakRef(target);
    }
    const target = await handOver();
    await new Promise(setImmediate);
    collectGarbage();
    expect(await on(holder, ({ state }) => state.handle.call.answer())).toBe(42);
    const kept = await on(holder, ({ state }) => state.handle);
    await on(holder, ({ state }) => state.handle.invalidate());
    await until(() => {
      collectGarbage();
      return target.deref() === undefined;
    });
    expect(kept.isValid).toBe(false);
  });
});

describe('holder', () => {
  test.each([
    ['serves', serve],
    ['is in a blocking run', serveBlocking],
  ])('invalidates the handle as it ends, for a maker that %s', async (_, startMaker) => {
    const [maker, holder, heard] = [startMaker(), serve('holder'), makeGate()];
    const make = ({ remote, currentCall, open }, heard) => {
      const handle = remote(() => {}, { holder: currentCall().caller });
      handle.onInvalidate(() => open(heard));
      return handle;
    };
    const ask = (_kit, from, source, heard) => from.call.withKit(source, heard);
    const handle = await on(holder, ask, maker, String(make), heard);
    expect(handle.isValid).toBe(true);
    const began = performance.now();
    holder.terminate();
    blockUntilOpen(heard);
    expect(performance.now() - began).toBeLessThan(1000);
    await expect(handle.call()).rejects.toMatchObject(invalidatedBy('holder'));
  });

  test('that has ended already gives an invalid handle', async () => {
    const holder = serve();
    await holder.terminate();
    expect(remote({}, { holder }).isValid).toBe(false);
  });
});

describe("once the maker's thread has ended", () => {
  test('waiting and later calls fail with its cause, and holders hear', async () => {
    const maker = serve('maker');
    const counter = await maker.call.makeCounter();
    const heard = new Promise((resolve) => counter.onInvalidate(resolve));
    await occupy(maker);
    const waiting = counter.call.add(1).catch((error) => error);
    await maker.terminate();
    await heard;
    const exited = { code: 'ERR_THREAD_EXITED', message: expect.stringContaining('"maker"') };
    expect(await waiting).toMatchObject(exited);
    expect(counter.isValid).toBe(false);
    counter.invalidate();
    expect(thrownBy(() => counter.callSync.add(1))).toMatchObject(exited);
    expect(thrownBy(() => counter.post.add(1))).toMatchObject(exited);
  });

  test('a blocked caller hears of it', async () => {
    const exit = await on(serve(), ({ remote }) => remote(() => process.exit(5)));
    expect(thrownBy(exit.callSync).message).toMatch(/remote function.*code 5/);
  });
});

describe('a call back into a blocked thread', () => {
  const callBack = String((_kit, handle) => handle.callSync());

  test('is a deadlock', () => {
    const handle = remote(() => {});
    const error = thrownBy(() => serve().callSync.withKit(callBack, handle));
    expect(error).toMatchObject(withCode('ERR_DEADLOCK'));
  });

  test('runs in a replyMode that is among the modes of the handle', () => {
    const handle = remote(() => RunLoop.current.currentMode, { modes: ['reply'] });
    expect(serve().with({ replyMode: 'reply' }).callSync.withKit(callBack, handle)).toBe('reply');
  });
});

test("calls wait for a handle's modes, unless `with` gives others", async () => {
  const thread = serve();
  const logger = await thread.call.makeLogger({ modes: ['private'] });
  logger.post('held');
  await logger.with({ modes: ['default'] }).call('at once');
  expect(await thread.call.takeLog()).toEqual(['at once']);
  await on(thread, ({ RunLoop, Source, add }) => {
    add(new Source(() => {}), 'private');
    RunLoop.current.run({ mode: 'private', timeout: 0 });
  });
  expect(await thread.call.takeLog()).toEqual(['held']);
});

test('a handle can be in the data of a new thread', async () => {
  const thread = serve('child', { data: { name: remote(() => Thread.current.name) } });
  const ask = ({ Thread }) => Thread.current.data.name.call();
  expect(await on(thread, ask)).toBe(Thread.current.name);
});
