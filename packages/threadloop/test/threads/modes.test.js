import { expose, Mode, Port, performOnThread, RunLoop, Thread, Timer } from 'threadloop';
import { describe, expect, test } from 'vitest';
import { until } from '../support/gates.js';
import { addToMain, on, shared, start, thrownBy, untilAsleep, withCode } from './harness.js';

const logIn = (thread, modes, line) => performOnThread(thread, 'log', { args: [line], modes });

describe('a perform', () => {
  test('is held until one of its modes runs, and then keeps its order', async () => {
    const thread = start();
    const held = [
      logIn(thread, ['a'], 'a 1'),
      logIn(thread, ['b'], 'b'),
      logIn(thread, ['b', 'a'], 'a or b'),
      logIn(thread, ['a'], 'a 2'),
    ];
    await logIn(thread, undefined, 'common');
    expect(await thread.call.takeLog()).toEqual(['common']);
    const runOnce = ({ RunLoop, takeLog }, mode) => [RunLoop.current.run({ mode }), takeLog()];
    expect(await on(thread, runOnce, 'a')).toEqual(['finished', ['a 1', 'a or b', 'a 2']]);
    expect(await on(thread, runOnce, 'b')).toEqual(['finished', ['b']]);
    await Promise.all(held);
  });

  test.for(['run', 'runAsync'])('is by default for the common modes (%s)', async (driver) => {
    const thread = start();
    const modal = on(
      thread,
      ({ RunLoop, Source, add }, driver) => {
        add(new Source(() => {}), 'modal');
        return RunLoop.current[driver]({ mode: 'modal' });
      },
      driver,
    );
    await untilAsleep(thread.runLoop, 'modal');
    const defaultOnly = logIn(thread, [Mode.default], 'default');
    const common = logIn(thread, undefined, 'common');
    await logIn(thread, ['modal'], 'modal');
    thread.runLoop.addCommonMode('modal');
    await common;
    expect(thread.callSync.takeLog()).toEqual(['modal', 'common']);
    thread.runLoop.stop();
    expect(await modal).toBe('stopped');
    await defaultOnly;
  });

  test('is not held up by a message or a command that the running mode cannot handle', async () => {
    const thread = start();
    const [port, unfired] = await on(thread, ({ CommandSource, Port, add, log }) => [
      add(new Port(log), 'other'),
      add(new CommandSource(log)),
    ]);
    port.send({ id: 1 });
    unfired.addCommand('unfired');
    expect(await thread.call.takeLog()).toEqual([]);
  });
});

describe('replyMode', () => {
  const replyMode = Mode.connectionReply;
  const ask = (thread, body, options, ...args) =>
    performOnThread(thread, 'withKit', {
      args: [String(body), ...args],
      waitUntilDone: true,
      replyMode,
      ...options,
    });

  test('lets the callee call back, and holds all else', async () => {
    const order = [];
    expose({ note: (line) => order.push(`${line} in ${RunLoop.current.currentMode}`) });
    Timer.schedule(() => order.push('timer'));
    const result = ask(shared(), ({ Mode, Thread, performOnMainThread }) => {
      Thread.main.post.note('post');
      const modes = [Mode.connectionReply];
      return performOnMainThread('note', { args: ['callback'], modes, waitUntilDone: true });
    });
    expect([result, order]).toEqual([1, ['callback in connectionReply']]);
    await until(() => order.length === 3);
    expect(order.slice(1).sort()).toEqual(['post in default', 'timer']);
  });

  test('lets two threads call each other to any depth', async () => {
    const [first, second] = [start(), start()];
    const install = ({ currentCall, expose, performOnThread }) => {
      const countDown = (n, other = currentCall().caller) => {
        const options = { args: [n - 1], waitUntilDone: true, replyMode: 'default' };
        return n === 0 ? [] : [n, ...performOnThread(other, 'countDown', options)];
      };
      expose({ countDown });
    };
    await Promise.all([on(first, install), on(second, install)]);
    expect(await first.call.countDown(6, second)).toEqual([6, 5, 4, 3, 2, 1]);
  });

  test('serves ports in that mode during a request, also to a port of this thread', async () => {
    const local = addToMain(new Port(({ data }) => data + 1), replyMode);
    const remote = await on(shared(), ({ Port, add }) =>
      add(new Port(({ data, replyTo }) => replyTo.requestSync({ id: 2, data }) * 10)),
    );
    expect(remote.requestSync({ id: 1, data: 1, replyTo: local }, { replyMode })).toBe(20);
    expect(local.requestSync({ id: 1, data: 5 }, { replyMode })).toBe(6);
    expect(thrownBy(() => local.requestSync({ id: 1 }))).toMatchObject(withCode('ERR_DEADLOCK'));
  });

  test('ends with the timeout, an abort from a callout, or the end of the callee', () => {
    const never = () => new Promise(() => {});
    const thread = start();
    expect(thrownBy(() => ask(thread, never, { timeout: 10 }))).toMatchObject(
      withCode('ERR_TIMEOUT'),
    );
    const controller = new AbortController();
    Timer.schedule(() => controller.abort('enough'), { modes: [replyMode] });
    expect(thrownBy(() => ask(thread, never, { signal: controller.signal }))).toBe('enough');
    expect(thrownBy(() => ask(thread, () => process.exit()))).toMatchObject(
      withCode('ERR_THREAD_EXITED'),
    );
    expect(RunLoop.current.isBlocking).toBe(false);
  });

  test('outlasts a stop', () => {
    const stopThenAnswer = ({ Mode, RunLoop, performOnMainThread }) => {
      RunLoop.main.stop();
      const options = { modes: [Mode.connectionReply], waitUntilDone: true };
      return performOnMainThread(() => 1, options) + performOnMainThread(() => 2, options);
    };
    expect(ask(shared(), stopThenAnswer)).toBe(3);
  });

  test('is needed: without it nothing of the loop runs during the wait', async () => {
    const thread = start();
    const order = [];
    expose({ note: (line) => order.push(line) });
    Timer.schedule(() => order.push('timer'));
    thread.callSync.withKit(
      String((_kit, main) => main.post.note('post')),
      Thread.main,
    );
    expect(order).toEqual([]);
    await until(() => order.length === 2);
  });
});
