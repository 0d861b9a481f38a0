// What is special to runs that share their thread with Node's event loop.
import { describe } from 'vitest';
import { asyncScenario, blockingScenario } from './scenario.js';

asyncScenario(
  "runAsync lets Node's timers and promises go on, and they do not wake it",
  async ({ Timer, clock, logTime, observe, run, timer }) => {
    observe(['afterWaiting']);
    Timer.schedule(() => Promise.resolve('promise').then(logTime), { delay: 100 });
    clock.setTimeout(200, () => logTime('node'));
    timer('timer', { delay: 300 });
    await run();
  },
  ['afterWaiting', 'promise at 100', 'node at 200', 'afterWaiting', 'timer at 300', 'finished'],
);

blockingScenario(
  'run holds them up',
  async ({ clock, logTime, run, timer }) => {
    const node = new Promise((resolve) => clock.setTimeout(100, resolve));
    Promise.resolve('promise').then(logTime);
    timer('timer', { delay: 300 });
    await run();
    await clock.until(node);
    logTime('node');
  },
  ['timer at 300', 'promise at 300', 'finished', 'node at 300'],
);

asyncScenario(
  "a loop that never sleeps still gives Node's event loop a turn every 2 ms",
  async ({ Source, add, clock, log, run }) => {
    const source = add(
      new Source(() => {
        clock.work(0.1);
        source.signal();
      }),
    );
    source.signal();
    const turns = [];
    const noteTurn = () => {
      turns.push(clock.now);
      clock.setTimeout(0.01, noteTurn);
    };
    noteTurn();
    await run({ timeout: 50 });
    log(turns.filter((time, index) => (turns[index + 1] ?? 50) - time > 2));
  },
  ['timedOut', []],
);

describe("the thread's other code wakes a sleeping run", () => {
  asyncScenario(
    'by adding, enqueuing, moving a timer or asking for a later perform',
    async ({ Source, clock, log, logTime, loop, run, timer }) => {
      const source = new Source(() => logTime('source'));
      const moved = timer('moved', { delay: 9000 });
      source.signal();
      clock.setTimeout(100, () => loop.add(source));
      clock.setTimeout(200, () => loop.enqueue(() => logTime('block')));
      clock.setTimeout(300, () => Object.assign(moved, { nextFireTime: 400 }));
      clock.setTimeout(500, () => timer('added', { delay: 100 }));
      clock.setTimeout(700, () => loop.performAfter(100, logTime, { argument: 'perform' }));
      await run({ timeout: 1000 });
      log(moved.isValid);
    },
    [
      'source at 100',
      'block at 200',
      'moved at 400',
      'added at 600',
      'perform at 800',
      'timedOut',
      false,
    ],
  );

  asyncScenario(
    'by removing, invalidating or cancelling what kept its mode open',
    async ({ clock, keepOpen, logTime, loop, run }) => {
      const runUntil = async (change) => {
        clock.setTimeout(100, change);
        await run();
        logTime('ended');
      };
      const removed = keepOpen();
      await runUntil(() => loop.remove(removed));
      const invalidated = keepOpen();
      await runUntil(() => invalidated.invalidate());
      loop.performAfter(9000, () => {});
      await runUntil(() => loop.cancelPerforms({}));
    },
    ['finished', 'ended at 100', 'finished', 'ended at 200', 'finished', 'ended at 300'],
  );

  asyncScenario(
    'by making its mode common',
    async ({ clock, keepOpen, logTime, loop, run }) => {
      keepOpen('m');
      loop.enqueue(() => logTime('block'), { modes: ['common'] });
      clock.setTimeout(100, () => loop.addCommonMode('m'));
      await run({ mode: 'm', timeout: 500 });
    },
    ['block at 100', 'timedOut'],
  );

  asyncScenario(
    'by wakeUp and stop, but not by a signal alone',
    async ({ Source, add, clock, logTime, loop, run }) => {
      const source = add(new Source(() => logTime('source')));
      clock.setTimeout(100, () => source.signal());
      clock.setTimeout(200, () => loop.wakeUp());
      clock.setTimeout(300, () => loop.stop());
      await run();
      logTime('ended');
    },
    ['source at 200', 'stopped', 'ended at 300'],
  );
});

describe('an abort', () => {
  asyncScenario(
    'stops the run, and not the next one',
    async ({ clock, keepOpen, logTime, observe, run }) => {
      const [first, second] = [new AbortController(), new AbortController()];
      keepOpen();
      observe(['exit']);
      clock.setTimeout(100, () => first.abort());
      await run({ signal: first.signal });
      logTime('ended');
      await run({ signal: second.signal, timeout: 100 });
      clock.setTimeout(100, () => second.abort());
      await run({ timeout: 200 });
    },
    ['exit', 'stopped', 'ended at 100', 'exit', 'timedOut', 'exit', 'timedOut'],
  );

  asyncScenario(
    'beforehand runs nothing',
    async ({ log, loop, run }) => {
      loop.enqueue(() => log('block'));
      await run({ signal: AbortSignal.abort() });
    },
    ['stopped'],
  );

  asyncScenario(
    'belongs to its own run, also when that is not the innermost',
    async ({ clock, keepOpen, logTime, loop, run }) => {
      const outer = new AbortController();
      keepOpen();
      keepOpen('inner');
      clock.setTimeout(100, () => loop.runAsync({ mode: 'inner', timeout: 300 }).then(logTime));
      clock.setTimeout(200, () => outer.abort());
      await run({ signal: outer.signal });
    },
    ['timedOut at 400', 'stopped'],
  );
});

describe('nesting', () => {
  asyncScenario(
    'a runAsync from a callout holds the outer mode until it ends',
    async ({ Timer, keepOpen, logTime, loop, run, timer }) => {
      keepOpen('modal');
      const present = () => loop.runAsync({ mode: 'modal', timeout: 300 }).then(logTime);
      Timer.schedule(present, { delay: 100 });
      timer('held', { delay: 200 });
      timer('modal', { delay: 300, modes: ['modal'] });
      await run();
    },
    ['modal at 300', 'timedOut at 400', 'held at 400', 'finished'],
  );

  asyncScenario(
    'a blocking run from other code takes over from a sleeping one, and takes the stop',
    async ({ Timer, clock, log, loop, run, timer }) => {
      timer('outer', { delay: 500 });
      const stop = () => {
        log([loop.currentMode, loop.isBlocking]);
        loop.stop();
      };
      Timer.schedule(stop, { delay: 200, modes: ['inner'] });
      clock.setTimeout(100, () => log(loop.run({ mode: 'inner' })));
      clock.setTimeout(300, () => log([loop.currentMode, loop.isBlocking, loop.isWaiting]));
      await run();
    },
    [['inner', true], 'stopped', ['default', false, true], 'outer at 500', 'finished'],
  );

  asyncScenario(
    'a stop straight after runAsync ends that run',
    async ({ clock, keepOpen, log, loop }) => {
      keepOpen();
      const result = loop.runAsync();
      loop.stop();
      log(await clock.until(result));
    },
    ['stopped'],
  );

  blockingScenario(
    'a runAsync from under a blocking run starts once that has ended',
    async ({ clock, logTime, loop, run, timer }) => {
      let result;
      timer('cooperative', { delay: 100, modes: ['later'] });
      timer('blocking', { delay: 200 });
      loop.enqueue(() => {
        result = loop.runAsync({ mode: 'later' });
      });
      await run();
      logTime(await clock.until(result));
    },
    ['blocking at 200', 'finished', 'cooperative at 200', 'finished at 200'],
  );
});

describe('serve', () => {
  asyncScenario(
    'runs the default mode, also while it is empty, until it is stopped',
    async ({ clock, logTime, loop, timer }) => {
      clock.setTimeout(100, () => timer('timer', { delay: 100 }));
      clock.setTimeout(300, () => loop.stop());
      logTime(await clock.until(loop.serve()));
    },
    ['timer at 200', 'undefined at 300'],
  );

  asyncScenario(
    'rejects with what a callout throws',
    async ({ clock, log, loop }) => {
      loop.enqueue(() => {
        throw 'block';
      });
      await clock.until(loop.serve()).catch(log);
      log(loop.currentMode);
    },
    ['block', undefined],
  );
});
