import { onClose, Port, performOnThread, RunLoop, remote, Thread } from 'threadloop';
import { describe, expect, test } from 'vitest';
import { isOpen, makeGate, open, PATIENCE, spinFor, until, untilOpen } from '../support/gates.js';
import {
  addToMain,
  occupy,
  on,
  start,
  startEntry,
  thrownBy,
  untilAsleep,
  withCode,
} from './harness.js';

describe('a thread with an entry', () => {
  test('ends when it returns, though Node has timers and servers open there', async () => {
    const thread = startEntry(() => {
      setInterval(() => {}, 1000);
      process.getBuiltinModule('node:net').createServer().listen(0, '127.0.0.1');
    });
    expect(await thread.join()).toEqual({ code: 0 });
    expect(thread.isAlive).toBe(false);
    expect(Thread.all).not.toContain(thread);
  });

  test('lives until its promise settles, and serves nothing unless it runs its loop', async () => {
    const [reached, proceed] = [makeGate(), makeGate()];
    const thread = startEntry(
      async ({ open, untilOpen }, reached, proceed) => {
        open(reached);
        await untilOpen(proceed);
      },
      reached,
      proceed,
    );
    const call = thread.call.echo(1).catch((error) => error);
    await untilOpen(reached);
    await expect(thread.join({ timeout: 10 })).rejects.toMatchObject(withCode('ERR_TIMEOUT'));
    open(proceed);
    expect(await call).toMatchObject(withCode('ERR_THREAD_EXITED'));
    expect(await thread.join()).toEqual({ code: 0 });
  });

  test('gives its error, or its exit code, to every joiner on any thread', async () => {
    const proceed = makeGate();
    const failing = startEntry(async ({ untilOpen }, proceed) => {
      await untilOpen(proceed);
      throw Object.assign(new RangeError('out of range'), { code: 'E_MINE' });
    }, proceed);
    const joiner = start();
    const joins = [failing.join(), on(joiner, (_kit, thread) => thread.joinSync(), failing)];
    open(proceed);
    for (const exit of [...(await Promise.all(joins)), failing.joinSync()]) {
      expect(exit).toMatchObject({ code: 1, error: { message: 'out of range', code: 'E_MINE' } });
      expect(exit.error).toBeInstanceOf(RangeError);
    }
    expect(startEntry(() => process.exit(7)).joinSync()).toEqual({ code: 7 });
  });
});

describe('join', () => {
  test('can time out or be aborted, and leaves the thread alone', async () => {
    const thread = start();
    expect(thrownBy(() => thread.joinSync({ timeout: 5 }))).toMatchObject(withCode('ERR_TIMEOUT'));
    const controller = new AbortController();
    const join = thread.join({ signal: controller.signal });
    controller.abort('enough');
    await expect(join).rejects.toBe('enough');
    await expect(thread.join({ signal: controller.signal })).rejects.toBe('enough');
    expect(await thread.call.echo('alive')).toBe('alive');
  });

  test('of the current thread is a deadlock', async () => {
    expect(thrownBy(() => Thread.current.joinSync())).toMatchObject(withCode('ERR_DEADLOCK'));
    await expect(Thread.current.join()).rejects.toMatchObject(withCode('ERR_DEADLOCK'));
  });
});

describe('close', () => {
  test('refuses new calls at once, and ends the thread after the accepted ones', async () => {
    const thread = start();
    await on(thread, () => void setInterval(() => {}, 1000));
    const release = await occupy(thread);
    const accepted = thread.call.echo('accepted');
    expect(thread.isClosing).toBe(false);
    const closed = thread.close();
    expect(thread).toMatchObject({ isClosing: true, isAlive: true });
    await expect(thread.call.echo(1)).rejects.toMatchObject(withCode('ERR_THREAD_EXITED'));
    expect(thrownBy(() => thread.post.echo(1))).toMatchObject(withCode('ERR_THREAD_EXITED'));
    release();
    expect([await accepted, await closed]).toEqual(['accepted', { code: 0 }]);
  });

  test('stops every run, now and later', async () => {
    const results = [];
    const report = addToMain(new Port(({ data }) => results.push(...data)));
    const thread = startEntry(async ({ RunLoop, Source, add }, report) => {
      const loop = RunLoop.current;
      const data = [];
      for (const mode of ['default', 'inner']) add(new Source(() => {}), mode);
      loop.enqueue(() => data.push(loop.run({ mode: 'inner' })));
      data.push(loop.run());
      data.push(loop.run(), await loop.runAsync({ mode: 'inner' }), await loop.serve());
      report.requestSync({ id: 1, data });
    }, report);
    await untilAsleep(thread.runLoop, 'inner');
    expect(await thread.close()).toEqual({ code: 0 });
    expect(results).toEqual(['stopped', 'stopped', 'stopped', 'stopped', undefined]);
  });

  test('fails a call that is held for a mode that never runs', async () => {
    const thread = start();
    const held = performOnThread(thread, 'echo', { modes: ['never'] }).catch((error) => error);
    expect(await thread.close()).toEqual({ code: 0 });
    expect(await held).toMatchObject(withCode('ERR_THREAD_EXITED'));
  });

  test('works from a sibling and from the thread itself, but not on main', async () => {
    const [first, second] = [start(), start()];
    expect(await on(first, (_kit, second) => second.close(), second)).toEqual({ code: 0 });
    const closeItself = async ({ Thread }) => {
      await Thread.current.close();
      return 'still answered';
    };
    expect(await on(first, closeItself)).toBe('still answered');
    expect(await first.join()).toEqual({ code: 0 });
    await expect(Thread.main.close()).rejects.toMatchObject(withCode('ERR_WRONG_THREAD'));
  });

  test('is what disposing does', async () => {
    const [thread, done] = [start(), makeGate()];
    const call = on(thread, ({ open }, done) => open(done), done);
    await thread[Symbol.asyncDispose]();
    expect([isOpen(done), thread.isAlive]).toEqual([true, false]);
    await call;
  });

  test('is the only end of a serving thread: a stop is none', async () => {
    const thread = start();
    await on(thread, ({ RunLoop }) => RunLoop.current.stop());
    await untilAsleep(thread.runLoop);
    thread.runLoop.stop();
    expect(await thread.call.echo(1)).toBe(1);
    expect(await thread.call.echo(2)).toBe(2);
  });

  test.each([
    ['close', (thread) => thread.close()],
    ['disposal', (thread) => thread[Symbol.asyncDispose]()],
  ])('%s resolves after the posts of a thread that ended before they were read', async (_, end) => {
    const [thread, lines] = [start(), []];
    // So slow that they take many turns of the event loop.
    const log = remote((line) => {
      spinFor(2);
      lines.push(line);
    });
    const postAtClose = ({ onClose }, log) =>
      void onClose(() => {
        for (let n = 0; n < 100; n++) log.post(n);
      });
    await on(thread, postAtClose, log);
    const ending = end(thread);
    thread.joinSync();
    await ending;
    expect(lines).toHaveLength(100);
  });

  test('does not wait for a message to a mode that is not running here', async () => {
    const [thread, lines] = [start(), []];
    const log = remote((line) => void lines.push(line), { modes: ['later'] });
    await on(thread, (_, log) => log.post('held'), log);
    const startedAt = performance.now();
    await thread.close();
    // A close that did wait would give up after twice this long.
    expect(performance.now() - startedAt).toBeLessThan(10_000);
    expect(lines).toEqual([]);
    RunLoop.current.run({ mode: 'later', timeout: 0 });
    expect(lines).toEqual(['held']);
  });
});

describe('close with a timeout', () => {
  test('gives the exit if that comes in time', async () => {
    expect(await start().close({ timeout: PATIENCE })).toEqual({ code: 0 });
  });

  test('has terminated the thread when it rejects for the spawner', async () => {
    const thread = start({ name: 'slow' });
    await occupy(thread);
    await expect(thread.close({ timeout: 5 })).rejects.toMatchObject({
      ...withCode('ERR_TIMEOUT'),
      message: expect.stringMatching(/close thread "slow".* 5 ms.*terminated/),
    });
    expect([thread.isAlive, await thread.join()]).toEqual([false, { code: 1 }]);
  });

  test('leaves the thread closing when it rejects for any other', async () => {
    const thread = start();
    const release = await occupy(thread);
    const closed = on(start(), (_kit, thread) => thread.close({ timeout: 5 }), thread);
    await expect(closed).rejects.toMatchObject(withCode('ERR_TIMEOUT'));
    release();
    expect(await thread.join()).toEqual({ code: 0 });
  });
});

describe('onClose', () => {
  test('runs after the accepted work, the last first, each awaited, unless cancelled', async () => {
    const steps = [];
    const port = addToMain(new Port(({ data }) => void steps.push(data)));
    const thread = start();
    const register = ({ onClose }, port) => {
      const note = (data) => port.request({ id: 1, data });
      const twice = () => note('twice');
      onClose(twice);
      onClose(() => note('second').then(() => note('second, later')));
      onClose(twice)();
      onClose(() => note('third'));
    };
    await on(thread, register, port);
    on(thread, (_kit, port) => port.request({ id: 1, data: 'work' }), port);
    expect(await thread.close()).toEqual({ code: 0 });
    expect(steps).toEqual(['work', 'third', 'second', 'second, later', 'twice']);
  });

  test('runs when an entry returns, and the thread refuses calls meanwhile', async () => {
    const [entered, proceed] = [makeGate(), makeGate()];
    const thread = startEntry(
      ({ onClose, open, untilOpen }, entered, proceed) =>
        onClose(() => {
          open(entered);
          return untilOpen(proceed);
        }),
      entered,
      proceed,
    );
    await untilOpen(entered);
    expect(thrownBy(() => thread.post.echo(1))).toMatchObject(withCode('ERR_THREAD_EXITED'));
    expect(thread.isAlive).toBe(true);
    open(proceed);
    expect(await thread.join()).toEqual({ code: 0 });
  });

  test('runs when a thread closes whose entry waits for nothing that could happen', async () => {
    const cleaned = makeGate();
    const thread = startEntry(({ onClose, open }, cleaned) => {
      onClose(() => open(cleaned));
      return new Promise(() => {});
    }, cleaned);
    expect([await thread.close(), isOpen(cleaned)]).toEqual([{ code: 0 }, true]);
  });

  test('that throws gives the exit its error, and does not stop the others', async () => {
    const [thread, cleaned] = [start(), makeGate()];
    const register = ({ onClose, open }, cleaned) => {
      onClose(() => open(cleaned));
      onClose(() => Promise.reject(new RangeError('disk full')));
    };
    await on(thread, register, cleaned);
    expect(await thread.close()).toMatchObject({ code: 1, error: { message: 'disk full' } });
    expect(isOpen(cleaned)).toBe(true);
  });

  test('takes a function, on a spawned thread', () => {
    expect(() => onClose('soon')).toThrow(/cleanUp must be a function/);
    expect(thrownBy(() => onClose(() => {}))).toMatchObject(withCode('ERR_WRONG_THREAD'));
  });
});

describe('terminate', () => {
  test('ends a busy thread, and is only for its spawner', async () => {
    const spinning = makeGate();
    const thread = startEntry(({ open, spinFor }, spinning) => {
      open(spinning);
      spinFor(Infinity);
    }, spinning);
    const fromSibling = on(start(), (_kit, thread) => thread.terminate(), thread);
    await expect(fromSibling).rejects.toMatchObject(withCode('ERR_WRONG_THREAD'));
    await untilOpen(spinning);
    expect(await thread.terminate()).toEqual({ code: 1 });
    expect(thread.isAlive).toBe(false);
  });
});

describe('onExit', () => {
  test('calls back once, with the exit, and at once if the thread has ended', async () => {
    const thread = start();
    const exits = [];
    thread.onExit((exit) => exits.push(exit));
    await on(thread, () => process.exit(3)).catch(() => {});
    await until(() => exits.length > 0);
    thread.onExit((exit) => exits.push(exit));
    expect(exits).toEqual([{ code: 3 }, { code: 3 }]);
  });

  test('calls back under a blocking run', async () => {
    const [watcher, watched] = [start(), start()];
    const result = on(
      watcher,
      ({ RunLoop, Source, add }, watched) => {
        add(new Source(() => {}), 'watching');
        watched.onExit(() => RunLoop.current.stop());
        return RunLoop.current.run({ mode: 'watching' });
      },
      watched,
    );
    await untilAsleep(watcher.runLoop, 'watching');
    await watched.terminate();
    expect(await result).toBe('stopped');
  });
});
