// From a worker, main is blocked throughout. So is the victim's spawner, where that is a third thread.
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { setEnvironmentData, Worker } from 'node:worker_threads';
import { Port, Thread } from 'threadloop';
import { blockUntilOpen, makeGate, open, PATIENCE, until, untilOpen } from '../support/gates.js';
import { smallHeap } from '../support/memory.js';
import { hasProc } from '../support/platform.js';
import { scaled } from '../support/scale.js';
import { takeRecord } from './fixtures/selectors/basics.js';
import { thisTarget } from './fixtures/selectors.js';
import { fromEveryCaller, fromEveryThread } from './harness/callers.js';
import { awaited, blockingOrCall, formNamed, forms, oneWayForms } from './harness/forms.js';
import { assertAnswers, assertCode, failsWith, failureOf } from './harness/outcomes.js';
import { fixture, occupy, sharedTarget, startTarget } from './harness/targets.js';

/** The promised second is held to only at full size, which is run on a quiet machine. */
const NOTICE = scaled(PATIENCE / 2, 1000);
const victimOptions = { name: 'victim', resourceLimits: smallHeap };
const crashed = { message: 'crashed in a timer', code: 'E_CRASH' };

const byItself = (how) => async () => ({
  victim: await startTarget(victimOptions),
  fatalCall: ['die', [how]],
});

/** The spawner runs `selector` once the victim is inside the call. */
const bySpawner = (selector) => async () => {
  const spawner = await startTarget();
  const victim = await spawner.thread.call.spawnChild(victimOptions);
  const [entered, never] = [makeGate(), makeGate()];
  return {
    victim,
    arm: () => spawner.thread.post[selector](entered, never),
    fatalCall: ['hold', [entered, never]],
  };
};

const deaths = {
  'process.exit': { prepare: byItself('exit'), exitCode: 7 },
  'an uncaught error in a timer': { prepare: byItself('nodeTimer'), cause: crashed },
  'running out of memory': { prepare: byItself('memory') },
  'terminate()': { prepare: bySpawner('terminateChild') },
  "the spawner's own end": { prepare: bySpawner('exitWhen') },
};

async function assertGone(victim) {
  assert.equal(victim.thread.isAlive, false);
  assert.equal(victim.port.isValid, false);
  assert.ok(!Thread.all.includes(victim.thread));
  for (const form of forms) {
    const code = form.usesPort ? 'ERR_PORT_INVALID' : 'ERR_THREAD_EXITED';
    await failsWith(form.ask(victim, 'echo'), code);
  }
  await failsWith(() => oneWayForms.post(victim, 'echo'), 'ERR_THREAD_EXITED');
  await failsWith(() => oneWayForms.send(victim, 'echo'), 'ERR_PORT_INVALID');
}

function assertNameIsFree(name) {
  assert.equal(Port.lookup(name), undefined);
  const heir = new Port(() => {}, { name });
  assert.equal(Port.lookup(name), heir);
  heir.invalidate();
}

for (const [death, { prepare, cause, exitCode }] of Object.entries(deaths)) {
  fromEveryCaller(
    `${death} fails every waiter and frees the ports`,
    async (form) => {
      const { victim, arm, fatalCall } = await prepare();
      const portName = `port of ${victim.thread.id}`;
      const named = await victim.thread.call.servePort({ name: portName });
      assert.equal(Port.lookup(portName), named);
      let invalidations = 0;
      named.onInvalidate(() => invalidations++);

      const entered = makeGate();
      const bystanders = forms
        .filter(awaited)
        .map((other) => failureOf(other.ask(victim, 'neverAnswer', [entered])));
      const joined = victim.thread.join();
      await untilOpen(entered, bystanders.length);

      arm?.();
      const start = performance.now();
      const first = await failureOf(form.ask(victim, ...fatalCall));
      assertNameIsFree(portName);
      await assertGone(victim);
      const errors = [first, ...(await Promise.all(bystanders))];
      const exit = await joined;
      assert.ok(performance.now() - start < NOTICE);

      for (const error of errors) assertCode(error, 'ERR_THREAD_EXITED', /victim/);
      if (exitCode) assert.equal(exit.code, exitCode);
      else assert.notEqual(exit.code, 0);
      if (cause) {
        for (const { message, code } of [exit.error, ...errors.map((error) => error.cause)]) {
          assert.deepEqual({ message, code }, cause);
        }
      }
      await until(() => invalidations > 0);
      assert.equal(invalidations, 1);
    },
    blockingOrCall,
  );

  fromEveryThread(`${death} ends a joinSync`, async () => {
    const { victim, arm, fatalCall } = await prepare();
    arm?.();
    oneWayForms.post(victim, ...fatalCall);
    const start = performance.now();
    assert.notEqual(victim.thread.joinSync().code, 0);
    assert.ok(performance.now() - start < NOTICE);
    await assertGone(victim);
  });
}

fromEveryThread("an uncaught error in one of the loop's own timers is the cause", async () => {
  const { thread } = await startTarget(victimOptions);
  const { cause } = await failsWith(() => thread.callSync.die('loopTimer'), 'ERR_THREAD_EXITED');
  assert.deepEqual({ message: cause.message, code: cause.code }, crashed);
});

fromEveryThread('a spawner that awaits learns that memory ran out', async () => {
  const { thread } = await startTarget(victimOptions);
  const failure = failsWith(thread.call.die('memory'), 'ERR_THREAD_EXITED');
  assert.equal((await thread.join()).error.code, 'ERR_WORKER_OUT_OF_MEMORY');
  await failure;
});

fromEveryCaller('terminate() fails a third thread while the spawner blocks on it', async (form) => {
  const [victim, waiter] = await Promise.all([startTarget(victimOptions), sharedTarget()]);
  const [entered, heard] = [makeGate(), makeGate()];
  const relayed = waiter.thread.call.relay(form.name, [victim], 'hold', [entered, makeGate()]);
  blockUntilOpen(entered);
  victim.thread.terminate();
  waiter.thread.post.openGate(heard);
  blockUntilOpen(heard);
  await failsWith(relayed, 'ERR_THREAD_EXITED', /victim/);
  await assertAnswers(form, waiter);
});

fromEveryThread('terminate() fails what is queued, and ends drained()', async () => {
  const victim = await startTarget(victimOptions);
  await occupy(victim);
  const queued = ['call', 'request'].map((name) =>
    failsWith(formNamed(name).ask(victim, 'echo'), 'ERR_THREAD_EXITED'),
  );
  const drained = failsWith(victim.thread.drained(), 'ERR_THREAD_EXITED');
  await Promise.all([victim.thread.terminate(), drained, ...queued]);
});

fromEveryCaller(
  'a reply sent just before the death still counts',
  async (form) => {
    const victim = await startTarget(victimOptions);
    const replied = makeGate();
    const reply = form.ask(victim, 'echoThenOpen', ['last words', replied]);
    blockUntilOpen(replied);
    victim.thread.terminate();
    victim.thread.joinSync();
    assert.equal(await reply, 'last words');
  },
  awaited,
);

fromEveryCaller(
  'a thread that Node has begun to stop gives no answer to a message that Node drops',
  async (form) => {
    const [stopping, asleep] = [makeGate(), makeGate()];
    setEnvironmentData('stopping', { stopping, asleep });
    const execArgv = ['--require', fileURLToPath(fixture('stopping.cjs'))];
    const victim = await startTarget({ ...victimOptions, execArgv });
    open(stopping);
    const failure = failsWith(form.ask(victim, 'echo', [makeGate()]), 'ERR_THREAD_EXITED');
    await Promise.race([failure, untilOpen(asleep)]);
    await Promise.all([failure, victim.thread.terminate()]);
  },
  awaited,
);

fromEveryCaller(
  'the death of a Worker that spawn did not make is noticed',
  async (form) => {
    const { resourceLimits } = victimOptions;
    const workerData = { host: thisTarget().thread.id };
    const worker = new Worker(fixture('foreign-worker.js'), { workerData, resourceLimits });
    worker.on('error', () => {});
    let victim;
    await until(() => {
      [victim] = takeRecord();
      return victim;
    });
    await failsWith(form.ask(victim, 'die', ['memory']), 'ERR_THREAD_EXITED');
    await assertGone(victim);
  },
  (form) => !form.hasOptions || form.name === 'requestSync',
  // Without /proc, only Node's event loop hears of such a Worker's death.
  (form) => hasProc || awaited(form),
);

fromEveryThread("a dead thread's handles never reach a later thread", async () => {
  const victim = await startTarget(victimOptions);
  await victim.thread.terminate();
  const heir = await startTarget();
  await assertGone(victim);
  await assertGone(await heir.thread.call.echo(victim));
  await victim.thread.close();
  await victim.thread.terminate();
  await assertAnswers(formNamed('call'), heir);
});
