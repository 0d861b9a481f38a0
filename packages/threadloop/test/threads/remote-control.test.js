// What one thread may do to the loop and the items of another.
import { expose, performOnThread, RunLoop, Source } from 'threadloop';
import { describe, expect, test } from 'vitest';
import { blockUntilOpen, makeGate, open, until, untilOpen } from '../support/gates.js';
import {
  occupy,
  on,
  shared,
  start,
  startEntry,
  thrownBy,
  untilAsleep,
  withCode,
} from './harness.js';

/**
 * Makes items on a new thread, which then sleeps in the mode `m`. `keeper` keeps that mode open, and
 * the other items are in no mode. Each opens `fired` in its callout. `ended` gives the thread's log.
 */
async function startSleeper(driver) {
  const thread = start();
  const fired = makeGate();
  const makeItems = ({ CommandSource, Observer, Port, Source, Timer, add, log, ...kit }, fired) => {
    const callOut = (name) => (value) => {
      log(typeof value === 'string' ? `${name} ${value}` : name);
      kit.open(fired);
    };
    const note = (event) => (_loop, mode) => log(`${event} ${mode} on ${kit.Thread.current.id}`);
    return {
      keeper: add(new Source(() => {}), 'm'),
      source: new Source(callOut('source')),
      watched: new Source(() => {}, { schedule: note('schedule'), cancel: note('cancel') }),
      commands: new CommandSource(callOut('command')),
      dueTimer: new Timer(callOut('timer')),
      farTimer: new Timer(callOut('timer'), { at: 1e9, interval: 1e8 }),
      observer: new Observer(callOut('observer'), { activities: ['exit'] }),
      port: new Port(callOut('message')),
    };
  };
  const items = await on(thread, makeItems, fired);
  const run = async ({ RunLoop, takeLog }, driver) => {
    const result = await RunLoop.current[driver]({ mode: 'm' });
    return [...takeLog(), result];
  };
  const ended = on(thread, run, driver);
  const loop = thread.runLoop;
  await untilAsleep(loop, 'm');
  const stop = () => {
    loop.stop();
    return ended;
  };
  return { ...items, thread, loop, fired, ended, stop };
}

describe.for(['run', 'runAsync'])('a loop that sleeps in %s', (driver) => {
  test('is woken by each kind of item that is added', async () => {
    const { loop, fired, stop, source, dueTimer, port, observer } = await startSleeper(driver);
    source.signal();
    port.send({ id: 1 });
    for (const [index, item] of [source, dueTimer, port].entries()) {
      await untilAsleep(loop, 'm');
      loop.add(item, 'm');
      await untilOpen(fired, index + 1);
    }
    loop.add(observer, 'm');
    expect(await stop()).toEqual(['source', 'timer', 'message', 'observer exit', 'stopped']);
    expect(dueTimer.isValid).toBe(false);
  });

  test('finishes once its last sources are removed and invalidated', async () => {
    const { thread, loop, ended, keeper, watched } = await startSleeper(driver);
    loop.add(watched, 'm');
    loop.remove(keeper, 'm');
    await performOnThread(thread, 'echo', { modes: ['m'] });
    await untilAsleep(loop, 'm');
    watched.invalidate();
    expect([keeper.isValid, watched.isValid]).toEqual([true, false]);
    const { id } = thread;
    expect(await ended).toEqual([`schedule m on ${id}`, `cancel m on ${id}`, 'finished']);
  });

  test('takes the common items when its mode is made common', async () => {
    const { loop, fired, stop, dueTimer } = await startSleeper(driver);
    loop.add(dueTimer, 'common');
    loop.addCommonMode('m');
    await untilOpen(fired);
    expect(await stop()).toEqual(['timer', 'stopped']);
  });

  test('fires a timer at the date that it is moved to', async () => {
    const { loop, fired, stop, farTimer } = await startSleeper(driver);
    loop.add(farTimer, 'm');
    expect(farTimer).toMatchObject({ nextFireTime: 1e9, interval: 1e8 });
    const date = Math.ceil(performance.now()) + 5;
    farTimer.nextFireTime = date;
    expect([date, date + 1e8]).toContain(farTimer.nextFireTime);
    await untilOpen(fired);
    expect(performance.now()).toBeGreaterThanOrEqual(date);
    expect(await stop()).toEqual(['timer', 'stopped']);
    expect(farTimer.nextFireTime).toBe(date + 1e8);
  });

  test('never shows the old date of a timer that has just been moved', async () => {
    const { stop, farTimer } = await startSleeper(driver);
    let staleReads = 0;
    for (let date = 2e9; date < 2e9 + 2000; date++) {
      farTimer.nextFireTime = date;
      for (let read = 0; read < 100; read++) if (farTimer.nextFireTime !== date) staleReads++;
    }
    await stop();
    expect(staleReads).toBe(0);
  });

  test('loses no signal that is followed by a wake-up', async () => {
    const { loop, fired, stop, source } = await startSleeper(driver);
    loop.add(source, 'm');
    for (let round = 0; round < 50; round++) {
      source.signal();
      loop.wakeUp();
      blockUntilOpen(fired, round + 1);
    }
    expect(await stop()).toEqual([...Array(50).fill('source'), 'stopped']);
  });

  test('is woken by a command that is sent, or added and then fired', async () => {
    const { loop, fired, stop, commands } = await startSleeper(driver);
    loop.add(commands, 'm');
    commands.send('sent');
    await untilOpen(fired);
    await untilAsleep(loop, 'm');
    commands.addCommand('added');
    commands.fire();
    await untilOpen(fired, 2);
    expect(await stop()).toEqual(['command sent', 'command added', 'stopped']);
  });
});

describe('a fire handles the commands that other threads added before it', () => {
  const makeCommands = ({ CommandSource, add, log }) => add(new CommandSource(log));

  test('whichever of them adds and whichever fires', async () => {
    const thread = start();
    const commands = await on(thread, makeCommands);
    const here = (member, ...args) => commands[member](...args);
    const there = (...args) =>
      on(
        shared(),
        (_kit, commands, member, ...args) => commands[member](...args),
        commands,
        ...args,
      );
    for (const [adder, firer] of [
      [here, there],
      [there, here],
    ]) {
      const release = await occupy(thread);
      await adder('addCommand', 'buffered');
      await firer('fire');
      release();
      await thread.call.echo();
      expect(await thread.call.takeLog()).toEqual(['buffered']);
    }
  });

  test('also if its own thread fires', async () => {
    const thread = start();
    const commands = await on(thread, makeCommands);
    const fireTwice = ({ RunLoop, takeLog }, commands, adder) => {
      commands.send('first');
      adder.callSync.withKit('(_kit, commands) => commands.addCommand("second")', commands);
      commands.fire();
      RunLoop.current.run({ timeout: 0 });
      return takeLog();
    };
    const log = await on(thread, fireTwice, commands, shared());
    expect(log.toSorted()).toEqual(['first', 'second']);
  });
});

test('a stop and a wake-up are forgotten if no run is under way', async () => {
  const [proceed, reached] = [makeGate(), makeGate()];
  const body = ({ Observer, RunLoop, Source, Thread, add, log, ...kit }, reached, proceed) => {
    add(new Source(() => {}));
    add(new Observer(log, { activities: ['afterWaiting'] }));
    kit.open(reached);
    kit.blockUntilOpen(proceed);
    log(RunLoop.current.run({ timeout: 5 }));
    Thread.main.callSync.report(kit.takeLog());
  };
  const reported = new Promise((report) => expose({ report }));
  const { runLoop } = startEntry(body, reached, proceed);
  await untilOpen(reached);
  runLoop.stop();
  runLoop.wakeUp();
  open(proceed);
  expect(await reported).toEqual(['afterWaiting', 'timedOut']);
});

test('changes from one thread take effect in order, and before its next call', async () => {
  const thread = start();
  const loop = thread.runLoop;
  const timer = await on(thread, ({ Timer }) => new Timer(() => {}, { at: 1e9 }));
  loop.add(timer);
  loop.add(timer, 'other');
  loop.remove(timer);
  timer.nextFireTime = 2e9;
  const look = ({ RunLoop: { current } }, timer) => [
    current.contains(timer),
    current.nextFireTime('other'),
  ];
  expect(await on(thread, look, timer)).toEqual([false, 2e9]);
  timer.invalidate();
  loop.add(timer);
  expect(await on(thread, look, timer)).toEqual([false, undefined]);
});

test("a worker can wake and fill the main thread's loop", async () => {
  let performs = 0;
  const source = new Source(() => performs++);
  const signal = (_kit, source) => {
    source.signal();
    source.runLoop.add(source);
  };
  await on(shared(), signal, source);
  await until(() => performs === 1);
  await on(shared(), (_kit, source) => source.invalidate(), source);
  expect([source.isValid, RunLoop.main.contains(source)]).toEqual([false, false]);
});

test('a command for an invalid source is refused', async () => {
  const commands = await on(shared(), ({ CommandSource, log }) => new CommandSource(log));
  commands.invalidate();
  for (const member of ['addCommand', 'send']) {
    expect(thrownBy(() => commands[member](1))).toMatchObject(withCode('ERR_PORT_INVALID'));
  }
});

test('members for the own thread throw ERR_WRONG_THREAD on any other', async () => {
  const thread = start({ name: 'owner' });
  const loop = thread.runLoop;
  const [timer, port] = await on(thread, ({ Port, Timer, log }) => [new Timer(log), new Port(log)]);
  const local = new Source(() => {});
  const uses = [
    () => loop.modes,
    () => loop.isBlocking,
    () => loop.contains(timer),
    () => loop.nextFireTime(),
    () => loop.run(),
    () => loop.runAsync(),
    () => loop.serve(),
    () => loop.enqueue(() => {}),
    () => loop.performAfter(0, () => {}),
    () => loop.cancelPerforms({}),
    () => loop.add(local),
    () => RunLoop.current.add(timer),
    () => thread.data,
    () => timer.userInfo,
    () => timer.tolerance,
    () => Object.assign(timer, { tolerance: 1 }),
    () => port.pendingCount,
    () => Object.assign(port, { name: 'stolen' }),
  ];
  for (const use of uses) {
    expect(thrownBy(use), String(use)).toMatchObject({
      ...withCode('ERR_WRONG_THREAD'),
      message: expect.stringContaining('owner'),
    });
  }
  expect(RunLoop.current.contains(timer)).toBe(false);
});
