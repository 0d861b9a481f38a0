import { AsyncLocalStorage } from 'node:async_hooks';
import { RunLoop, Timer } from 'threadloop';
import { expect, test } from 'vitest';
import { blockFor, makeGate, timesOpened, until, untilOpen } from '../support/gates.js';
import { asReported } from '../support/uncaught.js';
import { on, start, untilAsleep } from './harness.js';

test('a serving thread runs its default mode, and is asleep when idle', async () => {
  const thread = start();
  const look = ({ RunLoop: { current } }) => [
    current.currentMode,
    current.isWaiting,
    current.isBlocking,
  ];
  expect(await on(thread, look)).toEqual(['default', false, false]);
  await untilAsleep(thread.runLoop);
});

test('an idle one makes no passes, and waits in no blocking call', async () => {
  const [thread, passes, waits] = [start(), makeGate(), makeGate()];
  const count = ({ Observer, add, open }, passes, waits) => {
    add(new Observer(() => open(passes), { activities: ['afterWaiting'] }));
    const { wait } = Atomics;
    Atomics.wait = (...args) => {
      open(waits);
      const result = wait(...args);
      Atomics.sub(waits, 0, 1);
      return result;
    };
  };
  await on(thread, count, passes, waits);
  await untilAsleep(thread.runLoop);
  await until(() => timesOpened(waits) === 0);
  const before = timesOpened(passes);
  blockFor(50);
  expect(timesOpened(passes)).toBe(before);
});

test('its loop timers, Node timers and promises go on while nobody calls', async () => {
  const ticks = [makeGate(), makeGate(), makeGate()];
  const tick = ({ Timer, open }, [loopTicks, nodeTicks, reads]) => {
    Timer.schedule(() => open(loopTicks), { interval: 1 });
    setInterval(() => open(nodeTicks), 1);
    const { stat } = process.getBuiltinModule('node:fs/promises');
    const read = () => stat('.').then(() => open(reads));
    read().then(read).then(read);
  };
  await on(start(), tick, ticks);
  await Promise.all(ticks.map((gate) => untilOpen(gate, 3)));
});

test('a call that awaits does not hold up the next', async () => {
  const thread = start();
  const first = on(
    thread,
    ({ state }) => new Promise((resolve) => Object.assign(state, { resolve })),
  );
  expect(await on(thread, ({ state }) => state.resolve('first') ?? 'second')).toBe('second');
  expect(await first).toBe('first');
});

test('a callout does not inherit the async context of the code that woke the loop', async () => {
  const storage = new AsyncLocalStorage();
  await new Promise((resolve) => setTimeout(resolve, 5));
  const seen = new Promise((resolve) => Timer.schedule(() => resolve(storage.getStore())));
  storage.run('unrelated request', () => RunLoop.main.wakeUp());
  expect(await seen).toBeUndefined();
});

test('what a callout throws there is uncaught, and serving goes on if that is handled', async () => {
  const thread = start();
  const fail = ({ Timer, log }) => {
    process.on('uncaughtException', (error) => log(error.message));
    for (const message of ['first', 'second']) {
      Timer.schedule(() => {
        throw new Error(message);
      });
    }
  };
  await on(thread, fail);
  const expected = await asReported(['first', 'second']);
  const caught = [];
  await until(async () => caught.push(...(await thread.call.takeLog())) >= expected.length);
  expect(caught).toEqual(expected);
});
