import assert from 'node:assert/strict';
import { performOnThread } from 'threadloop';
import { makeGate, open, timesOpened, untilOpen } from '../support/gates.js';
import { scaled } from '../support/scale.js';
import { fromEveryCaller, fromEveryThread } from './harness/callers.js';
import { awaited, forms, oneWayForms } from './harness/forms.js';
import { assertCode, failsWith, range } from './harness/outcomes.js';
import { occupy, sharedTarget, startTarget } from './harness/targets.js';

/** A port turns invalid when its thread has ended, so a request that races that may get either. */
const refusalOf = (form) => ['ERR_THREAD_EXITED', ...(form.usesPort ? ['ERR_PORT_INVALID'] : [])];

fromEveryCaller(
  'close() finishes the queued calls and the running async ones',
  async (form) => {
    const target = await startTarget();
    const [entered, finish, posted] = [makeGate(), makeGate(), makeGate()];
    const running = form.ask(target, 'holdAsync', [entered, finish, 'finished']);
    await untilOpen(entered);
    const release = await occupy(target);
    const queued = range(50).map((n) => form.ask(target, n % 2 ? 'echo' : 'echoAfter', [n, n]));
    for (const send of Object.values(oneWayForms)) send(target, 'openGate', [posted]);

    const closed = target.thread.close();
    release();
    assert.deepEqual(await Promise.all(queued), range(50));
    assert.equal(target.thread.isAlive, true);
    open(finish);
    assert.equal(await running, 'finished');
    assert.equal((await closed).code, 0);
    assert.equal(timesOpened(posted), 2);
  },
  awaited,
);

fromEveryThread('a closing thread refuses new calls, and runs none of them', async () => {
  const target = await startTarget({ name: 'leaving' });
  const release = await occupy(target);
  const closed = target.thread.close();
  assert.equal(target.thread.isClosing, true);
  const runs = makeGate();
  for (const form of forms) {
    await failsWith(form.ask(target, 'openGate', [runs]), 'ERR_THREAD_EXITED', /leaving/);
  }
  for (const send of Object.values(oneWayForms)) {
    await failsWith(() => send(target, 'openGate', [runs]), 'ERR_THREAD_EXITED');
  }
  release();
  await closed;
  assert.equal(timesOpened(runs), 0);
});

fromEveryThread('close() twice, from two threads and after the end, gives one exit', async () => {
  const [{ thread }, other] = await Promise.all([startTarget(), sharedTarget()]);
  const exits = await Promise.all([
    thread.close(),
    thread.close(),
    performOnThread(other.thread, (closing) => closing.close(), { args: [thread] }),
  ]);
  exits.push(await thread.close(), await thread.terminate(), thread.joinSync());
  for (const { code, error } of exits) assert.deepEqual([code, error], [0, undefined]);
});

fromEveryThread('close() ends a thread with an open interval and a nested run', async () => {
  const { thread } = await startTarget();
  const entered = makeGate();
  await performOnThread(thread, () => void setInterval(() => {}, 1000));
  const modal = thread.call.runModal('modal', entered);
  await untilOpen(entered);
  const [result, exit] = await Promise.all([modal, thread.close()]);
  assert.deepEqual([result, exit.code], ['stopped', 0]);
});

fromEveryThread('close() fails what is held for a mode that never runs', async () => {
  const { thread } = await startTarget();
  const port = await thread.call.servePort({ mode: 'never' });
  const held = [performOnThread(thread, 'echo', { modes: ['never'] }), port.request({ id: 1 })];
  const failures = held.map((call) => failsWith(call, 'ERR_THREAD_EXITED'));
  assert.equal((await thread.close()).code, 0);
  await Promise.all(failures);
});

fromEveryThread('a call that races close() runs to its end, or fails and never runs', async () => {
  const callers = await Promise.all([sharedTarget('alpha'), sharedTarget('beta')]);
  for (const round of range(scaled(3, 180))) {
    const target = await startTarget();
    const races = callers.map(({ thread }, index) => {
      const [form, runs] = [forms[(round + 3 * index) % forms.length], makeGate()];
      return { form, runs, outcome: thread.call.askUntilRefused(form.name, target, runs) };
    });
    for (const { runs } of races) await untilOpen(runs, 10);
    assert.equal((await target.thread.close()).code, 0);
    for (const { form, runs, outcome } of races) {
      const { answered, error } = await outcome;
      assertCode(error, refusalOf(form));
      assert.equal(timesOpened(runs), answered, form.name);
    }
  }
});
