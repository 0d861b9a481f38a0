import assert from 'node:assert/strict';
import { setTimeout as delay } from 'node:timers/promises';
import { RunLoop, Timer } from 'threadloop';
import { blockUntilOpen, isOpen, makeGate, open, timesOpened } from '../support/gates.js';
import { scaled } from '../support/scale.js';
import { fromEveryCaller, fromEveryThread } from './harness/callers.js';
import { withOptions } from './harness/forms.js';
import { range } from './harness/outcomes.js';
import { sharedTarget, startTarget } from './harness/targets.js';

/** Past what a 32-bit count of milliseconds holds, where `setTimeout` fires at once. */
const longDelays = [2 ** 31, 2 ** 32 + 1, 2 ** 53];

/** Returns once the thread has fired a later timer, and so all that was due before. */
function letTimersFire(thread, milliseconds = 1) {
  const fired = makeGate();
  thread.callSync.scheduleTimer(fired, { delay: milliseconds });
  blockUntilOpen(fired);
}

fromEveryThread('after invalidate from afar, only a callout under way still runs', async () => {
  const { thread } = await sharedTarget();
  for (const _ of range(scaled(50, 5000))) {
    const fired = makeGate();
    const timer = thread.callSync.scheduleTimer(fired, { interval: 0.005 });
    blockUntilOpen(fired, 3);
    timer.invalidate();
    const firings = timesOpened(fired);
    assert.equal(timer.isValid, false);
    letTimersFire(thread, 0.1);
    assert.ok(timesOpened(fired) <= firings + 1);
  }
});

fromEveryThread(
  'a timer that is invalidated from afar while next in line never fires',
  async () => {
    const { thread } = await sharedTarget();
    const [entered, release, fired] = [makeGate(), makeGate(), makeGate()];
    const timer = thread.callSync.scheduleTimerPair(entered, release, fired);
    blockUntilOpen(entered);
    timer.invalidate();
    open(release);
    letTimersFire(thread);
    assert.equal(isOpen(fired), false);
  },
);

fromEveryThread('a long delay waits, in a blocking run and in a served loop', async () => {
  const { thread } = await startTarget();
  const [fired, passes, warnings] = [makeGate(), makeGate(), []];
  const warn = (warning) => warnings.push(warning.message);
  process.on('warning', warn);
  const timers = longDelays.flatMap((milliseconds) => [
    Timer.schedule(() => open(fired), { delay: milliseconds }),
    thread.callSync.scheduleTimer(fired, { delay: milliseconds }),
    thread.callSync.scheduleTimer(fired, { interval: milliseconds }),
  ]);
  thread.callSync.countPasses(passes);
  assert.equal(RunLoop.current.run({ timeout: 20 }), 'timedOut');
  await delay(40);
  process.off('warning', warn);

  assert.deepEqual([isOpen(fired), warnings], [false, []]);
  assert.ok(timesOpened(passes) < 10, 'the loop sleeps, and does not wake each millisecond');
  for (const timer of timers) {
    assert.ok(timer.isValid && timer.nextFireTime > 2 ** 31);
    timer.invalidate();
  }
});

fromEveryCaller(
  'a long timeout waits',
  async (form) => {
    const target = await sharedTarget();
    for (const timeout of [...longDelays, Number.POSITIVE_INFINITY]) {
      assert.equal(await form.ask(target, 'echoAfter', [5, 'in time'], { timeout }), 'in time');
    }
  },
  withOptions,
);

const naming = (name) => (error) =>
  (error instanceof TypeError || error instanceof RangeError) && error.message.includes(name);

fromEveryThread('a bad argument gets a TypeError or RangeError that names it', () => {
  const badOptions = {
    interval: [Number.NaN, -1, '5'],
    delay: [Number.NaN, '5'],
    tolerance: [Number.NaN, -1],
    at: [Number.NaN, new Date(Number.NaN), 'noon'],
  };
  const callback = () => {};
  for (const [name, values] of Object.entries(badOptions)) {
    for (const value of values) {
      assert.throws(() => new Timer(callback, { [name]: value }), naming(name));
      assert.throws(() => Timer.schedule(callback, { [name]: value }), naming(name));
    }
  }
  assert.throws(() => new Timer('callback'), naming('callback'));
  assert.throws(() => RunLoop.current.performAfter(Number.NaN, callback), naming('delay'));
  assert.throws(() => RunLoop.current.run({ timeout: Number.NaN }), naming('timeout'));
  assert.throws(() => {
    new Timer(callback).nextFireTime = Number.NaN;
  }, naming('nextFireTime'));
  assert.equal(RunLoop.current.nextFireTime(), undefined);
});

fromEveryCaller(
  'a bad timeout fails the call before it is sent',
  async (form) => {
    const target = await sharedTarget();
    for (const timeout of [Number.NaN, '5']) {
      await assert.rejects(form.ask(target, 'record', [timeout], { timeout }), naming('timeout'));
    }
    assert.deepEqual(await form.ask(target, 'takeRecord'), []);
  },
  withOptions,
);
