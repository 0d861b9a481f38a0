// What becomes of a stream when one of its threads, or the process, ends.
import { describe, expect, test } from 'vitest';
import { blockUntilOpen, makeGate, timesOpened, untilOpen } from '../support/gates.js';
import { runProgram } from '../support/programs.js';
import { collect, fixture, on, range, serve, serveBlocking, withCode } from './harness.js';

const exited = withCode('ERR_THREAD_EXITED');
const PRODUCERS = [
  ['serves', serve],
  ['is in a blocking run', serveBlocking],
];

describe('when the producer dies', () => {
  function* crash() {
    yield 0;
    process.exit(3);
  }

  test.each(['stream', 'streamSync'])('%s gives its items, and then the cause', async (way) => {
    const items = [];
    const error = await collect(serve('db')[way].withKit(String(crash)), items).catch((e) => e);
    expect(items).toEqual([0]);
    expect(error).toMatchObject(exited);
    expect(error.message).toMatch(/"withKit" on thread "db".*code 3/);
  });

  test('an uncaught error is the cause', async () => {
    async function* fail() {
      setImmediate(() => JSON.parse('{'));
      yield await new Promise(() => {});
    }
    const error = await collect(serve().stream.withKit(String(fail))).catch((thrown) => thrown);
    expect(error).toMatchObject({ ...exited, cause: { name: 'SyntaxError' } });
  });

  test.each(['stream', 'streamSync'])(
    'a sibling that waits in %s hears within 1 s, though main is blocked',
    async (way) => {
      const [producer, consumer] = [serve('db'), serve()];
      const [begun, failed] = [makeGate(), makeGate()];
      const read = async ({ open, makeGate }, from, way, begun, failed) => {
        try {
          for await (const _ of from[way].gated(makeGate(), 2)) open(begun);
        } finally {
          open(failed);
        }
      };
      const outcome = on(consumer, read, producer, way, begun, failed);
      await untilOpen(begun);
      const began = performance.now();
      producer.terminate();
      blockUntilOpen(failed);
      expect(performance.now() - began).toBeLessThan(1000);
      await expect(outcome).rejects.toMatchObject({
        ...exited,
        message: expect.stringMatching(/"db".*code 1/),
      });
    },
  );

  test('a stream that is opened afterwards fails', async () => {
    const thread = serve();
    await thread.terminate();
    await expect(thread.stream.count().next()).rejects.toMatchObject(exited);
  });
});

describe.each(PRODUCERS)('a producer that %s', (_, startProducer) => {
  test.each(['terminate', 'close'])(
    "is stopped within 1 s of its consumer's %s, though main is blocked",
    async (end) => {
      const [producer, consumer, returned] = [startProducer(), serve(), makeGate()];
      const read = (_kit, from, returned) => from.stream.counted({ returned }).next();
      await on(consumer, read, producer, returned);
      const began = performance.now();
      consumer[end]();
      blockUntilOpen(returned);
      expect(performance.now() - began).toBeLessThan(1000);
      await producer.call.echo();
      expect(timesOpened(returned)).toBe(1);
    },
  );

  test('closes though its stream waits, and the consumer gets the items and then an error', async () => {
    const [thread, made, returned, items] = [startProducer(), makeGate(), makeGate(), []];
    const stream = thread.stream.counted({ made, returned, kind: 'large' });
    await untilOpen(made);
    expect(await thread.close()).toMatchObject({ code: 0 });
    expect(timesOpened(returned)).toBe(1);
    await expect(collect(stream, items)).rejects.toMatchObject(exited);
    expect(items.length).toBe(timesOpened(made));
  });

  test('closes though an endless stream is being read', async () => {
    const thread = startProducer();
    const stream = thread.stream.count();
    await stream.next();
    const reading = collect(stream).catch((error) => error);
    await thread.close();
    expect(await reading).toMatchObject(exited);
  });

  test('finishes, as it closes, a stream that it has room for', async () => {
    const thread = startProducer();
    const stream = thread.stream.count(100);
    await thread.close();
    expect(await collect(stream)).toEqual(range(100));
  });
});

describe('a closing thread with a slow async stream', () => {
  test.each(['stream', 'streamSync'])('finishes it while %s reads', async (way) => {
    const thread = serve();
    const stream = thread[way].ticks(undefined, 4, 300);
    const closed = thread.close();
    expect(await collect(stream)).toEqual(range(4));
    await closed;
  });

  test.each([
    ['that goes on', (thread, stopped) => thread.stream.ticks(stopped)],
    ['that is silent', (thread, stopped) => thread.stream.silent('Readable', stopped)],
  ])('stops one %s if nobody reads', async (_, openStream) => {
    const [thread, stopped] = [serve(), makeGate()];
    const stream = openStream(thread, stopped);
    await stream.next();
    await thread.close();
    expect(timesOpened(stopped)).toBe(1);
    await expect(collect(stream)).rejects.toMatchObject(exited);
  });

  test('waits for the clean-up of one that has just been ended', async () => {
    const [thread, returned] = [serve(), makeGate()];
    for await (const _ of thread.stream.ticks(returned)) break;
    await thread.close();
    expect(timesOpened(returned)).toBe(1);
  });

  test('does not wait for ever for a clean-up that cannot start', async () => {
    const thread = serve();
    async function* stuck() {
      yield 0;
      await new Promise(() => {});
    }
    for await (const _ of thread.stream.withKit(String(stuck))) break;
    expect(await thread.close()).toMatchObject({ code: 0 });
  });
});

describe('the process', () => {
  const run = (name) => runProgram(fixture('endings.js'), [name]);

  test.each(['stalled', 'slow', 'silent', 'broken', 'unread'])(
    'ends by itself with a stream that is %s, once that has cleaned up',
    async (name) => {
      expect(await run(name)).toMatchObject({ code: 0, stdout: 'cleaned up\n', stderr: '' });
    },
  );

  test('stays for a stream that is being read', async () => {
    expect(await run('read')).toMatchObject({ code: 0, stdout: '10\n', stderr: '' });
  });

  test('ends with valid remote handles, once their calls have run', async () => {
    expect(await run('handles')).toMatchObject({ code: 0, stdout: 'called back\n', stderr: '' });
  });

  test('hears on stderr of a clean-up that throws, and its thread goes on', async () => {
    const { stdout, stderr } = await run('throwingCleanUp');
    expect(stdout).toBe('3\n');
    expect(stderr).toMatch(/clean-up of the stream "withKit".*threw SyntaxError/);
  });
});
