// What the runtime offers to add-ons and tools.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import {
  assertPortable,
  CommandSource,
  errorFromHead,
  errorHead,
  Observer,
  Port,
  performOnThread,
  RunLoop,
  registerError,
  Source,
  Thread,
  ThreadLoopError,
  Timer,
} from 'threadloop';
import { describe, expect, onTestFinished, test } from 'vitest';
import { addToMain, on, start, thrownBy, withCode } from './harness.js';

class QuotaError extends RangeError {
  name = 'QuotaError';
}
registerError(QuotaError);

describe('errors', () => {
  test('a ThreadLoopError can be made, and crosses as one', async () => {
    const error = new ThreadLoopError('ERR_LIMIT', 'too much', { cause: 'load' });
    for (const each of [error, await start().call.echo(error)]) {
      expect(each).toBeInstanceOf(ThreadLoopError);
      expect(each).toMatchObject({ ...withCode('ERR_LIMIT'), message: 'too much', cause: 'load' });
    }
  });

  test('a registered class survives a thread that has not registered it', async () => {
    const rethrow = (_kit, error) => {
      throw Object.assign(error, { wasRangeError: error instanceof RangeError });
    };
    const error = await on(start(), rethrow, new QuotaError('over')).catch((error) => error);
    expect(error).toBeInstanceOf(QuotaError);
    expect(error.wasRangeError).toBe(true);
  });

  test('errorHead is plain data from which errorFromHead makes a like error', () => {
    const errors = [new QuotaError('a'), new URIError('b'), new DOMException('c', 'AbortError')];
    for (const error of errors) {
      const copy = errorFromHead(JSON.parse(JSON.stringify(errorHead(error))));
      expect(copy.constructor).toBe(error.constructor);
      expect([copy.name, copy.message]).toEqual([error.name, error.message]);
    }
  });
});

test('assertPortable names what could not leave the process', () => {
  assertPortable({ all: [1n, new Date(), new Map(), Buffer.of(1), /fine/] }, 'reply');
  const shared = new SharedArrayBuffer(4);
  for (const value of [() => {}, Thread.current, shared, new Int32Array(shared)]) {
    expect(thrownBy(() => assertPortable({ list: [0, value] }, 'reply'))).toMatchObject({
      ...withCode('ERR_NOT_CLONEABLE'),
      message: expect.stringContaining('reply.list[1]'),
    });
  }
});

describe('the diagnostics channel', () => {
  function record() {
    const events = [];
    const listener = (event) => events.push(event);
    subscribe('threadloop', listener);
    onTestFinished(() => unsubscribe('threadloop', listener));
    return events;
  }

  test("counts a subscriber's own message against the limit, beside the one announced", () => {
    const thread = start({ maxQueuedBytes: 1024 });
    const post = () => thread.post.echo('x'.repeat(700));
    let failure;
    const listener = () => {
      unsubscribe('threadloop', listener);
      failure = thrownBy(post);
    };
    subscribe('threadloop', listener);
    post();
    expect(failure).toMatchObject(withCode('ERR_QUEUE_FULL'));
    expect(failure.message).toContain('unhandled messages there have reached');
  });

  const bulky = {
    'shared memory': (n) => new Int32Array(new SharedArrayBuffer(8)).fill(n),
    'a long array': (n) => new Array(50_000).fill(n),
  };
  test.each(Object.keys(bulky))('lets a subscriber send while %s is announced', async (kind) => {
    for (const inner of [1, bulky[kind](1)]) {
      const thread = start();
      const outer = bulky[kind](2);
      let innerEcho;
      const listener = ({ type }) => {
        if (type !== 'send') return;
        unsubscribe('threadloop', listener);
        innerEcho = thread.call.echo(inner);
      };
      subscribe('threadloop', listener);
      const outerEcho = thread.call.echo(outer);
      expect(await Promise.all([outerEcho, innerEcho])).toEqual([outer, inner]);
    }
  });

  test('has a span for the run, each callout and the sleep, closed also by a throw', () => {
    const mode = 'traced';
    const failure = new Error('from the timer');
    const commands = addToMain(new CommandSource(function obey() {}), mode);
    const port = addToMain(new Port(function receive() {}), mode);
    addToMain(new Source(function perform() {}), mode).signal();
    addToMain(new Observer(function observe() {}, { activities: ['entry'] }), mode);
    RunLoop.main.enqueue(function block() {}, { modes: [mode] });
    commands.send(1);
    port.send({ id: 1 });
    function fail() {
      throw failure;
    }
    function scheduleFailure() {
      Timer.schedule(fail, { modes: [mode] });
    }
    addToMain(new Observer(scheduleFailure, { activities: ['beforeWaiting'] }), mode);

    const events = record();
    expect(() => RunLoop.main.run({ mode })).toThrow(failure);
    const spans = [
      'observer observe',
      'block block',
      'source perform',
      'command obey',
      'port receive',
      'observer scheduleFailure',
      'sleep traced',
      'timer fail',
    ];
    expect(events.map(({ type, span, name }) => (span ? `${span} ${name}` : type))).toEqual([
      'run traced',
      ...spans.flatMap((span) => [span, 'end']),
      'end',
    ]);
  });

  test('gives a message one id, from its send to its callout or its drop', async () => {
    const thread = start();
    await on(thread, ({ log }) => {
      const { subscribe } = process.getBuiltinModule('node:diagnostics_channel');
      subscribe('threadloop', (event) => event.message && log(event));
    });
    const events = record();
    thread.callSync.echo(1);
    await performOnThread(thread, 'add', { modes: ['never'], timeout: 1 }).catch(() => {});
    const [echo, add] = events.filter(({ type }) => type === 'send');
    const link = { from: Thread.current.id, to: thread.id };
    expect(echo).toMatchObject({ kind: 'perform', name: 'echo', message: link });
    expect(add).toMatchObject({ name: 'add', modes: ['never'], message: link });
    expect(add.message.number).not.toBe(echo.message.number);
    expect(events).toContainEqual({ type: 'begin', span: 'wait', name: 'echo', thread: thread.id });
    expect((await thread.call.takeLog()).slice(0, 2)).toEqual([
      { type: 'begin', span: 'perform', name: 'echo', message: echo.message },
      { type: 'drop', message: add.message },
    ]);

    await thread.terminate();
    expect(events).toContainEqual({ type: 'exit', thread: thread.id, code: 1 });
  });
});
