import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { makeGate, open, PATIENCE, timesOpened } from '../support/gates.js';
import { thisTarget } from './fixtures/selectors.js';
import { fromEveryCaller, fromEveryThread } from './harness/callers.js';
import { awaited, formNamed, oneWayForms } from './harness/forms.js';
import { range } from './harness/outcomes.js';
import { occupy, sharedTarget } from './harness/targets.js';

const TICKS = 8;

fromEveryCaller('a selector can use files, timeouts and a local server', async (form) => {
  const target = await sharedTarget();
  const path = fileURLToPath(import.meta.url);
  assert.equal(await form.ask(target, 'readText', [path]), readFileSync(path, 'utf8'));
  assert.equal(await form.ask(target, 'echoAfter', [5, 'slept']), 'slept');
  assert.equal(await form.ask(target, 'echoOverHttp', ['served']), 'served');
});

/** Calls without a pause, and so without a turn of this event loop, until there have been ticks. */
async function floodUntilTicked(form, target, ticks) {
  const deadline = performance.now() + PATIENCE / 2;
  while (timesOpened(ticks) < TICKS) {
    assert.ok(performance.now() < deadline, 'the interval was starved');
    await form.start(target, 'echo');
  }
}

async function withInterval(body) {
  const ticks = makeGate();
  const interval = setInterval(() => open(ticks), 5);
  await body(ticks).finally(() => clearInterval(interval));
}

fromEveryCaller("a flood of calls leaves the target's interval ticking", async (form) => {
  const target = await sharedTarget();
  const ticks = makeGate();
  await target.thread.call.tickEvery(5, ticks);
  await floodUntilTicked(form, target, ticks);
});

fromEveryCaller(
  "a flood of calls leaves the caller's interval ticking",
  async (form) => {
    const target = await sharedTarget();
    await withInterval((ticks) => floodUntilTicked(form, target, ticks));
  },
  awaited,
);

function assertTickedThroughout(ticksSeen) {
  const distinct = new Set(ticksSeen).size;
  assert.ok(distinct >= 4, `the interval ticked ${distinct - 1} times in 100 ms of calls`);
}

for (const [name, send] of Object.entries(oneWayForms)) {
  const last = formNamed(name === 'post' ? 'call' : 'request');
  const sendBacklog = (target, ticks) => {
    for (const _ of range(500)) send(target, 'workThenRecordTicks', [0.2, ticks]);
    return last.ask(target, 'takeRecord');
  };

  fromEveryThread(`an interval ticks during a backlog: ${name}`, async () => {
    const target = await sharedTarget();
    const ticks = makeGate();
    await target.thread.call.tickEvery(5, ticks);
    const release = await occupy(target);
    const ticksSeen = sendBacklog(target, ticks);
    release();
    assertTickedThroughout(await ticksSeen);
  });

  fromEveryThread(`an interval ticks during a backlog on this thread: ${name}`, async () => {
    const { thread } = await sharedTarget();
    await withInterval(async (ticks) => {
      // While this thread is blocked, the whole backlog queues.
      thread.callSync.sendMany(name, thisTarget(), 500, 'workThenRecordTicks', [0.2, ticks]);
      assertTickedThroughout(await thread.call.relay(last.name, [thisTarget()], 'takeRecord', []));
    });
  });
}
