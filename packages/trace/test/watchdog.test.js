import { snapshot, startWatchdog } from '@threadloop/trace';
import { performOnThread, Thread } from 'threadloop';
import { describe, expect, onTestFinished, test } from 'vitest';
import { until } from '../../threadloop/test/support/gates.js';
import { startProgram } from '../../threadloop/test/support/programs.js';
import { WAYS_TO_HOG } from './fixtures/hogs.js';
import { holdUp, identity, start } from './support/threads.js';
import { fixture } from './support/tracing.js';

const LIMIT = 40;

/** A loaded machine can stall anything, so a test looks only at the stalls that it provokes. */
function watch() {
  const stalls = [];
  const onStall = (stall) => stalls.push(stall);
  const watchdog = startWatchdog({ calloutLimit: LIMIT, heldLimit: LIMIT, print: false, onStall });
  onTestFinished(() => watchdog.stop());
  const all = (wanted) =>
    stalls.filter((stall) => Object.entries(wanted).every(([key, value]) => stall[key] === value));
  const next = async (wanted) => {
    await until(() => all(wanted).length > 0, `${JSON.stringify(wanted)} is reported`);
    return all(wanted)[0];
  };
  return { all, next };
}

/** Threads whose start-up is over before the watchdog begins. */
async function ready(...names) {
  const threads = names.map((name) => start(name));
  for (const thread of threads) await thread.call.add(0, 0);
  return threads;
}

const untilState = (thread, state) =>
  until(() => snapshot().threads.find(({ id }) => id === thread.id).state === state);

const ignoreOutcome = (promise) => promise.catch(() => {});

describe('a held call is reported with its reason', () => {
  test('busy', async () => {
    const { next } = watch();
    const thread = start('worker');
    await holdUp(thread.post.hold);
    thread.post.add(1, 2);
    const stall = await next({ type: 'held', selector: 'add' });
    expect(stall).toMatchObject({
      thread: identity(thread),
      caller: identity(Thread.current),
      kind: 'perform',
      reason: 'busy',
      behind: 'hold',
    });
    expect(stall.duration).toBeGreaterThanOrEqual(LIMIT);
    expect(stall.message.replaceAll(/\d+/g, 'N')).toBe(
      'the call "add" from thread "main" (id N) has been held for N ms on thread "worker" (id N): it is busy in "hold"',
    );
  });

  test('blocked on another thread', async () => {
    const { next } = watch();
    const [back, front] = [start('back'), start('front')];
    await holdUp((...gates) => front.post.relay(back, 'hold', ...gates));
    await untilState(front, 'blocked');
    front.post.add(1, 2);
    const stall = await next({ type: 'held', selector: 'add' });
    expect(stall).toMatchObject({ reason: 'blocked', blockedOn: identity(back), behind: 'relay' });
    expect(stall.message).toContain('it is blocked on thread "back"');
  });

  test('wrong mode, for a call that names its modes', async () => {
    const [thread] = await ready('worker');
    const { next } = watch();
    ignoreOutcome(performOnThread(thread, 'nap', { modes: ['a', 'b'] }));
    const stall = await next({ type: 'held', selector: 'nap' });
    expect(stall).toMatchObject({ reason: 'wrongMode', mode: 'default', modes: ['a', 'b'] });
    expect(stall.message).toContain('wrong mode, "default", and the call needs "a" or "b"');
  });

  test('wrong mode, for a call and a port message while a private mode runs', async () => {
    const [thread] = await ready('worker');
    const port = await thread.call.makePort('inbox');
    await holdUp((begun) => thread.post.runMode('panel', begun));
    const { next } = watch();
    thread.post.nap(0);
    port.send({ id: 1 });
    const inPanel = { type: 'held', reason: 'wrongMode', mode: 'panel' };
    expect(await next({ ...inPanel, selector: 'nap' })).toMatchObject({ kind: 'perform' });
    expect(await next({ ...inPanel, kind: 'port' })).toMatchObject({ selector: 'inbox' });
  });

  test('port in no mode', async () => {
    const [thread] = await ready('worker');
    const { next } = watch();
    (await thread.call.makePortInNoMode('forgotten')).send({ id: 1 });
    const stall = await next({ selector: 'forgotten', reason: 'portInNoMode' });
    expect(stall.stranded).toBe(1);
    expect(stall.message).toMatch(/its port is in no mode, so call RunLoop.current.add\(port\)/);
  });

  test('either of the two, where one port is in no mode and one in another', async () => {
    const [thread] = await ready('worker');
    (await thread.call.makePort('elsewhere', 'panel')).send({ id: 1 });
    (await thread.call.makePortInNoMode('forgotten')).send({ id: 1 });
    const { all, next } = watch();
    const stall = await next({ type: 'held', reason: 'wrongMode', stranded: 1 });
    expect(stall.message).toContain('wrong mode, "default", or its port is in no mode: then call');
    expect(all({ reason: 'portInNoMode' })).toEqual([]);
  });

  test('loop not running', async () => {
    const { next } = watch();
    let thread;
    await holdUp((...data) => {
      thread = start('worker', { entry: 'neverRun', data });
    });
    thread.post.add(1, 2);
    const stall = await next({ type: 'held', selector: 'add' });
    expect(stall).toMatchObject({ thread: identity(thread), reason: 'loopNotRunning' });
  });

  test('on stderr, when the stuck thread is main', async () => {
    const { child, output, ended } = startProgram(fixture('stalled-main.js'));
    const report =
      /^threadloop: the call "report" from thread "line\\nbreak" \(id \d+\) has been held for \d+ ms on thread "main" \(id 0\): it is busy$/m;
    onTestFinished(() => child.kill('SIGKILL') && ended);
    await until(() => /"report".*\n/.test(output.stderr));
    expect(output.stderr).toMatch(report);
  });
});

test('a long callout is reported as busy, and the one that waits for it as blocked', async () => {
  const { next } = watch();
  const [back, front] = [start('back'), start('front')];
  await holdUp((...gates) => front.post.relay(back, 'hold', ...gates));
  expect(await next({ type: 'callout', selector: 'hold' })).toMatchObject({
    thread: identity(back),
    caller: identity(front),
    reason: 'busy',
  });
  expect(await next({ type: 'callout', selector: 'relay', reason: 'blocked' })).toMatchObject({
    thread: identity(front),
    blockedOn: identity(back),
  });
});

describe("a thread that is held by Node's event loop is reported", () => {
  const inCallback = { type: 'callout', selector: undefined };

  test.each(Object.keys(WAYS_TO_HOG))('in a %s', async (way) => {
    const [thread] = await ready('worker');
    const { next } = watch();
    await holdUp((...gates) => thread.post.hog(way, ...gates));
    const stall = await next({ ...inCallback, mode: 'default' });
    expect(stall).toMatchObject({ thread: identity(thread), reason: 'busy', awaiting: [] });
    expect(stall.duration).toBeGreaterThanOrEqual(LIMIT);
  });

  test('once, with the async handlers that have yet to finish', async () => {
    const [thread] = await ready('worker');
    const { all, next } = watch();
    await thread.call.relayAfterAwait(thread, 'add', 1, 2);
    await holdUp(thread.post.holdAfterAwait);
    const stall = await next({ ...inCallback, mode: 'default' });
    expect(stall.message.replaceAll(/\d+/g, 'N')).toBe(
      `a callback of Node's event loop has run for N ms on thread "worker" (id N): it is busy, perhaps in "holdAfterAwait" after an await`,
    );
    thread.post.add(1, 2);
    await next({ type: 'held', selector: 'add', reason: 'busy' });
    expect(all({ ...inCallback, mode: 'default' })).toHaveLength(1);
  });

  test('as blocked, in a blocking call after an await', async () => {
    const [back, front] = await ready('back', 'front');
    const { next } = watch();
    await holdUp((...gates) => front.post.relayAfterAwait(back, 'hold', ...gates));
    expect(await next({ ...inCallback, reason: 'blocked' })).toMatchObject({
      blockedOn: identity(back),
      awaiting: ['relayAfterAwait'],
    });
  });

  test('if it was stuck before the watchdog started', async () => {
    const thread = start('worker');
    await holdUp(thread.post.holdAfterAwait);
    const stall = await watch().next({ ...inCallback, mode: 'default' });
    expect(stall).toMatchObject({ thread: identity(thread), reason: 'busy' });
  });

  test.each([
    ['with a loop', 'running'],
    ['without one', 'outside'],
  ])('if it is main, %s', async (scene, state) => {
    const { child, output, ended } = startProgram(fixture('main-after-await.js'), [scene]);
    onTestFinished(() => child.kill('SIGKILL') && ended);
    await until(() => /"main".*\n/.test(output.stderr) && output.stdout.endsWith('\n'));
    expect(output.stderr).toMatch(
      /event loop has run for \d+ ms on thread "main" \(id 0\): it is busy/,
    );
    expect(output.stdout).toBe(`${state}\n`);
  });

  test('but not one that is idle, asleep in a blocking run, or busy and turning', async () => {
    const [, modal, turning, stuck] = await ready('idle', 'modal', 'turning', 'stuck');
    await holdUp((begun) => modal.post.runMode('panel', begun));
    await turning.call.churn();
    const { all, next } = watch();
    await holdUp(stuck.post.holdAfterAwait);
    await next({ ...inCallback, mode: 'default' });
    stuck.post.add(1, 2);
    await next({ selector: 'add' });
    const blamed = all(inCallback).filter(({ awaiting, thread }) => awaiting && thread.id !== 0);
    expect(blamed.map(({ thread }) => thread.name)).toEqual(['stuck']);
  });
});

test('a stall is reported once, and a flood as one stall that hides no other', async () => {
  const { all, next } = watch();
  const thread = start('worker');
  await holdUp(thread.post.hold);
  for (let i = 0; i < 1000; i++) thread.post.add(i, i);
  await next({ selector: 'add' });
  thread.post.nap(0);
  await next({ selector: 'nap' });
  expect(all({ type: 'callout', selector: 'hold' })).toHaveLength(1);
  expect(all({ selector: 'add' })).toHaveLength(1);
});

test('a call that has run, and a callout that runs the loop, are no stall', async () => {
  const { all, next } = watch();
  const thread = start('worker');
  await thread.call.add(1, 2);
  await holdUp((begun) => thread.post.runMode('panel', begun));
  thread.post.nap(0);
  await next({ selector: 'nap' });
  // Had the machine itself stalled them, they would have been reported in another mode.
  expect(all({ selector: 'add', mode: 'panel' })).toEqual([]);
  expect(all({ selector: 'runMode', mode: 'panel' })).toEqual([]);
});

test('covers threads that were stuck, and calls that were held, before it started', async () => {
  const [back, front] = [start('back'), start('front')];
  await holdUp((...gates) => front.post.relay(back, 'hold', ...gates));
  await untilState(front, 'blocked');
  back.post.add(1, 2);
  const { next } = watch();
  const unnamed = { selector: undefined, type: 'callout' };
  expect((await next({ ...unnamed, reason: 'busy' })).thread).toEqual(identity(back));
  expect((await next({ ...unnamed, reason: 'blocked' })).blockedOn).toEqual(identity(back));
  expect(await next({ selector: undefined, type: 'held' })).toMatchObject({
    thread: identity(back),
    reason: 'busy',
  });
});

test.each([
  [null, /options must be an object/],
  [{ calloutLimit: 0 }, /calloutLimit must be a number of milliseconds above 0/],
  [{ heldLimit: '5' }, /heldLimit must be a number/],
  [{ onStall: true }, /onStall must be a function/],
])('refuses %o', (options, message) => {
  expect(() => startWatchdog(options)).toThrow(message);
});
