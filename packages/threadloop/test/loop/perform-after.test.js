import { describe } from 'vitest';
import { blockingScenario, scenario } from './scenario.js';

describe('performAfter', () => {
  scenario(
    'calls once with its argument, by delay and then in order, and keeps the mode open',
    async ({ log, logTime, loop, run }) => {
      loop.performAfter(200, logTime, { argument: 'late' });
      for (const argument of ['a', 'b', 'c']) loop.performAfter(100, logTime, { argument });
      loop.performAfter(0, logTime, { argument: 'at once' });
      loop.performAfter(-5, logTime, { argument: 'overdue' });
      log('asked');
      await run();
    },
    [
      'asked',
      'at once at 0',
      'overdue at 0',
      'a at 100',
      'b at 100',
      'c at 100',
      'late at 200',
      'finished',
    ],
  );

  scenario(
    'waits for one of its modes, by default the default mode',
    async ({ keepOpen, logTime, loop, run }) => {
      loop.addCommonMode('tracking');
      keepOpen('tracking');
      loop.performAfter(100, logTime, { argument: 'default' });
      loop.performAfter(100, logTime, { argument: 'common', modes: ['common'] });
      loop.performAfter(100, logTime, { argument: 'either', modes: ['modal', 'default'] });
      await run({ mode: 'tracking', timeout: 200 });
      await run({ mode: 'modal' });
      await run();
    },
    ['common at 100', 'timedOut', 'either at 200', 'finished', 'default at 200', 'finished'],
  );

  blockingScenario(
    'has its target as `this`, and copies nothing',
    ({ log, loop }) => {
      const [target, argument] = [{}, () => {}];
      function method(given) {
        log([this === target, given === argument]);
      }
      loop.performAfter(0, method, { target, argument });
      loop.run();
    },
    [[true, true]],
  );
});

describe('cancelPerforms', () => {
  blockingScenario(
    'cancels those that match every given field, and counts them',
    ({ log, loop }) => {
      const [first, second] = [{}, {}];
      const f = (argument) => log(`f ${argument}`);
      const g = (argument) => log(`g ${argument}`);
      for (const target of [first, second]) {
        for (const fn of [f, g]) {
          for (const argument of [1, 2, 3]) loop.performAfter(100, fn, { target, argument });
        }
      }
      log([
        loop.cancelPerforms({ target: {} }),
        loop.cancelPerforms({ target: first, fn: f, argument: 1 }),
        loop.cancelPerforms({ target: first, fn: f, argument: 1 }),
        loop.cancelPerforms({ target: first }),
        loop.cancelPerforms({ argument: 2 }),
        loop.cancelPerforms({ fn: g }),
      ]);
      loop.run();
      log(loop.cancelPerforms({ fn: f }));
    },
    [[0, 1, 0, 5, 2, 2], 'f 1', 'f 3', 0],
  );

  scenario(
    'reaches one that is due in the same pass, but not the one that is running',
    async ({ clock, log, loop, run }) => {
      const target = {};
      loop.performAfter(100, () => log(loop.cancelPerforms({ target })), { target });
      loop.performAfter(100, () => log('cancelled'), { target });
      loop.performAfter(9000, () => log('cancelled'), { target });
      clock.work(200);
      await run();
    },
    [2, 'finished'],
  );

  blockingScenario(
    'with no field cancels all, in every mode, and leaves timers and blocks',
    ({ log, loop, timer }) => {
      loop.performAfter(0, log, { argument: 'default' });
      loop.performAfter(0, log, { argument: 'other', modes: ['other'] });
      loop.enqueue(() => log('block'));
      timer('timer');
      log(loop.cancelPerforms({}));
      loop.run({ mode: 'other' });
      loop.run();
    },
    [2, 'block', 'timer at 0'],
  );
});
