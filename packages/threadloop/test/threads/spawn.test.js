import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { threadId } from 'node:worker_threads';
import { inspectThreads, performOnThread, RunLoop, spawn, Thread } from 'threadloop';
import { describe, expect, onTestFinished, test } from 'vitest';
import { makeGate, open, until, untilOpen } from '../support/gates.js';
import { fixture, occupy, on, start, startEntry, thrownBy, withCode } from './harness.js';

const statusOf = (thread) => inspectThreads().find((status) => status.thread === thread);

describe('spawn', () => {
  const path = fileURLToPath(fixture('helper.js'));

  test.for([
    ['a file URL as a string', fixture('helper.js').href],
    ['an absolute path', path],
    ['a path from the working directory', relative(process.cwd(), path)],
    ['a data URL', 'data:text/javascript,export const add = (a, b) => a + b'],
    ['a CommonJS module', fixture('common.cjs')],
  ])('takes %s', async ([, module]) => {
    expect(await start({}, module).call.add(1, 2)).toBe(3);
  });

  test('needs no module, for a thread that only runs functions', async () => {
    const thread = spawn();
    onTestFinished(() => thread.terminate());
    expect(await performOnThread(thread, (a) => a * 2, { args: [21] })).toBe(42);
  });

  test('passes on name, env, argv, execArgv and data', async () => {
    const thread = start({
      name: 'naïve worker',
      env: { FLAVOUR: 'plum' },
      argv: ['one', 2],
      execArgv: ['--no-deprecation'],
      data: { sizes: new Map([['small', 1n]]) },
    });
    expect(thread.name).toBe('naïve worker');
    const seen = await on(thread, ({ Thread: { current } }) => ({
      name: current.name,
      env: { ...process.env },
      argv: process.argv.slice(2),
      execArgv: process.execArgv,
      data: current.data,
      isDataKept: Object.is(current.data, current.data),
    }));
    expect(seen).toEqual({
      name: 'naïve worker',
      env: { FLAVOUR: 'plum' },
      argv: ['one', '2'],
      execArgv: ['--no-deprecation'],
      data: { sizes: new Map([['small', 1n]]) },
      isDataKept: true,
    });
    expect(Thread.current.data).toBeUndefined();
  });

  test('sets the stack size through resourceLimits', async () => {
    const depthWith = (stackSizeMb) =>
      on(start({ resourceLimits: { stackSizeMb } }), () => {
        const descend = (depth) => {
          try {
            return descend(depth + 1);
          } catch {
            return depth;
          }
        };
        return descend(0);
      });
    const [small, large] = await Promise.all([depthWith(1), depthWith(16)]);
    expect(large).toBeGreaterThan(4 * small);
  });

  test('leaves no thread behind when it fails', () => {
    const before = Thread.all;
    expect(thrownBy(() => start({ data: { f() {} } }))).toMatchObject(
      withCode('ERR_NOT_CLONEABLE'),
    );
    expect(() => start({ execArgv: ['--no-such-flag'] })).toThrow(/no-such-flag/);
    expect(Thread.all).toEqual(before);
  });
});

describe('the registry', () => {
  test('has the first thread as main, with one loop', () => {
    expect(Thread.current).toBe(Thread.main);
    expect(Thread.main).toMatchObject({ id: threadId, name: 'main', isAlive: true });
    expect(RunLoop.current).toBe(RunLoop.main);
    expect(RunLoop.main).toBe(Thread.main.runLoop);
    expect(RunLoop.main.thread).toBe(Thread.main);
  });

  test('looks the same from every thread, down the generations', async () => {
    const parent = start({ name: 'parent' });
    const child = await on(parent, ({ spawn, helperUrl }) => spawn(helperUrl, { name: 'child' }));
    expect(Thread.all.map(({ name }) => name)).toEqual(['main', 'parent', 'child']);

    const view = await on(child, async ({ RunLoop, Thread }) => [
      process.getBuiltinModule('node:worker_threads').threadId,
      ...[Thread.current, Thread.main, RunLoop.current, RunLoop.main, ...Thread.all],
    ]);
    const expected = [child.id, child, Thread.main, child.runLoop, RunLoop.main];
    [...expected, Thread.main, parent, child].forEach((each, i) => {
      expect(view[i]).toBe(each);
    });
    await child.close();
    expect(await on(parent, ({ Thread }) => Thread.all.length)).toBe(2);
  });

  test('never lets the handle of an ended thread reach the next one', async () => {
    const old = start({ name: 'old' });
    const { id, runLoop } = old;
    const port = await on(old, ({ Port, add }) => add(new Port(() => 'old')));
    await old.terminate();

    const next = start();
    const nextPort = await on(next, ({ Port, add }) => add(new Port(() => 'next')));
    const modal = on(next, ({ RunLoop, Source, add }) => {
      add(new Source(() => {}), 'modal');
      return RunLoop.current.run({ mode: 'modal', returnAfterSourceHandled: true });
    });
    await until(() => next.runLoop.currentMode === 'modal');
    runLoop.stop();
    runLoop.wakeUp();
    port.invalidate();
    await old.close();
    await old.terminate();
    await expect(old.call.echo(1)).rejects.toMatchObject(withCode('ERR_THREAD_EXITED'));
    expect(old).toMatchObject({ id, name: 'old', isAlive: false });
    expect(runLoop).toMatchObject({ currentMode: undefined, isWaiting: false });

    await performOnThread(next, 'echo', { modes: ['modal'] });
    expect(await modal).toBe('handledSource');
    expect(next.isClosing).toBe(false);
    expect(await nextPort.request({ id: 1 })).toBe('next');
  });

  test('prints handles by their class and state', () => {
    const thread = start({ name: 'printed' });
    expect(inspect(thread)).toMatch(/^Thread {.*name: 'printed'.*isAlive: true/s);
    expect(inspect(thread.runLoop)).toMatch(/^RunLoop {.*printed/s);
  });
});

describe('a loop is made on first use', () => {
  test('so a thread that never touches its loop has none', async () => {
    const [reached, proceed] = [makeGate(), makeGate()];
    const callee = start();
    const thread = startEntry(
      async ({ RunLoop, Thread, blockUntilOpen, open }, callee, reached, proceed) => {
        callee.callSync.echo([Thread.current, Thread.all, RunLoop.main]);
        await callee.call.echo('replies need no loop');
        open(reached);
        blockUntilOpen(proceed);
        RunLoop.current.wakeUp();
        open(reached);
        blockUntilOpen(proceed, 2);
      },
      callee,
      reached,
      proceed,
    );
    thread.runLoop.wakeUp();
    thread.runLoop.stop();
    await untilOpen(reached);
    expect(statusOf(thread)).toMatchObject({ hasLoop: false, state: 'outside', mode: undefined });
    open(proceed);
    await untilOpen(reached, 2);
    expect(statusOf(thread).hasLoop).toBe(true);
  });
});

describe('inspectThreads', () => {
  test('shows who runs, sleeps and is blocked, and how much is queued', async () => {
    const [busy, caller, idle] = [start(), start(), start()];
    const release = await occupy(busy);
    const call = on(caller, (_kit, busy) => busy.callSync.echo('answer'), busy);
    busy.post.log('one');
    busy.post.log('two');
    await until(() => statusOf(caller).state === 'blocked' && statusOf(idle).state === 'sleeping');

    expect(inspectThreads().map(({ thread }) => thread.id)).toEqual(Thread.all.map(({ id }) => id));
    expect(statusOf(busy)).toMatchObject({ state: 'running', mode: 'default', queued: 3 });
    expect(statusOf(caller).waitsFor).toBe(busy);
    expect(statusOf(idle)).toMatchObject({ hasLoop: true, queued: 0, waitsFor: undefined });
    release();
    expect(await call).toBe('answer');
    await until(() => statusOf(busy).queued === 0 && statusOf(caller).waitsFor === undefined);
  });

  test.each([undefined, 'empty'])(
    'shows a thread as blocked for all of its wait, however often it wakes (replyMode %s)',
    async (replyMode) => {
      const [busy, caller] = [start(), start()];
      const release = await occupy(busy);
      const wait = ({ performOnThread }, busy, replyMode) =>
        performOnThread(busy, 'echo', { args: ['answer'], waitUntilDone: true, replyMode });
      const call = on(caller, wait, busy, replyMode);
      await until(() => statusOf(caller).waitsFor === busy);

      const states = new Set();
      for (let n = 0; n < 2000; n++) {
        caller.post.echo(n);
        states.add(statusOf(caller).state);
      }
      release();
      expect(await call).toBe('answer');
      expect([...states]).toEqual(['blocked']);
      expect(statusOf(caller).waitsFor).toBeUndefined();
    },
  );
});
