// Nothing but the one action under test may wake the sleeper, so the tests watch it through gates.
import assert from 'node:assert/strict';
import {
  blockUntilOpen,
  makeGate,
  open,
  PATIENCE,
  spinFor,
  timesOpened,
  until,
} from '../support/gates.js';
import { scaled } from '../support/scale.js';
import { fromEveryCaller, fromEveryThread, fromMain } from './harness/callers.js';
import { awaited, bySelector } from './harness/forms.js';
import { range } from './harness/outcomes.js';
import { sharedTarget, startThread } from './harness/targets.js';

const drivers = ['run', 'runAsync', 'serve'];
const points = [
  'entry',
  'beforeTimers',
  'beforeSources',
  'beforeWaiting',
  'asleep',
  'afterWaiting',
];

const sends = {
  signal({ thread, source }) {
    source.signal();
    thread.runLoop.wakeUp();
  },
  command: ({ commands }) => commands.send(1),
  message: ({ port }) => port.send({ id: 1 }),
  post: ({ thread }) => thread.post.handle(),
};

async function startSleeper(entry) {
  const data = { handled: makeGate(), runEnded: makeGate() };
  const thread = startThread('sleeper.js', { entry, data });
  return { thread, ...data, ...(await thread.call.getItems()) };
}

/** Does `action` while the sleeper is at that point of its pass. */
async function at(point, { thread }, action) {
  if (point === 'asleep') {
    await until(() => thread.runLoop.isWaiting);
    return action();
  }
  const [paused, resume] = [makeGate(), makeGate()];
  thread.post.pauseAt(point, paused, resume);
  blockUntilOpen(paused);
  action();
  open(resume);
}

/** Steps through the sleeper's spin, and now and then through its move to an idle sleep. */
const gap = (round) => (round % 50 === 0 ? (round % 4000) / 1000 : (round % 97) / 1000);

for (const driver of drivers) {
  fromEveryThread(`a signal, send or stop at any point of a pass is seen: ${driver}`, async () => {
    const sleeper = await startSleeper(driver);
    let sent = 0;
    for (const point of points) {
      for (const send of Object.values(sends)) {
        await at(point, sleeper, () => send(sleeper));
        blockUntilOpen(sleeper.handled, ++sent);
      }
      let runs;
      await at(point, sleeper, () => {
        runs = timesOpened(sleeper.runEnded);
        sleeper.thread.runLoop.stop();
      });
      blockUntilOpen(sleeper.runEnded, runs + 1);
    }
    assert.equal(timesOpened(sleeper.handled), sent);
  });

  fromMain(`a close at any point of a pass ends the thread: ${driver}`, async () => {
    for (const point of points) {
      const sleeper = await startSleeper(driver);
      await at(point, sleeper, () => void sleeper.thread.close());
      assert.deepEqual((await sleeper.thread.join({ timeout: PATIENCE })).code, 0, point);
    }
  });

  fromMain(`sends and stops that race the sleep are never stranded: ${driver}`, async () => {
    const sleeper = await startSleeper(driver);
    const actions = Object.values(sends);
    const rounds = scaled(2000, 200_000);
    let stops = 0;
    for (const round of range(rounds)) {
      spinFor(gap(round));
      actions[round % actions.length](sleeper);
      blockUntilOpen(sleeper.handled, round + 1);
      if (round % 7 > 0) continue;
      spinFor(gap(round + 1));
      sleeper.thread.runLoop.stop();
      blockUntilOpen(sleeper.runEnded, ++stops);
    }
    assert.equal(timesOpened(sleeper.handled), rounds);
  });
}

fromEveryCaller("a reply that races the caller's sleep is never stranded", async (form) => {
  const target = await sharedTarget();
  for (const round of range(scaled(300, 30_000))) {
    assert.equal(await form.ask(target, 'echoAfterWork', [gap(round), round]), round);
  }
});

fromEveryThread('close() straight after spawn ends the thread', async () => {
  for (const entry of [undefined, 'runTwice']) {
    const thread = startThread('start-up/plain.js', { entry });
    assert.equal((await thread.close()).code, 0);
    assert.equal(thread.isAlive, false);
  }
});

fromEveryCaller(
  'a call between spawn and close() is answered',
  async (form) => {
    const thread = startThread('start-up/plain.js');
    const [reply, exit] = await Promise.all([form.ask({ thread }, 'sayHello'), thread.close()]);
    assert.deepEqual([reply, exit.code], ['hello', 0]);
  },
  awaited,
  bySelector,
);
