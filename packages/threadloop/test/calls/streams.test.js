import { RunLoop, remote, Thread } from 'threadloop';
import { describe, expect, test } from 'vitest';
import { isOpen, makeGate, open, spinFor, timesOpened, untilOpen } from '../support/gates.js';
import {
  collect,
  occupy,
  on,
  playEverywhere,
  range,
  serve,
  thrownBy,
  withCode,
} from './harness.js';

await playEverywhere('stream-scenes.js', ['stream', 'streamSync']);

test('calls of next that overlap are answered in order, and those past the end are done', async () => {
  const stream = serve().stream.countAsync(2);
  expect(await Promise.all(range(4).map(() => stream.next()))).toEqual([
    { done: false, value: 0 },
    { done: false, value: 1 },
    { done: true, value: undefined },
    { done: true, value: undefined },
  ]);
});

test('the main thread can be the producer', async () => {
  const numbers = remote({ range });
  const sum = (_kit, from) => [...from.streamSync.range(30_000)].reduce((a, b) => a + b);
  expect(await on(serve(), sum, numbers)).toBe((30_000 * 29_999) / 2);
});

test('a stream that is ended while it is queued never starts', async () => {
  const thread = serve();
  const release = await occupy(thread);
  await thread.stream.log('returned').return();
  const late = thread.with({ timeout: 1 }).stream.log('timed out');
  await expect(late.next()).rejects.toMatchObject({ code: 'ERR_TIMEOUT', stage: 'queued' });
  release();
  expect(await thread.call.takeLog()).toEqual([]);
});

test('a stream that is ended before its promise settles has its source stopped then', async () => {
  const [thread, begun, gate, returned] = [serve(), makeGate(), makeGate(), makeGate()];
  const later = async ({ open, untilOpen }, begun, gate, returned) => {
    open(begun);
    await untilOpen(gate);
    return new ReadableStream({ cancel: () => open(returned) });
  };
  const stream = thread.stream.withKit(String(later), begun, gate, returned);
  await untilOpen(begun);
  await stream.return();
  await thread.call.echo();
  open(gate);
  await untilOpen(returned);
  expect(timesOpened(returned)).toBe(1);
});

test('a timeout limits each wait for an item, and neither the stream nor its reader', async () => {
  const thread = serve();
  await thread.call.echo();
  const stream = thread.with({ timeout: 500 }).stream.ticks(undefined, 12, 60);
  await stream.next();
  spinFor(520);
  expect(await collect(stream)).toEqual(range(12).slice(1));
});

test('drained does not wait for streams that never end', async () => {
  const thread = serve();
  const streams = [thread.stream.slow(), thread.stream.slow()];
  await Promise.all(streams.map((stream) => stream.next()));
  const began = performance.now();
  await thread.drained();
  // They would stall after 37 s.
  expect(performance.now() - began).toBeLessThan(15_000);
});

describe("Node's event loop keeps turning during an endless stream", () => {
  test.each(['count', 'countAsync'])('from %s, on both sides', async (name) => {
    const [thread, theirs] = [serve(), makeGate()];
    await on(thread, ({ open }, gate) => void setInterval(open, 1, gate), theirs);
    let ours = 0;
    const interval = setInterval(() => ours++, 1);
    const before = timesOpened(theirs);
    for await (const _ of thread.stream[name]()) {
      if (ours > 20 && timesOpened(theirs) > before + 20) break;
    }
    clearInterval(interval);
  });

  test('also while a slow reader works through items that have come already', async () => {
    const thread = serve();
    const stream = thread.stream.count(5000);
    await stream.next();
    await on(thread, () => new Promise((resolve) => setTimeout(resolve, 50)));
    const turned = makeGate();
    let taken = 0;
    setImmediate(() => setImmediate(open, turned));
    for await (const _ of stream) {
      spinFor(1);
      if (++taken === 100 || isOpen(turned)) break;
    }
    expect(taken).toBeLessThan(100);
  });
});

describe('modes', () => {
  test('hold a stream, and each later step of it, until one of them runs', async () => {
    const [thread, made] = [serve(), makeGate()];
    const runOnePass = ({ RunLoop, Source, add }) => {
      const source = add(new Source(() => {}), 'private');
      RunLoop.current.run({ mode: 'private', timeout: 0 });
      source.invalidate();
    };
    const stream = thread.with({ modes: ['private'] }).stream.counted({ made, kind: 'large' });
    await thread.call.echo();
    expect(timesOpened(made)).toBe(0);
    for (const passes of [1, 2]) {
      await on(thread, runOnePass);
      await stream.next();
      await thread.call.echo();
      expect(timesOpened(made)).toBe(passes);
    }
  });

  function* askBack(_kit, ask) {
    yield 'first';
    yield ask.callSync();
  }

  test('a replyMode lets the producer call back into a blocked consumer', () => {
    const ask = remote(() => RunLoop.current.currentMode, { modes: ['reply'] });
    const stream = serve().with({ replyMode: 'reply' }).streamSync.withKit(String(askBack), ask);
    expect([...stream]).toEqual(['first', 'reply']);
  });

  test('without one that is a deadlock, which names both threads', () => {
    const stream = serve('producer').streamSync.withKit(
      String(askBack),
      remote(() => {}),
    );
    expect(stream.next().value).toBe('first');
    const error = thrownBy(() => stream.next());
    expect(error).toMatchObject(withCode('ERR_DEADLOCK'));
    expect(error.message).toMatch(/"producer"/);
    expect(error.message).toContain(`"${Thread.current.name}"`);
  });
});

test('a thread cannot block on async items of its own', async () => {
  const attempt = ({ Thread, codeOf }) => codeOf(() => Thread.current.streamSync.countAsync(1));
  expect(await on(serve(), attempt)).toBe('ERR_DEADLOCK');
});

test('arguments that cannot be sent fail the first next, or a blocking stream at once', async () => {
  const thread = serve();
  const refusal = withCode('ERR_NOT_CLONEABLE');
  await expect(thread.stream.count(Symbol()).next()).rejects.toMatchObject(refusal);
  expect(thrownBy(() => thread.streamSync.count(Symbol()))).toMatchObject(refusal);
});
