import assert from 'node:assert/strict';
import { Thread } from 'threadloop';
import { isFullSize, scaled } from '../support/scale.js';
import { nest } from './fixtures/selectors/values.js';
import { fromEveryCaller, fromEveryThread, fromMain } from './harness/callers.js';
import { forms, oneWayForms } from './harness/forms.js';
import { assertAnswers, assertCode, failsWith } from './harness/outcomes.js';
import { sharedTarget, startThread } from './harness/targets.js';

const THREAD_LIMIT = 1056;
const NESTING_LIMIT = 2000;
const naming = (limit) => new RegExp(`${limit}|${limit.toLocaleString('en-US')}`);
const containers = ['arrays', 'objects', 'maps'];
const tooDeep = containers.flatMap((kind) => [nest(kind, NESTING_LIMIT + 1), nest(kind, 100_000)]);
const tooLarge = ['ERR_LIMIT', 'ERR_QUEUE_FULL'];

function depthOf(value) {
  let depth = 0;
  for (let inner = value; inner !== 'core'; depth++) {
    [inner] = inner instanceof Map ? inner.values() : Object.values(inner);
  }
  return depth;
}

fromEveryCaller('nesting too deep fails with the limit, either way', async (form) => {
  const target = await sharedTarget();
  for (const value of tooDeep) {
    await failsWith(form.ask(target, 'echo', [value]), 'ERR_LIMIT', naming(NESTING_LIMIT));
  }
  await failsWith(
    form.ask(target, 'nest', ['arrays', 100_000]),
    'ERR_LIMIT',
    naming(NESTING_LIMIT),
  );
  await assertAnswers(form, target);
});

fromEveryCaller('nesting 1,000 deep crosses on any default stack', async (form) => {
  const depth = 1000;
  for (const kind of containers) {
    assert.equal(depthOf(await form.ask(await sharedTarget(), 'echo', [nest(kind, depth)])), depth);
  }
});

fromEveryThread('a message above maxQueuedBytes fails with the limit', async () => {
  const target = await sharedTarget('narrow', { maxQueuedBytes: 100_000 });
  const limit = [/maxQueuedBytes/, naming(100_000)];
  const large = [
    Buffer.alloc(100_001),
    'x'.repeat(3e6),
    new Float64Array(1e5),
    new Array(1e5).fill(0.5),
  ];
  for (const value of large) {
    for (const form of forms)
      await failsWith(form.ask(target, 'record', [value]), tooLarge, ...limit);
    for (const send of Object.values(oneWayForms)) {
      await failsWith(() => send(target, 'record', [value]), tooLarge, ...limit);
    }
  }
  for (const form of forms) {
    assert.deepEqual(await form.ask(target, 'takeRecord'), []);
    assert.equal((await form.ask(target, 'echo', [Buffer.alloc(90_000)])).length, 90_000);
  }
});

fromEveryCaller('a result above the limit arrives or fails, and never hangs', async (form) => {
  const target = await sharedTarget('narrow', { maxQueuedBytes: 100_000 });
  const [{ value, reason }] = await Promise.allSettled([form.ask(target, 'makeBytes', [2e6])]);
  if (reason) assertCode(reason, tooLarge, /maxQueuedBytes/);
  else assert.ok(value.equals(Buffer.alloc(2e6, 7)));
  await assertAnswers(form, target);
});

async function fillProcessTo(living) {
  const threads = [];
  for (let count = Thread.all.length; count < living; count++) {
    threads.push(startThread('start-up/plain.js'));
    if (count % 8 === 0) await threads.at(-1).call.sayHello();
  }
  const ids = threads.map(({ id }) => id);
  assert.deepEqual(await Promise.all(threads.map((thread) => thread.call.echo(thread.id))), ids);
  assert.equal(Thread.all.length, living);
  return threads;
}

fromMain('many threads live at once', () => fillProcessTo(scaled(16, 256)));

// The limit is fixed, and reaching it takes about 10 GiB.
fromMain(
  'one thread too many fails with the limit, until another has ended',
  async () => {
    const [first] = await fillProcessTo(THREAD_LIMIT);
    await failsWith(() => startThread('start-up/plain.js'), 'ERR_LIMIT', naming(THREAD_LIMIT));
    await first.close();
    assert.equal(await startThread('start-up/plain.js').call.sayHello(), 'hello');
  },
  { skip: !isFullSize },
);
