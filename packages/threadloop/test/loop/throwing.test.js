import { describe } from 'vitest';
import { blockingScenario, scenario } from './scenario.js';

describe('a callout that throws ends the run after `exit`, and the rest stays ready', () => {
  scenario(
    'for each kind of callout',
    async ({ CommandSource, Port, Source, Thread, Timer, add, expose, log, loop, ...kit }) => {
      const act = (name) => {
        if (name === 'bad') throw new Error('bad');
        log(name);
      };
      const commands = add(new CommandSource(act));
      const port = add(new Port(({ data }) => act(data)));
      expose({ act });
      const makeReady = {
        block: (name) => loop.enqueue(() => act(name)),
        source: (name) => add(new Source(() => act(name))).signal(),
        timer: (name) => Timer.schedule(() => act(name)),
        command: (name) => commands.send(name),
        message: (name) => port.send({ id: 1, data: name }),
        post: (name) => Thread.current.post.act(name),
      };
      kit.observe(['exit']);
      for (const [kind, make] of Object.entries(makeReady)) {
        make('bad');
        make(kind);
        await kit.run();
        await kit.run({ timeout: 0 });
      }
    },
    ['block', 'source', 'timer', 'command', 'message', 'post'].flatMap((kind) => [
      ...['exit', 'threw Error: bad'],
      ...[kind, 'exit', 'timedOut'],
    ]),
  );

  scenario(
    'for an observer of each activity',
    async ({ Observer, add, keepOpen, log, loop, observe, run }) => {
      keepOpen();
      observe(['exit']);
      const fail = (activity) => {
        throw activity;
      };
      for (const activity of new Observer(fail).activities) {
        const observer = add(new Observer(fail, { activities: [activity], repeats: false }));
        await run({ timeout: 100 });
        log([observer.isValid, loop.currentMode, loop.isWaiting]);
      }
    },
    ['entry', 'beforeTimers', 'beforeSources', 'beforeWaiting', 'afterWaiting', 'exit'].flatMap(
      (activity) => ['exit', `threw ${activity}`, [false, undefined, false]],
    ),
  );

  scenario(
    'for a repeating timer, which stays on its grid',
    async ({ Timer, logTime, run }) => {
      const fail = () => {
        logTime('tick');
        throw 'tick';
      };
      Timer.schedule(fail, { interval: 100 });
      await run();
      await run();
    },
    ['tick at 100', 'threw tick', 'tick at 200', 'threw tick'],
  );

  scenario(
    'but only the innermost run, if its caller catches the error',
    async ({ log, loop, observe, run, timer }) => {
      observe(['exit'], 'inner');
      const fail = () => {
        throw 'inner error';
      };
      loop.enqueue(fail, { modes: ['inner'] });
      loop.enqueue(() => {
        try {
          loop.run({ mode: 'inner' });
        } catch (error) {
          log(`${error} caught in ${loop.currentMode}`);
        }
      });
      timer('timer', { delay: 100 });
      await run();
    },
    ['exit', 'inner error caught in default', 'timer at 100', 'finished'],
  );
});

scenario(
  'what a call or a request throws goes to its caller, and the run goes on',
  async ({ Port, Thread, add, expose, log, run }) => {
    const fail = () => {
      throw new Error('for the caller');
    };
    expose({ fail });
    const calls = [Thread.current.call.fail(), add(new Port(fail)).request({ id: 1 })];
    const outcomes = Promise.allSettled(calls);
    await run({ timeout: 100 });
    for (const { reason } of await outcomes) log(reason.message);
  },
  ['timedOut', 'for the caller', 'for the caller'],
);

blockingScenario(
  'a `cancel` that throws does not leave the source in its other modes',
  ({ Source, log, loop }) => {
    const cancel = (_loop, mode) => {
      log(`cancel ${mode}`);
      if (mode === 'a') throw 'cancel';
    };
    const source = new Source(() => {}, { cancel });
    for (const mode of ['a', 'b']) loop.add(source, mode);
    try {
      source.invalidate();
    } catch (error) {
      log(`threw ${error}`);
    }
    for (const mode of ['a', 'b']) log(loop.run({ mode }));
  },
  ['cancel a', 'cancel b', 'threw cancel', 'finished', 'finished'],
);
