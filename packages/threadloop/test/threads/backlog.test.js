// The rules of the pass hold however much is queued: more than a pass decodes ahead, or a ring holds.
import { performOnThread } from 'threadloop';
import { describe, expect, test } from 'vitest';
import { makeGate, open, untilOpen } from '../support/gates.js';
import { on, start } from './harness.js';

const COUNT = 3000;
const numbers = (count = COUNT) => [...Array(count).keys()];

/**
 * Gives a thread a selector, two ports and a command source that log what they get, or call it if it
 * is the name of a cue. The thread stays blocked while `fill` sends, and then makes one run, whose
 * passes it logs too. Returns the log and the run's result.
 */
async function logOfRun(driver, options, fill) {
  const thread = start();
  const gates = {
    entered: makeGate(),
    filled: makeGate(),
    paused: makeGate(),
    resumed: makeGate(),
  };
  const install = ({ CommandSource, Port, RunLoop, add, log, ...kit }, gates) => {
    const loop = RunLoop.current;
    const cues = {
      stop: () => loop.stop(),
      nest: () => log(loop.run({ timeout: 0 })),
      modal: () => log(loop.run({ mode: 'modal' })),
      pause() {
        kit.open(gates.paused);
        kit.blockUntilOpen(gates.resumed);
      },
    };
    const take = (value) => (Object.hasOwn(cues, value) ? cues[value]() : log(value));
    kit.expose({ take });
    const makePort = () => add(new Port(({ data }) => take(data)));
    return [makePort(), makePort(), add(new CommandSource(take))];
  };
  const run = async ({ Observer, RunLoop, add, log, takeLog, ...kit }, gates, driver, options) => {
    // The log is taken at each exit, since the thread goes on serving before an await returns.
    const lines = [];
    add(new Observer(() => log('pass'), { activities: ['beforeTimers'] }));
    add(new Observer(() => lines.push(...takeLog()), { activities: ['exit'] }));
    kit.open(gates.entered);
    kit.blockUntilOpen(gates.filled);
    const result = await RunLoop.current[driver](options);
    return [...lines, result];
  };
  const [port, otherPort, commands] = await on(thread, install, gates);
  const log = on(thread, run, gates, driver, options);
  await untilOpen(gates.entered);
  const send = {
    perform: (value) => thread.post.take(value),
    command: (value) => commands.send(value),
    message: (data) => port.send({ id: 1, data }),
    otherMessage: (data) => otherPort.send({ id: 1, data }),
  };
  await fill({ send, thread, commands, gates, release: () => open(gates.filled) });
  open(gates.filled);
  return log;
}

const onePass = { returnAfterSourceHandled: true };
const withoutPasses = (log) => log.filter((line) => line !== 'pass');

describe.for(['run', 'runAsync'])('%s', (driver) => {
  test.for(['perform', 'command'])(
    'takes every queued %s in one pass, and none that comes meanwhile',
    async (kind) => {
      const log = await logOfRun(driver, onePass, async ({ send, gates, release }) => {
        for (const value of ['pause', ...numbers()]) send[kind](value);
        release();
        await untilOpen(gates.paused);
        send[kind]('late');
        open(gates.resumed);
      });
      expect(log).toEqual(['pass', ...numbers(), 'handledSource']);
    },
  );

  test('takes the fired commands in one pass, and none that was added after the fire', async () => {
    const log = await logOfRun(driver, onePass, ({ commands }) => {
      for (const value of numbers()) commands.addCommand(value);
      commands.fire();
      commands.addCommand('unfired');
    });
    expect(log).toEqual(['pass', ...numbers(), 'handledSource']);
  });

  test.for(['first', 'second'])(
    'takes the commands that came between two fires, when the %s thread to be met adds them',
    async (adder) => {
      const threads = [start(), start()];
      const [adding, firing] = adder === 'first' ? threads : threads.toReversed();
      const log = await logOfRun(driver, onePass, async ({ commands }) => {
        const add = (_, commands, count) => {
          for (let value = 0; value < count; value++) {
            commands.addCommand(value);
            if (value === count / 2) commands.fire();
          }
        };
        await on(adding, add, commands, COUNT);
        await on(firing, (_, commands) => commands.fire(), commands);
      });
      expect(log).toEqual(['pass', ...numbers(), 'handledSource']);
    },
  );

  test("keeps one sender's order across kinds", async () => {
    const kinds = ['perform', 'message', 'perform', 'command', 'perform', 'otherMessage'];
    const log = await logOfRun(driver, {}, ({ send }) => {
      for (const value of numbers()) send[kinds[Math.floor(value / 250) % kinds.length]](value);
      send.perform('stop');
    });
    expect(withoutPasses(log)).toEqual([...numbers(), 'stopped']);
  });

  test('gives another port its turn, and takes a stop, from behind a backlog', async () => {
    const log = await logOfRun(driver, {}, ({ send }) => {
      for (const value of numbers()) send.message(value);
      send.otherMessage('stop');
    });
    expect(log).toEqual(['pass', 0, 'pass', 'stopped']);
  });

  test('hands a backlog to a nested run in order, and shows one in another mode its own', async () => {
    let modal;
    const log = await logOfRun(driver, onePass, ({ send, thread }) => {
      for (const value of ['modal', ...numbers().toSpliced(10, 0, 'nest')]) send.perform(value);
      const options = { args: ['for modal'], modes: ['modal'] };
      modal = Promise.allSettled([performOnThread(thread, 'take', options)]);
    });
    expect(withoutPasses(log)).toEqual([
      ...['for modal', 'finished'],
      ...numbers(),
      ...['timedOut', 'handledSource'],
    ]);
    expect(await modal).toMatchObject([{ status: 'fulfilled' }]);
  });
});
