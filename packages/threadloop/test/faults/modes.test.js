import assert from 'node:assert/strict';
import { setTimeout as delay } from 'node:timers/promises';
import { performOnThread } from 'threadloop';
import { makeGate, timesOpened, until, untilOpen } from '../support/gates.js';
import { fromEveryCaller, fromEveryThread } from './harness/callers.js';
import { awaited, forms, withOptions } from './harness/forms.js';
import { assertAnswers, range } from './harness/outcomes.js';
import { sharedTarget, startTarget } from './harness/targets.js';

/** Asks so that only a run of `mode` can answer. */
function askerIn(mode, form, { thread }) {
  const target = { thread, port: thread.callSync.servePort({ mode }) };
  const options = form.usesPort ? {} : { modes: [mode] };
  return (selector, ...args) => form.ask(target, selector, args, options);
}

/** Waits for 50 ms in which the loop makes no pass and the process uses little CPU time. */
function untilQuiet(passes) {
  return until(async () => {
    const [passesBefore, cpuBefore] = [timesOpened(passes), process.cpuUsage()];
    await delay(50);
    const { user, system } = process.cpuUsage(cpuBefore);
    return timesOpened(passes) === passesBefore && user + system < 5000;
  }, 'the process is idle');
}

fromEveryCaller(
  'calls for a mode that is not running are held at no cost, and hold up no others',
  async (form) => {
    const target = await sharedTarget();
    const ask = askerIn('modal', form, target);
    const passes = makeGate();
    await target.thread.call.countPasses(passes);
    const held = [...range(100).map((n) => ask('record', n)), ask('currentMode'), ask('stopRun')];

    for (const other of forms) await assertAnswers(other, target);
    await untilQuiet(passes);
    assert.deepEqual(await target.thread.call.takeRecord(), []);

    assert.equal(await target.thread.call.runModal('modal', makeGate()), 'stopped');
    assert.deepEqual(await Promise.all(held), [...range(100), 'modal', undefined]);
    assert.deepEqual(await target.thread.call.takeRecord(), range(100));
  },
  awaited,
  withOptions,
);

fromEveryCaller(
  'a caller waits until the target runs the mode',
  async (form) => {
    const target = await sharedTarget();
    const ask = askerIn('modal', form, target);
    const timer = await target.thread.call.runModeEvery(20, 'modal');
    assert.equal(await ask('currentMode'), 'modal');
    timer.invalidate();
  },
  withOptions,
);

fromEveryThread('a modal run holds default timers and calls at no cost', async () => {
  const { thread, port } = await startTarget();
  const [entered, fired, passes] = [makeGate(), makeGate(), makeGate()];
  await thread.call.countPasses(passes, 'modal');
  await thread.call.scheduleTimer(fired, { interval: 1 });
  const modal = thread.call.runModal('modal', entered);
  await untilOpen(entered);
  const firings = timesOpened(fired);
  const held = forms.filter(awaited).map((form) => form.ask({ thread, port }, 'currentMode'));

  assert.equal(await performOnThread(thread, 'currentMode', { modes: ['modal'] }), 'modal');
  await untilQuiet(passes);
  assert.equal(timesOpened(fired), firings);

  thread.runLoop.stop();
  assert.equal(await modal, 'stopped');
  assert.deepEqual(await Promise.all(held), ['default', 'default', 'default']);
  await untilOpen(fired, firings + 1);
});
