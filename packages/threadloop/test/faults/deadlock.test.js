import assert from 'node:assert/strict';
import { Thread } from 'threadloop';
import { makeGate, PATIENCE, timesOpened } from '../support/gates.js';
import { scaled } from '../support/scale.js';
import { meetThenJoin } from './fixtures/selectors/waits.js';
import { thisTarget } from './fixtures/selectors.js';
import { fromEveryCaller, fromEveryThread } from './harness/callers.js';
import { awaited, blocking, forms, withOptions } from './harness/forms.js';
import { assertAnswers, assertCode, failsWith, failureOf, range } from './harness/outcomes.js';
import { occupy, sharedTarget, startTarget, startThread } from './harness/targets.js';

const blockingForms = forms.filter(blocking);
const sharedNamed = (...names) => Promise.all(names.map((name) => sharedTarget(name)));
const namesOf = (...targets) => targets.map(({ thread }) => new RegExp(thread.name));

/** Any wait of a cycle may be the one that fails. The others go on until they are answered. */
async function unwind(...targets) {
  for (const { thread } of targets) await thread.call.echo();
}

fromEveryCaller(
  'a cycle of two or three threads fails, and names them',
  async (form) => {
    const self = thisTarget();
    const [alpha, beta] = await sharedNamed('alpha', 'beta');
    for (const inner of blockingForms) {
      for (const rest of [[self], [beta, self]]) {
        const cycle = form.ask(alpha, 'relay', [inner.name, rest, 'echo', []]);
        await failsWith(cycle, 'ERR_DEADLOCK', ...namesOf(alpha, ...rest));
        await unwind(alpha, beta);
      }
    }
    for (const target of [alpha, beta]) await assertAnswers(form, target);
  },
  blocking,
);

fromEveryCaller('a cycle among other threads reaches the caller as an error', async (form) => {
  const [alpha, beta] = await sharedNamed('alpha', 'beta');
  for (const inner of blockingForms) {
    const cycle = form.ask(alpha, 'relay', [inner.name, [beta, alpha], 'echo', []]);
    await failsWith(cycle, 'ERR_DEADLOCK', /alpha/, /beta/);
    await unwind(alpha, beta);
  }
});

fromEveryThread('of two threads that block on each other at once, one at least fails', async () => {
  const [alpha, beta] = await sharedNamed('alpha', 'beta');
  for (const round of range(scaled(180, 9000))) {
    const barrier = makeGate();
    const outcomes = await Promise.allSettled([
      alpha.thread.call.meetThenAsk(barrier, blockingForms[round % 3].name, beta),
      beta.thread.call.meetThenAsk(barrier, blockingForms[Math.floor(round / 3) % 3].name, alpha),
    ]);
    assert.ok(outcomes.some(({ status }) => status === 'rejected'));
    for (const { status, value, reason } of outcomes) {
      if (status === 'fulfilled') assert.equal(value, 'answer');
      else assertCode(reason, 'ERR_DEADLOCK', /alpha/, /beta/);
    }
  }
});

fromEveryCaller(
  'a call of a thread that joins its blocked caller fails',
  async (form) => {
    const target = await startTarget({ name: 'joiner' });
    const joining = form.ask(target, 'join', [Thread.current]);
    await failsWith(joining, 'ERR_DEADLOCK', ...namesOf(target, thisTarget()));
  },
  blocking,
);

fromEveryCaller(
  'joining a thread that blocks on the joiner fails one of the two',
  async (form) => {
    const alpha = await startTarget({ name: 'alpha' });
    const barrier = makeGate();
    const asking = Promise.allSettled([
      alpha.thread.call.meetThenAsk(barrier, form.name, thisTarget()),
    ]);
    alpha.thread.close();
    const joining = async () => meetThenJoin(barrier, alpha.thread);
    const joined = await Promise.allSettled([joining()]);
    const failures = [...joined, ...(await asking)].filter(({ status }) => status === 'rejected');
    assert.ok(failures.length > 0);
    for (const { reason } of failures) assertCode(reason, 'ERR_DEADLOCK', /alpha/);
  },
  blocking,
);

fromEveryThread('of two threads that join each other, one at least fails', async () => {
  const [alpha, beta] = await Promise.all(['alpha', 'beta'].map((name) => startTarget({ name })));
  const barrier = makeGate();
  const joins = [
    alpha.thread.call.meetThenJoin(barrier, beta.thread),
    beta.thread.call.meetThenJoin(barrier, alpha.thread),
  ];
  await failsWith(Promise.race(joins), 'ERR_DEADLOCK', /alpha/, /beta/);
});

fromEveryThread('a thread cannot join itself', () =>
  failsWith(() => Thread.current.joinSync(), 'ERR_DEADLOCK'),
);

fromEveryThread('a cycle through waitForCheckInSync fails', async () => {
  const data = thisTarget().thread;
  const thread = startThread('start-up/plain.js', { entry: 'callThenCheckIn', data });
  const error = await failureOf(() => thread.waitForCheckInSync());
  assertCode(error.code === 'ERR_THREAD_EXITED' ? error.cause : error, 'ERR_DEADLOCK');
});

fromEveryCaller(
  'a replyMode that does not take the call back is still a cycle',
  async (form) => {
    const target = await sharedTarget();
    for (const inner of blockingForms) {
      const args = [inner.name, [thisTarget()], 'echo', []];
      const options = { replyMode: 'unrelated', timeout: PATIENCE / 2 };
      await failsWith(form.ask(target, 'relay', args, options), 'ERR_DEADLOCK');
      await unwind(target);
    }
  },
  blocking,
  withOptions,
);

fromEveryCaller(
  'no false alarm: a caller with replyMode can be called back',
  async (form) => {
    const [alpha, beta] = await sharedNamed('alpha', 'beta');
    for (const inner of forms) {
      for (const rest of [[thisTarget()], [beta, thisTarget()]]) {
        const args = [inner.name, rest, 'echo', ['called back']];
        assert.equal(await form.ask(alpha, 'relay', args, { replyMode: 'default' }), 'called back');
      }
    }
  },
  blocking,
  withOptions,
);

fromEveryCaller(
  'no false alarm: an awaiting caller can be called back',
  async (form) => {
    for (const inner of blockingForms) {
      const args = [inner.name, [thisTarget()], 'echo', ['called back']];
      assert.equal(await form.ask(await sharedTarget(), 'relay', args), 'called back');
    }
  },
  awaited,
);

fromEveryThread('a long chain is no false alarm, until it closes', async () => {
  const [first, ...rest] = await sharedNamed(...range(scaled(8, 100)).map((n) => `link-${n}`));
  for (const form of blockingForms) {
    assert.equal(await form.ask(first, 'relay', [form.name, rest, 'echo', ['end']]), 'end');
    const closed = form.ask(first, 'relay', [form.name, [...rest, thisTarget()], 'echo', []]);
    await failsWith(closed, 'ERR_DEADLOCK', ...namesOf(first, ...rest));
    await unwind(first, ...rest);
  }
});

fromEveryCaller(
  'no false alarm: a wait that has been answered is no part of a cycle',
  async (form) => {
    const target = await sharedTarget();
    const calledBack = makeGate();
    const args = [form.name, thisTarget(), 'openGate', [calledBack]];
    for (const round of range(scaled(300, 20_000))) {
      form.start(target, 'answerThenAsk', args);
      while (timesOpened(calledBack) === round) {
        assert.ok(target.thread.isAlive, 'the call back failed');
        Thread.current.runLoop.run({ timeout: 100, returnAfterSourceHandled: true });
      }
    }
  },
  blocking,
);

fromEveryCaller(
  'no false alarm: a wait that has timed out is no part of a cycle',
  async (form) => {
    const target = await sharedTarget();
    const release = await occupy(target);
    await failsWith(form.ask(target, 'echo', [], { timeout: 1 }), 'ERR_TIMEOUT');
    release();
    assert.equal(await target.thread.call.relay(form.name, [thisTarget()], 'echo', [1]), 1);
  },
  blocking,
  withOptions,
);
