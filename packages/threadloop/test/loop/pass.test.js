// The rules of the pass that the recorded traces leave open.
import { describe } from 'vitest';
import { blockingScenario, scenario } from './scenario.js';

describe('a run', () => {
  scenario(
    'starts its timeout after `entry`',
    async ({ Observer, add, clock, keepOpen, logTime, run }) => {
      keepOpen();
      add(new Observer(() => clock.work(500), { activities: ['entry'] }));
      await run({ timeout: 200 });
      logTime('ended');
    },
    ['timedOut', 'ended at 700'],
  );

  scenario(
    'ends before its first pass if an `entry` observer stops it',
    async ({ Observer, add, log, loop, observe, run }) => {
      loop.enqueue(() => log('block'));
      observe();
      add(new Observer(() => loop.stop(), { activities: ['entry'] }));
      await run();
    },
    ['entry', 'exit', 'stopped'],
  );

  scenario(
    'takes a timeout that has passed for 0',
    async ({ keepOpen, observe, run }) => {
      keepOpen();
      observe();
      await run({ timeout: -100 });
    },
    ['entry', 'beforeTimers', 'beforeSources', 'exit', 'timedOut'],
  );

  scenario(
    'shows its mode from `entry` through `exit`, and is waiting only as it sleeps',
    async ({ Observer, add, clock, keepOpen, log, loop, run }) => {
      const report = (when) => log(`${when} ${loop.currentMode} ${loop.isWaiting}`);
      keepOpen('m');
      add(new Observer(report, { activities: ['entry', 'afterWaiting', 'exit'] }), 'm');
      clock.fromOutside(100, () => report('asleep'));
      report('before');
      await run({ mode: 'm', timeout: 200 });
      report('after');
    },
    [
      'before undefined false',
      'entry m false',
      'asleep m true',
      'afterWaiting m false',
      'exit m false',
      'timedOut',
      'after undefined false',
    ],
  );

  blockingScenario(
    'goes back to sleep unseen when the kernel wakes it early',
    async ({ keepOpen, log, observe, run, timer }) => {
      const { wait } = Atomics;
      let waits = 0;
      Atomics.wait = (words, index, value, timeout) =>
        ++waits <= 3 ? 'ok' : wait(words, index, value, timeout);
      keepOpen();
      observe(['beforeWaiting', 'afterWaiting']);
      timer('timer', { delay: 100 });
      await run({ timeout: 200 });
      log(waits > 3);
    },
    [
      'beforeWaiting',
      'afterWaiting',
      'timer at 100',
      'beforeWaiting',
      'afterWaiting',
      'timedOut',
      true,
    ],
  );
});

describe('modes', () => {
  blockingScenario(
    'are any strings, and are listed once used',
    ({ Mode, log, loop, timer }) => {
      log({ ...Mode });
      log(loop.modes);
      for (const mode of ['', '__proto__', 'ünï🙂']) timer(`'${mode}'`, { modes: [mode] });
      loop.addCommonMode('made common');
      timer('common', { modes: [Mode.common], delay: 1000 }).invalidate();
      log(loop.modes.toSorted());
      for (const mode of ['', '__proto__', 'ünï🙂']) loop.run({ mode });
    },
    [
      {
        default: 'default',
        common: 'common',
        connectionReply: 'connectionReply',
        modalPanel: 'modalPanel',
        eventTracking: 'eventTracking',
      },
      ['default'],
      ['', '__proto__', 'default', 'made common', 'ünï🙂'],
      "'' at 0",
      "'__proto__' at 0",
      "'ünï🙂' at 0",
    ],
  );

  blockingScenario(
    'that an invalid source leaves each get `cancel`, with the loop',
    ({ Source, log, loop }) => {
      const report = (event) => (given, mode) =>
        log(`${event} ${mode} ${given === loop} ${source.isValid}`);
      const source = new Source(() => {}, { schedule: report('in'), cancel: report('out') });
      for (const mode of ['a', 'b', 'a']) loop.add(source, mode);
      source.invalidate();
      source.invalidate();
      loop.add(source, 'c');
      log([source.runLoop === loop, source.order, loop.contains(source, 'c')]);
    },
    ['in a true true', 'in b true true', 'out a true false', 'out b true false', [true, 0, false]],
  );
});

describe('ports', () => {
  scenario(
    'skip the sleep, and take turns',
    async ({ Port, add, log, observe, run }) => {
      observe(['beforeWaiting']);
      const [a, b, c] = ['a', 'b', 'c'].map((name) => add(new Port(({ id }) => log(name + id))));
      for (const id of [1, 2, 3]) a.send({ id });
      for (const id of [1, 2]) b.send({ id });
      c.send({ id: 1 });
      await run({ timeout: 100 });
    },
    ['a1', 'b1', 'c1', 'a2', 'b2', 'a3', 'beforeWaiting', 'timedOut'],
  );

  scenario(
    'are not starved by a timer that is always due',
    async ({ Port, Timer, add, clock, log, run }) => {
      for (const delay of [0, 5]) Timer.schedule(() => clock.work(20), { delay, interval: 10 });
      const port = add(new Port(({ id }) => log(id)));
      for (const id of [1, 2, 3]) port.send({ id });
      await run({ timeout: 2000 });
    },
    [1, 2, 3, 'timedOut'],
  );

  blockingScenario(
    'are not starved by one either when each run makes a single pass',
    ({ Port, Timer, add, clock, log, loop }) => {
      Timer.schedule(() => {}, { interval: 10 });
      add(new Port(({ id }) => log(id))).send({ id: 1 });
      for (let frame = 0; frame < 50; frame++) {
        clock.work(16);
        loop.run({ timeout: 0 });
      }
    },
    [1],
  );

  scenario(
    'are not starved by a source that is always signalled, and starve no timer',
    async ({ Port, Source, Timer, add, clock, log, loop, run }) => {
      const source = add(new Source(() => source.signal()));
      source.signal();
      let messages = 0;
      const port = add(
        new Port((message) => {
          messages++;
          clock.work(10);
          port.send(message);
        }),
      );
      port.send({ id: 1 });
      Timer.schedule(() => loop.stop(), { delay: 95 });
      await run();
      log(messages);
    },
    ['stopped', 10],
  );
});

describe('performs', () => {
  scenario(
    'keep a mode from being empty, and are one source that takes what is queued as it fires',
    async ({ Thread, expose, log, observe, run }) => {
      const { post } = Thread.current;
      expose({ log, first: () => post.log('queued meanwhile') });
      observe(['beforeSources']);
      post.first();
      post.log('second');
      await run({ returnAfterSourceHandled: true });
      await run();
      await run();
    },
    [
      'beforeSources',
      'second',
      'handledSource',
      'beforeSources',
      'queued meanwhile',
      'finished',
      'finished',
    ],
  );

  scenario(
    'have order 0 among the sources, between the two block steps',
    async ({ Source, Thread, add, expose, log, loop, run }) => {
      const signal = (name, order) => add(new Source(() => log(name), { order })).signal();
      const perform = () => {
        log('perform');
        loop.enqueue(() => log('later block'));
      };
      expose({ perform });
      signal('order 1', 1);
      signal('earlier', 0);
      Thread.current.post.perform();
      signal('later', 0);
      signal('order -1', -1);
      loop.enqueue(() => log('block'));
      await run({ timeout: 0 });
    },
    ['block', 'order -1', 'earlier', 'perform', 'later', 'order 1', 'later block', 'timedOut'],
  );

  scenario(
    'and blocks that are left go to a nested run, in order',
    async ({ Thread, expose, log, loop, run }) => {
      const nest = (name) => log(`${name} nested run ${loop.run({ timeout: 0 })}`);
      loop.enqueue(() => nest("a block's"));
      for (const name of ['block 2', 'block 3']) loop.enqueue(() => log(name));
      await run({ timeout: 0 });
      expose({ log, nest });
      Thread.current.post.nest("a perform's");
      for (const name of ['perform 2', 'perform 3']) Thread.current.post.log(name);
      await run({ returnAfterSourceHandled: true });
    },
    [
      'block 2',
      'block 3',
      "a block's nested run timedOut",
      'timedOut',
      'perform 2',
      'perform 3',
      "a perform's nested run timedOut",
      'handledSource',
    ],
  );

  scenario(
    'and commands and port messages are not stranded when a nested run takes their wake-up',
    async ({ CommandSource, Observer, Port, Thread, add, expose, keepOpen, logTime, ...kit }) => {
      const { loop, run } = kit;
      const commands = add(new CommandSource(logTime));
      const port = add(new Port(() => logTime('message')));
      expose({ logTime });
      keepOpen('other');
      const sends = [
        () => Thread.current.post.logTime('perform'),
        () => commands.send('command'),
        () => port.send({ id: 1 }),
      ];
      for (const send of sends) {
        const sendInNestedRun = () => {
          loop.enqueue(send, { modes: ['other'] });
          loop.run({ mode: 'other', timeout: 100 });
        };
        add(new Observer(sendInNestedRun, { activities: ['beforeWaiting'], repeats: false }));
        await run({ returnAfterSourceHandled: true, timeout: 5000 });
      }
    },
    [
      'perform at 100',
      'handledSource',
      'command at 200',
      'handledSource',
      'message at 300',
      'handledSource',
    ],
  );
});

describe('a command source', () => {
  scenario(
    'buffers until it is fired, and then handles all in one pass',
    async ({ CommandSource, Source, add, log, observe, run }) => {
      const commands = add(new CommandSource(log, { order: 3 }));
      log([commands instanceof Source, commands.order]);
      commands.addCommand('a');
      commands.addCommand('b');
      await run({ timeout: 100 });
      observe(['beforeSources']);
      commands.fire();
      await run({ returnAfterSourceHandled: true });
      commands.addCommand('c');
      commands.send('d');
      await run({ returnAfterSourceHandled: true });
    },
    [
      [true, 3],
      'timedOut',
      ...['beforeSources', 'a', 'b', 'handledSource'],
      ...['beforeSources', 'c', 'd', 'handledSource'],
    ],
  );

  scenario(
    'leaves what its handler sends to the next pass, and drops the rest once invalid',
    async ({ CommandSource, add, log, observe, run }) => {
      const commands = add(
        new CommandSource((command) => {
          log(command);
          if (command === 'a') for (const next of ['stop', 'dropped']) commands.send(next);
          if (command === 'stop') commands.invalidate();
        }),
      );
      observe(['beforeSources']);
      commands.send('a');
      commands.send('b');
      await run();
    },
    ['beforeSources', 'a', 'b', 'beforeSources', 'stop', 'finished'],
  );
});

describe('an observer', () => {
  blockingScenario(
    'shows its options, and by default repeats for all activities at order 0',
    ({ Observer, log }) => {
      for (const options of [undefined, { activities: ['exit'], repeats: false, order: -2 }]) {
        const { activities, repeats, order, isValid } = new Observer(() => {}, options);
        log([activities.join(), repeats, order, isValid]);
      }
    },
    [
      ['entry,beforeTimers,beforeSources,beforeWaiting,afterWaiting,exit', true, 0, true],
      ['exit', false, -2, true],
    ],
  );

  scenario(
    'is not called for the notification during which it was added, or for no activities',
    async ({ Observer, add, keepOpen, observe, run }) => {
      keepOpen();
      observe([]);
      add(new Observer(() => observe(), { activities: ['beforeTimers'], order: -1 }));
      await run({ timeout: 0 });
    },
    ['beforeSources', 'exit', 'timedOut'],
  );
});
