import {
  CommandSource,
  currentCall,
  expose,
  inspectThreads,
  Port,
  performOnMainThread,
  performOnThread,
  RunLoop,
  Thread,
} from 'threadloop';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { blockUntilOpen, makeGate, open, until, untilOpen } from '../support/gates.js';
import { asReported } from '../support/uncaught.js';
import { addToMain, occupy, on, start, startEntry, thrownBy, withCode } from './harness.js';

describe('selectors', () => {
  test('are called awaited, blocking or with no reply, directly or by name', async () => {
    const thread = start();
    expect(thread.post.log('posted')).toBeUndefined();
    expect(await thread.call.takeLog()).toEqual(['posted']);
    expect(thread.callSync.add(1, 2)).toBe(3);
    expect(await performOnThread(thread, 'add', { args: [2, 3] })).toBe(5);
    expect(performOnThread(thread, 'add', { args: [3, 4], waitUntilDone: true })).toBe(7);
    expect(performOnThread(thread, 'takeLog', true)).toEqual([]);
    await expect(performOnThread(thread, 'takeLog', false)).resolves.toEqual([]);
    expect(
      thread.callSync.withKit(
        String(async (_kit, ...args) => args),
        1,
        undefined,
      ),
    ).toEqual([1, undefined]);
  });

  test('are added and replaced by expose, and keep their `this`', async () => {
    const thread = start();
    expect(await thread.call.add(5, 3)).toBe(8);
    await expect(thread.call.next()).rejects.toMatchObject(withCode('ERR_UNKNOWN_SELECTOR'));
    await on(thread, ({ expose }) =>
      expose({
        count: 10,
        add: (a, b) => a - b,
        next() {
          return ++this.count;
        },
      }),
    );
    const { call } = thread;
    expect([await call.add(5, 3), await call.next(), await call.echo(1)]).toEqual([2, 11, 1]);
  });

  test('that throw after a post do so uncaught, on their own thread', async () => {
    const thread = start();
    await on(thread, ({ log }) => void process.on('uncaughtException', (e) => log(e.message)));
    for (const fail of [() => JSON.parse('{'), async () => JSON.parse('[')]) {
      thread.post.withKit(String(fail));
    }
    const expected = await asReported([
      expect.stringContaining('JSON'),
      expect.stringContaining('JSON'),
    ]);
    const caught = [];
    await until(async () => caught.push(...(await thread.call.takeLog())) >= expected.length);
    expect(caught).toEqual(expected);
  });

  test('may answer with a thenable under a blocking run', async () => {
    const thread = startEntry(({ RunLoop, Source, add, expose, state }) => {
      expose({
        // biome-ignore lint/suspicious/noThenProperty: the thenable is under test
        later: () => ({ then: (resolve) => Object.assign(state, { resolve }) }),
        answer: (value) => state.resolve([value, RunLoop.current.isBlocking]),
      });
      add(new Source(() => {}));
      RunLoop.current.run();
    });
    const later = thread.call.later();
    thread.post.answer(42);
    expect(await later).toEqual([42, true]);
  });
});

describe('the main thread', () => {
  test('runs its loop by itself, without blocking', async () => {
    expose({ describeLoop: () => [RunLoop.current.currentMode, RunLoop.current.isBlocking] });
    const answers = await on(start(), async ({ Thread, performOnMainThread }) => [
      Thread.main.callSync.describeLoop(),
      await performOnMainThread('describeLoop'),
      performOnMainThread(() => process.getBuiltinModule('node:worker_threads').threadId, true),
    ]);
    expect(answers).toEqual([['default', false], ['default', false], Thread.main.id]);
  });

  test('goes on running it after a stop', async () => {
    RunLoop.main.stop();
    await new Promise((resolve) => RunLoop.main.enqueue(resolve));
    await new Promise((resolve) => RunLoop.main.performAfter(1, resolve));
    expect(RunLoop.main.currentMode).toBe('default');
  });

  test('is called at once by a perform of its own that waits, and otherwise later', async () => {
    const order = [];
    const argument = { notCloneable() {} };
    expose({ note: (line) => order.push(line) });
    const later = performOnMainThread('note', { args: ['queued'] });
    const result = performOnMainThread((given) => [given, order.push('at once'), currentCall()], {
      args: [argument],
      waitUntilDone: true,
      modes: ['not running'],
    });
    Thread.current.callSync.note('callSync');
    await later;
    expect(result[0]).toBe(argument);
    expect(result[2].caller).toBe(Thread.current);
    expect(order).toEqual(['at once', 'callSync', 'queued']);
  });
});

describe('any two threads talk directly', () => {
  test('so two workers call each other, blocking, while main sits in Atomics.wait', () => {
    const [go, done] = [makeGate(), makeGate()];
    const sums = new Int32Array(new SharedArrayBuffer(8));
    const [first, second] = [start(), start()];
    const callOther = ({ blockUntilOpen, open }, other, { go, done, sums }, index, next) => {
      blockUntilOpen(go);
      for (let i = 1; i <= 100; i++) sums[index] = other.callSync.add(sums[index], i);
      if (next) other.post.withKit(...next);
      open(done);
    };
    const shared = { go, done, sums };
    const secondTurn = [String(callOther), first, shared, 1];
    first.post.withKit(String(callOther), second, shared, 0, secondTurn);
    open(go);
    blockUntilOpen(done, 2);
    expect([...sums]).toEqual([5050, 5050]);
  });

  test('also cousins, while both of their spawners and main are blocked', async () => {
    const parents = [start(), start()];
    const [one, other] = await Promise.all(
      parents.map((parent) => on(parent, ({ spawn, helperUrl }) => spawn(helperUrl))),
    );
    await Promise.all(parents.map(occupy));
    const exchange = (_kit, other) => other.callSync.echo([new Date(5), /a/g, 'x'.repeat(300_000)]);
    expect(one.callSync.withKit(String(exchange), other)).toEqual([
      new Date(5),
      /a/g,
      'x'.repeat(300_000),
    ]);
  });

  test("and a message is the receiver's though its sender has ended", async () => {
    const receiver = start();
    const release = await occupy(receiver);
    const sender = startEntry((_kit, receiver) => {
      for (const value of ['small', 'x'.repeat(2_000_000), /leaf/]) receiver.post.log(value);
    }, receiver);
    await sender.join();
    release();
    const received = [];
    await until(async () => received.push(...(await receiver.call.takeLog())) === 3);
    expect(received).toEqual(['small', 'x'.repeat(2_000_000), /leaf/]);
  });
});

test('a sender notifies a receiver that sleeps, and none that is awake', async () => {
  const thread = startEntry(({ RunLoop, Source, add }) => {
    add(new Source(() => {}));
    RunLoop.current.run();
  });
  await until(() => inspectThreads().find((each) => each.thread === thread).state === 'sleeping');
  const notify = vi.spyOn(Atomics, 'notify');
  onTestFinished(() => notify.mockRestore());
  await occupy(thread);
  expect(notify).toHaveBeenCalled();
  notify.mockClear();
  for (let i = 0; i < 100; i++) thread.post.echo(i);
  expect(notify).not.toHaveBeenCalled();
});

describe('order', () => {
  test("a perform keeps its place among its sender's port messages and commands", async () => {
    const thread = start();
    const { port, commands } = await on(thread, ({ CommandSource, Port, add, log }) => ({
      port: add(new Port(({ id }) => log(id))),
      commands: add(new CommandSource(log)),
    }));
    const release = await occupy(thread);
    const sends = {
      m: (id) => port.send({ id }),
      c: (id) => commands.send(id),
      p: (id) => thread.post.log(id),
    };
    const kinds = [...'mmpcpmpccppmmmpc'];
    for (const [id, kind] of kinds.entries()) sends[kind](id);
    const log = thread.call.takeLog();
    release();
    expect(await log).toEqual([...kinds.keys()]);
  });

  test('an awaited reply comes after all that its sender sent before it', async () => {
    const heard = [];
    const hear = (line) => void heard.push(line);
    expose({ hear });
    const port = addToMain(new Port(({ data }) => hear(data)));
    const commands = addToMain(new CommandSource(hear));
    const report = ({ Thread }, port, commands) => {
      for (const data of ['message 1', 'message 2']) port.send({ id: 1, data });
      Thread.main.post.hear('post');
      commands.send('command');
      return 'reply';
    };
    hear(await on(start(), report, port, commands));
    expect(heard).toEqual(['message 1', 'message 2', 'post', 'command', 'reply']);
  });
});

describe('drained', () => {
  test('resolves once all that was sent before it has been taken up', async () => {
    const thread = start();
    await thread.drained();
    const release = await occupy(thread);
    const count = makeGate();
    await on(start(), (_kit, thread) => thread.drained(), thread);
    for (let i = 0; i < 3; i++)
      thread.post.withKit(
        String(({ open }, gate) => open(gate)),
        count,
      );
    let isDrained = false;
    const drained = thread.drained().then(() => {
      isDrained = true;
    });
    await on(start(), () => 'time passes');
    expect(isDrained).toBe(false);
    release();
    await drained;
    await untilOpen(count, 3);
    expect(inspectThreads().find((status) => status.thread === thread).queued).toBe(0);
  });

  test('fails if the thread ends first', async () => {
    const thread = start();
    await occupy(thread);
    thread.post.log('never');
    const drained = thread.drained().catch((error) => error);
    await thread.terminate();
    expect(await drained).toMatchObject(withCode('ERR_THREAD_EXITED'));
  });
});

test('maxQueuedBytes limits each sender by itself, until the thread catches up', async () => {
  const thread = start({ maxQueuedBytes: 100_000 });
  const release = await occupy(thread);
  let accepted = 0;
  const error = thrownBy(() => {
    for (; accepted < 100; accepted++) thread.post.echo(new Uint8Array(10_000));
  });
  expect(error).toMatchObject(withCode('ERR_QUEUE_FULL'));
  expect(accepted).toBeGreaterThanOrEqual(8);
  expect(accepted).toBeLessThanOrEqual(10);
  await on(start(), (_kit, thread) => thread.post.echo(new Uint8Array(50_000)), thread);
  release();
  await thread.drained();
  expect(await thread.call.echo(new Uint8Array(50_000))).toHaveLength(50_000);
});

describe('currentCall', () => {
  test('tells the caller, the deadline and whether a reply is wanted', async () => {
    const thread = start();
    const { port, commands } = await on(thread, ({ CommandSource, Port, add, log, ...kit }) => {
      const note = () => {
        const { caller, aborted, expectsReply, deadline } = kit.currentCall();
        log([caller.name, aborted, expectsReply, deadline]);
      };
      kit.expose({ note });
      return { port: add(new Port(note)), commands: add(new CommandSource(note)) };
    });
    commands.send(1);
    thread.post.note();
    port.send({ id: 1 });
    await port.request({ id: 1 });
    await on(start({ name: 'sibling' }), (_kit, thread) => thread.callSync.note(), thread);
    expect(await thread.call.takeLog()).toEqual([
      ...Array(3).fill(['main', false, false, Infinity]),
      ['main', false, true, Infinity],
      ['sibling', false, true, Infinity],
    ]);

    const before = performance.now();
    await performOnThread(thread, 'note', { timeout: 1e6 });
    const [[, , , deadline]] = await thread.call.takeLog();
    expect(deadline).toBeGreaterThanOrEqual(before + 1e6);
    expect(deadline).toBeLessThanOrEqual(performance.now() + 1e6);
  });

  test('is undefined outside a call, and is restored after a nested run', async () => {
    expect(currentCall()).toBeUndefined();
    const seen = await on(
      start({ name: 'callee' }),
      async ({ RunLoop, Thread, currentCall, ...kit }) => {
        const callers = {};
        const note = (place) => Object.assign(callers, { [place]: currentCall()?.caller.name });
        kit.expose({ note });
        kit.Timer.schedule(() => note('in a nested timer'), { modes: ['nested'] });
        kit.performOnThread(Thread.current, 'note', { args: ['nested'], modes: ['nested'] });
        RunLoop.current.run({ mode: 'nested' });
        note('after the run');
        await new Promise((resolve) => setTimeout(resolve));
        return note('after an await');
      },
    );
    expect(seen).toStrictEqual({
      nested: 'callee',
      'in a nested timer': undefined,
      'after the run': 'main',
      'after an await': undefined,
    });
  });
});
