import assert from 'node:assert/strict';
import { PATIENCE } from '../support/gates.js';
import { outputOf } from '../support/programs.js';
import { scaled } from '../support/scale.js';
import { fromEveryCaller, fromEveryThread, fromMain } from './harness/callers.js';
import { formNamed, forms, messageFor, oneWayForms, withOptions } from './harness/forms.js';
import { assertAnswers, assertCode, failsWith, range } from './harness/outcomes.js';
import { fixture, occupy, sharedTarget } from './harness/targets.js';

const MiB = 2 ** 20;
/** What each queued message counts on top of its size. */
const OVERHEAD = 128;
const maxQueuedBytes = 64 * 1024;
const narrowTarget = () => sharedTarget('narrow', { maxQueuedBytes });

function assertRefusedAtLimit(accepted, limit) {
  assert.ok(accepted <= limit / OVERHEAD, `${accepted} messages passed the limit`);
  assert.ok(accepted >= limit / (2 * OVERHEAD), `refused after only ${accepted} messages`);
}

fromMain('a flood is refused at the limit, and the rest is handled once, in order', async () => {
  const [posts, limit] = scaled([100_000, 2 * MiB], [10_000_000, 256 * MiB]);
  const options = { timeout: scaled(1, 15) * PATIENCE };
  const output = await outputOf(fixture('programs/flood.js'), [posts, limit], options);
  const { accepted, acceptedAtFirstRefusal, growth, handled } = JSON.parse(output);
  assertRefusedAtLimit(acceptedAtFirstRefusal, limit);
  assert.deepEqual(handled, { ...accepted, inOrder: true });
  assert.ok(growth < 3 * limit + 96 * MiB, `memory grew by ${growth / MiB} MiB`);
});

/** Sends 0, 1, 2… until that is refused, and returns how many were accepted. */
function fillUp(send, limit) {
  for (const number of range(limit)) {
    try {
      send(number);
    } catch (error) {
      assertCode(error, 'ERR_QUEUE_FULL', /maxQueuedBytes/);
      return number;
    }
  }
  assert.fail('No send was refused');
}

const senders = {
  post: (target) => (number) => oneWayForms.post(target, 'record', [number]),
  'port message': (target) => (number) => oneWayForms.send(target, 'record', [number]),
  command(target) {
    const source = target.thread.callSync.serveCommands();
    return (number) => source.send(number);
  },
};

for (const [name, makeSender] of Object.entries(senders)) {
  fromEveryThread(`a full queue refuses one sender, until it has drained: ${name}`, async () => {
    const [target, other] = await Promise.all([narrowTarget(), sharedTarget()]);
    const send = makeSender(target);
    for (const _ of range(3)) {
      const release = await occupy(target);
      const accepted = fillUp(send, maxQueuedBytes);
      assertRefusedAtLimit(accepted, maxQueuedBytes);
      for (const form of forms) {
        await failsWith(form.ask(target, 'record', ['x'.repeat(256)]), 'ERR_QUEUE_FULL');
      }
      await other.thread.call.sendMany('post', target, 10, 'echo', []);
      release();
      await target.thread.drained();
      assert.deepEqual(await target.thread.call.takeRecord(), range(accepted));
    }
  });
}

fromEveryCaller(
  'calls that were given up free their room',
  async (form) => {
    const target = await narrowTarget();
    const large = 'x'.repeat(20_000);
    for (const _ of range(10)) {
      const release = await occupy(target);
      await failsWith(form.ask(target, 'echo', [large], { timeout: 1 }), 'ERR_TIMEOUT');
      release();
      await assertAnswers(form, target);
    }
  },
  withOptions,
);

fromEveryThread('a full port refuses, or waits for room as long as it is told', async () => {
  const { thread } = await sharedTarget();
  const target = { thread, port: await thread.call.servePort({ capacity: 3 }) };
  const release = await occupy(target);
  for (const number of range(3)) oneWayForms.send(target, 'record', [number]);
  for (const method of ['send', 'request', 'requestSync']) {
    const message = messageFor('record', ['refused']);
    await failsWith(() => target.port[method](message), 'ERR_QUEUE_FULL');
    await failsWith(() => target.port[method](message, { sendTimeout: 5 }), 'ERR_TIMEOUT');
  }
  release();
  const patient = { sendTimeout: PATIENCE };
  for (const number of range(200).slice(3))
    target.port.send(messageFor('record', [number]), patient);
  assert.deepEqual(await formNamed('request').ask(target, 'takeRecord', [], patient), range(200));
});
