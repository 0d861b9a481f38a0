// The rows Start-up and Slow start.
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { makeGate, open } from '../support/gates.js';
import { fromEveryCaller, fromEveryThread } from './harness/callers.js';
import { bySelector, formNamed, forms, oneWayForms } from './harness/forms.js';
import { assertCode, failureOf, range } from './harness/outcomes.js';
import { fixture, sharedTarget, startThread, targetOf } from './harness/targets.js';

const badConfiguration = { name: 'RangeError', message: 'no configuration', code: 'E_CONFIG' };

const faults = {
  'a missing file': { path: 'missing.js', cause: { code: 'ERR_MODULE_NOT_FOUND' } },
  'a syntax error': { path: 'syntax.broken.js', cause: { name: 'SyntaxError' } },
  'a throw at top level': { path: 'throws.js', cause: badConfiguration },
  'a throw after a top-level await': { path: 'rejects.js', cause: badConfiguration },
  'a throw in a --require': {
    path: 'plain.js',
    execArgv: ['--require', fileURLToPath(fixture('start-up/throws.cjs'))],
    cause: badConfiguration,
  },
  'a throw in an --import': {
    path: 'plain.js',
    execArgv: ['--import', fixture('start-up/throws.js').href],
    cause: badConfiguration,
  },
  'an entry that is no export': { path: 'plain.js', entry: 'mian', cause: { message: /mian/ } },
};

const awaitedWaits = {
  call: (thread) => thread.call.echo(1),
  performOnThread: (thread) => formNamed('awaited performOnThread').start({ thread }, 'echo'),
  waitForCheckIn: (thread) => thread.waitForCheckIn(),
};

const blockingWaits = {
  callSync: (thread) => thread.callSync.echo(1),
  performOnThread: (thread) => formNamed('blocking performOnThread').start({ thread }, 'echo'),
  waitForCheckInSync: (thread) => thread.waitForCheckInSync(),
};

function assertCause(cause, expected) {
  assert.throws(() => {
    throw cause;
  }, expected);
}

for (const [fault, { path, cause, ...options }] of Object.entries(faults)) {
  const firstWaits = { 'awaited waits alone': undefined, ...blockingWaits };
  for (const [first, block] of Object.entries(firstWaits)) {
    fromEveryThread(`${fault} fails waiting and later calls with the cause: ${first}`, async () => {
      const thread = startThread(`start-up/${path}`, { ...options, name: 'stillborn' });
      const attempt = (wait) => failureOf(() => wait(thread));
      const waiting = Object.values(awaitedWaits).map(attempt);
      if (block) waiting.push(attempt(block));
      const errors = await Promise.all(waiting);

      const later = [...Object.values(awaitedWaits), ...Object.values(blockingWaits)];
      errors.push(...(await Promise.all(later.map(attempt))));
      errors.push(await attempt(() => thread.post.echo(1)));
      for (const error of errors) {
        assertCode(error, 'ERR_THREAD_EXITED', /stillborn/);
        assertCause(error.cause, cause);
      }

      const exit = await thread.join();
      assert.notEqual(exit.code, 0);
      assertCause(exit.error, cause);
      assert.equal(thread.isAlive, false);
    });
  }
}

fromEveryThread('a thread that is not the spawner hears the cause too', async () => {
  const witness = await sharedTarget();
  for (const form of forms.filter(bySelector)) {
    const thread = startThread('start-up/throws.js');
    const relayed = () => witness.thread.callSync.relay(form.name, [{ thread }], 'echo', []);
    for (const error of [await failureOf(relayed), await failureOf(relayed)]) {
      assertCause(assertCode(error, 'ERR_THREAD_EXITED').cause, badConfiguration);
    }
  }
});

fromEveryCaller('calls made during a top-level await are held, then run in order', async (form) => {
  const finishLoading = makeGate();
  const target = await targetOf(startThread('start-up/slow.js', { data: finishLoading }));
  const send = form.usesPort ? oneWayForms.send : oneWayForms.post;
  const early = formNamed(form.usesPort ? 'request' : 'call');
  const replies = range(20).map((index) => {
    send(target, 'record', [2 * index]);
    return early.ask(target, 'record', [2 * index + 1]);
  });
  open(finishLoading);
  assert.deepEqual(await form.ask(target, 'takeRecord'), ['loaded', ...range(40)]);
  assert.deepEqual(
    await Promise.all(replies),
    range(20).map((index) => 2 * index + 1),
  );
});
