import { describe } from 'vitest';
import { blockingScenario, scenario } from './scenario.js';

describe('the first date', () => {
  scenario(
    'is `at`, or else `delay`, or else `interval`, or else now',
    async ({ clock, run, timer }) => {
      clock.work(1000);
      timer('now');
      timer('delay', { delay: 100, interval: 5000 });
      timer('interval', { interval: 600 });
      timer('number', { at: 1200, delay: 5000 });
      timer('date', { at: new Date(Date.now() + 300) });
      timer('past date', { at: new Date(0) });
      await run({ timeout: 700 });
    },
    [
      'past date at 1000',
      'now at 1000',
      'delay at 1100',
      'number at 1200',
      'date at 1300',
      'interval at 1600',
      'timedOut',
    ],
  );

  scenario(
    'may be a fraction, and is never anticipated',
    async ({ Timer, clock, log, run }) => {
      const lateness = [];
      for (let i = 1; i <= 40; i++) {
        const at = i * 0.37;
        Timer.schedule(() => lateness.push(clock.now - at), { at });
      }
      await run();
      log([lateness.length, lateness.filter((ms) => ms < 0)]);
    },
    ['finished', [40, []]],
  );

  scenario(
    'may be infinitely far off either way',
    async ({ run, timer }) => {
      timer('never', { at: Infinity });
      timer('long ago', { at: -Infinity });
      timer('once', { delay: 100, interval: Infinity });
      await run({ timeout: 500 });
    },
    ['long ago at 0', 'once at 100', 'timedOut'],
  );
});

describe('tolerance', () => {
  scenario(
    'lets timers share one wake-up',
    async ({ observe, run, timer }) => {
      observe(['afterWaiting']);
      timer('a', { delay: 100, tolerance: 250 });
      timer('b', { delay: 200, tolerance: 200 });
      timer('c', { delay: 300 });
      await run();
    },
    ['afterWaiting', 'a at 300', 'b at 300', 'c at 300', 'finished'],
  );

  scenario(
    'is never exceeded, and never makes another timer late or early',
    async ({ run, timer }) => {
      timer('loose', { delay: 100, tolerance: 1000 });
      timer('exact', { delay: 200 });
      timer('tight', { delay: 300, tolerance: 50 });
      timer('last', { delay: 400 });
      await run();
    },
    ['loose at 200', 'exact at 200', 'tight at 300', 'last at 400', 'finished'],
  );

  scenario(
    'leaves a repeating timer on its grid',
    async ({ run, timer }) => {
      timer('tick', { interval: 300, tolerance: 150 });
      timer('other', { delay: 400 });
      await run({ timeout: 1000 });
    },
    ['tick at 400', 'other at 400', 'tick at 600', 'tick at 900', 'timedOut'],
  );

  scenario(
    'can be changed',
    async ({ log, run, timer }) => {
      const first = timer('first', { delay: 100 });
      timer('second', { delay: 200 });
      log(first.tolerance);
      first.tolerance = 150;
      log(first.tolerance);
      await run();
    },
    [0, 150, 'first at 200', 'second at 200', 'finished'],
  );
});

describe('a timer', () => {
  blockingScenario(
    'is given itself, and holds its options',
    async ({ Timer, log, loop }) => {
      const userInfo = { callback() {} };
      const made = new Timer(
        (timer) => {
          log([timer === made, timer.userInfo === userInfo, timer.isValid]);
          timer.invalidate();
        },
        { at: 100, interval: 50, userInfo },
      );
      log([made.nextFireTime, made.interval, loop.contains(made), new Timer(() => {}).interval]);
      loop.add(made);
      log(loop.run());
    },
    [[100, 50, false, 0], [true, true, true], 'finished'],
  );

  scenario(
    'in several modes fires once',
    async ({ run, timer }) => {
      timer('timer', { delay: 100, modes: ['a', 'b'] });
      await run();
      await run({ mode: 'b' });
      await run({ mode: 'a' });
    },
    ['finished', 'timer at 100', 'finished', 'finished'],
  );

  scenario(
    'starts a new grid when it is moved from outside its callout',
    async ({ Timer, run, timer }) => {
      const tick = timer('tick', { interval: 400 });
      Timer.schedule(() => Object.assign(tick, { nextFireTime: 600 }), { delay: 500 });
      await run({ timeout: 1500 });
    },
    ['tick at 400', 'tick at 600', 'tick at 1000', 'tick at 1400', 'timedOut'],
  );

  scenario(
    'keeps its grid when its callout sets a date that is no later',
    async ({ Timer, logTime, run }) => {
      const rewind = (timer) => {
        logTime('tick');
        timer.nextFireTime = 50;
      };
      Timer.schedule(rewind, { interval: 200 });
      await run({ timeout: 500 });
    },
    ['tick at 200', 'tick at 400', 'timedOut'],
  );

  scenario(
    'does not drift, however long its callouts take',
    async ({ Timer, clock, log, run }) => {
      let ticks = 0;
      const tick = () => clock.work(++ticks % 7);
      const timer = Timer.schedule(tick, { at: 10, interval: 10 });
      await run({ timeout: 2008 });
      log([ticks, timer.nextFireTime]);
    },
    ['timedOut', [200, 2010]],
  );

  blockingScenario(
    'among 20,000 fires by date, and among equal dates by age',
    ({ Timer, log, loop }) => {
      const fired = [];
      const plans = Array.from({ length: 20_000 }, (_, id) => ({ id, at: (id * 7919) % 5003 }));
      const timers = plans.map(({ id, at }) => Timer.schedule(() => fired.push(id), { at }));
      for (let id = 0; id < timers.length; id += 3) timers[id].invalidate();
      loop.run();
      const expected = plans.filter(({ id }) => id % 3 !== 0).sort((a, b) => a.at - b.at);
      log([fired.length, expected.every(({ id }, index) => fired[index] === id)]);
    },
    [[13_333, true]],
  );

  blockingScenario(
    'fires in its turn, whatever others are added, moved or invalidated meanwhile',
    ({ Timer, clock, log, loop }) => {
      let seed = 1;
      const below = (limit) => {
        seed = (seed * 48_271) % 2_147_483_647;
        return seed % limit;
      };
      // Dates are whole and the clock is halfway between two, so that it is plain which are due.
      const someDate = () => Math.floor(clock.now) + below(300) - 5;
      const plans = new Set();
      const fired = [];
      const expected = [];
      const add = (id) => {
        const at = someDate();
        plans.add({ id, at, timer: Timer.schedule(() => fired.push(id), { at }) });
      };
      const move = (_, plan) => {
        plan.at = someDate();
        plan.timer.nextFireTime = plan.at;
      };
      const invalidate = (_, plan) => {
        plans.delete(plan);
        plan.timer.invalidate();
      };
      const fireDue = () => {
        clock.work(Math.floor(clock.now) + 1.5 + below(40) - clock.now);
        const due = [...plans].filter(({ at }) => at < clock.now).sort((a, b) => a.at - b.at);
        for (const plan of due) plans.delete(plan);
        expected.push(...due.map(({ id }) => id));
        loop.run({ timeout: 0 });
      };

      let wrongDates = 0;
      for (let step = 0; step < 20_000; step++) {
        const isGrowing = step % 2000 < 1000;
        const changes = isGrowing ? [add, add, move] : [move, invalidate, invalidate];
        const change = plans.size === 0 ? add : changes[below(3)];
        change(step, [...plans][below(plans.size)]);
        if (below(200) === 0) fireDue();
        if (below(10) > 0) continue;
        const earliest = Math.min(...[...plans].map(({ at }) => at));
        if ((loop.nextFireTime() ?? Infinity) !== earliest) wrongDates++;
      }
      log([wrongDates, expected.length > 1000, String(fired) === String(expected)]);
    },
    [[0, true, true]],
  );
});

blockingScenario(
  "a loop's nextFireTime is the earliest date in a mode",
  ({ log, loop, timer }) => {
    log(loop.nextFireTime());
    timer('late', { at: 300 });
    const early = timer('early', { at: 200 });
    timer('other', { at: 100, modes: ['other'] });
    log([loop.nextFireTime(), loop.nextFireTime('other'), loop.nextFireTime('unused')]);
    early.nextFireTime = 250;
    log(loop.nextFireTime());
    early.invalidate();
    log(loop.nextFireTime());
  },
  [undefined, [200, 100, undefined], 250, 300],
);
