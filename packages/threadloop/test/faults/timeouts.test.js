// The rows Timeouts and Abort.
import assert from 'node:assert/strict';
import { getEventListeners } from 'node:events';
import { RunLoop } from 'threadloop';
import { blockFor, blockUntilOpen, isOpen, makeGate, open, untilOpen } from '../support/gates.js';
import { fromEveryCaller, fromEveryThread } from './harness/callers.js';
import { awaited, withOptions } from './harness/forms.js';
import { assertAnswers, failsWith, failureOf, range } from './harness/outcomes.js';
import { occupy, sharedTarget, startThread } from './harness/targets.js';

const reason = new Error('no longer wanted');
const withSignal = (form) => form.hasOptions && form.name !== 'requestSync';

/** A call that times out while queued never runs, so this asks until one has timed out running. */
async function timeOutWhileRunning(form, target, selector, ...args) {
  const entered = makeGate();
  for (let timeout = 10; !isOpen(entered); timeout *= 2) {
    const start = performance.now();
    await failsWith(form.ask(target, selector, [entered, ...args], { timeout }), 'ERR_TIMEOUT');
    assert.ok(performance.now() - start >= timeout, 'a timeout is never early');
  }
}

fromEveryCaller(
  'a late reply is dropped, and never answers another call',
  async (form) => {
    const target = await sharedTarget();
    for (const selector of ['hold', 'holdAsync']) {
      const release = makeGate();
      await timeOutWhileRunning(form, target, selector, release, 'late');
      open(release);
      assert.equal(await form.ask(target, 'echoAfter', [10, 'next']), 'next');
      await assertAnswers(form, target);
    }
  },
  withOptions,
);

/** Keeps the caller busy past the timeout. Says whether the reply had come before it. */
async function askWhileBusy(form, target, timeout) {
  const replied = makeGate();
  const deadline = performance.now() + timeout;
  let wasTimely = false;
  const beBusy = () => {
    Atomics.wait(replied, 0, 0, timeout);
    wasTimely = isOpen(replied) && performance.now() < deadline;
    blockFor(timeout + 5);
  };
  if (form.blocks) RunLoop.current.enqueue(beBusy, { modes: ['busy'] });
  const options = form.blocks ? { timeout, replyMode: 'busy' } : { timeout };
  const reply = form.ask(target, 'echoThenOpen', ['timely', replied], options);
  if (!form.blocks) beBusy();
  const [outcome] = await Promise.allSettled([reply]);
  // A reply that beats the caller's first pass leaves the block behind.
  RunLoop.current.run({ mode: 'busy', timeout: 0 });
  return wasTimely ? outcome : askWhileBusy(form, target, 2 * timeout);
}

fromEveryCaller(
  'a reply that came in time wins, though the caller was busy',
  async (form) => {
    const outcome = await askWhileBusy(form, await sharedTarget(), 25);
    assert.deepEqual(outcome, { status: 'fulfilled', value: 'timely' });
  },
  withOptions,
);

fromEveryCaller(
  'a call that times out while queued never runs',
  async (form) => {
    const target = await sharedTarget();
    const release = await occupy(target);
    for (const timeout of [0, 0.5, 5]) {
      await failsWith(form.ask(target, 'record', [timeout], { timeout }), 'ERR_TIMEOUT');
    }
    release();
    assert.deepEqual(await form.ask(target, 'takeRecord'), []);
  },
  withOptions,
);

fromEveryCaller(
  'a call that times out while running sees that it is aborted',
  async (form) => {
    const target = await sharedTarget();
    await timeOutWhileRunning(form, target, 'spinUntilAborted');
    assert.deepEqual((await form.ask(target, 'takeRecord'))[0], { aborted: true });
  },
  withOptions,
);

fromEveryThread('joins and check-in waits time out and abort', async () => {
  const thread = startThread('start-up/plain.js');
  for (const wait of ['join', 'joinSync', 'waitForCheckIn', 'waitForCheckInSync']) {
    await failsWith(() => thread[wait]({ timeout: 5 }), 'ERR_TIMEOUT');
  }
  for (const wait of ['join', 'waitForCheckIn']) {
    assert.equal(await failureOf(thread[wait]({ signal: AbortSignal.abort(reason) })), reason);
    const controller = new AbortController();
    const waiting = thread[wait]({ signal: controller.signal });
    controller.abort(reason);
    assert.equal(await failureOf(waiting), reason);
  }
  assert.equal((await thread.close()).code, 0);
});

fromEveryCaller(
  'a call that is aborted beforehand fails with the reason and never runs',
  async (form) => {
    const target = await sharedTarget();
    for (const why of [reason, 'a string']) {
      const signal = AbortSignal.abort(why);
      assert.equal(await failureOf(form.ask(target, 'record', ['aborted'], { signal })), why);
    }
    assert.deepEqual(await form.ask(target, 'takeRecord'), []);
  },
  withSignal,
);

fromEveryCaller(
  'of many queued calls, the aborted ones never run and the others do',
  async (form) => {
    const target = await sharedTarget();
    const release = await occupy(target);
    const controllers = range(3000).map(() => new AbortController());
    const calls = controllers.map(({ signal }, n) => form.ask(target, 'record', [n], { signal }));
    const isKept = (_, n) => n % 3 === 0;
    const isAborted = (_, n) => n % 3 !== 0;
    for (const controller of controllers.filter(isAborted)) controller.abort(reason);
    for (const error of await Promise.all(calls.filter(isAborted).map(failureOf))) {
      assert.equal(error, reason);
    }
    release();
    const kept = range(3000).filter(isKept);
    assert.deepEqual(await Promise.all(calls.filter(isKept)), kept);
    assert.deepEqual(await form.ask(target, 'takeRecord'), kept);
  },
  awaited,
  withSignal,
);

fromEveryCaller(
  'a running call sees the abort from inside a busy loop',
  async (form) => {
    const target = await sharedTarget();
    const [entered, controller] = [makeGate(), new AbortController()];
    const call = form.ask(target, 'spinUntilAborted', [entered], { signal: controller.signal });
    await untilOpen(entered);
    controller.abort(reason);
    assert.equal(await failureOf(call), reason);
    assert.deepEqual(await form.ask(target, 'takeRecord'), [{ aborted: true }]);
  },
  awaited,
  withSignal,
);

fromEveryCaller(
  'aborting a queued call leaves the running one alone',
  async (form) => {
    const target = await sharedTarget();
    const [entered, release, controller] = [makeGate(), makeGate(), new AbortController()];
    const running = form.ask(target, 'abortedAfter', [entered, release]);
    blockUntilOpen(entered);
    const queued = form.ask(target, 'echo', [], { signal: controller.signal });
    controller.abort(reason);
    open(release);
    assert.equal(await failureOf(queued), reason);
    assert.equal(await running, false);
  },
  awaited,
  withSignal,
);

fromEveryCaller(
  'a settled call lets go of its signal',
  async (form) => {
    const target = await sharedTarget();
    const { signal } = new AbortController();
    await form.ask(target, 'echo', [], { signal });
    await failureOf(form.ask(target, 'throwValue', [], { signal }));
    assert.deepEqual(getEventListeners(signal, 'abort'), []);
  },
  withSignal,
);
