// Outages, state for replacements, reloading, and what a group shows of its members.
import { getEventListeners } from 'node:events';
import { spawn } from 'threadloop';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { makeGate, open, timesOpened, until, untilOpen } from '../support/gates.js';
import { outputOf, runProgram } from '../support/programs.js';
import {
  beginToEnd,
  crash,
  EXITED,
  fixture,
  occupy,
  on,
  startGroup,
  startHolder,
  times,
} from './harness.js';

const PROGRAMS = fixture('programs.js');
const DOWN = { message: 'the database is down' };
const stateOf = (group) => group.stats()[0].state;

describe('a member past its limit', () => {
  test('rests, for twice as long each time, and is back once the outage is over', async () => {
    const [outage, starts, events] = [makeGate(), [], []];
    const group = startGroup({
      size: 1,
      restart: { limit: 0, retry: 150 },
      dataFor: () => starts.push(performance.now()) && { outage },
      onGiveUp: ({ index, exit }) => events.push([index, exit.error.message]),
    });
    await group.ready();
    open(outage);
    await crash(group.at(0), 'first');
    expect(stateOf(group)).toBe('resting');
    for (const callable of [group.at(0), group.any])
      expect(() => callable.callSync.index()).toThrow(/first/);
    await until(() => starts.length === 3 && stateOf(group) === 'resting');
    open(outage);
    await until(() => stateOf(group) === 'running');
    expect(await group.any.call.place()).toMatchObject({ restarts: 3 });
    expect(starts[2] - starts[1]).toBeGreaterThan(300);
    expect(starts[3] - starts[2]).toBeGreaterThan(600);
    expect(events).toEqual([[0, 'first']]);
  });

  test.each([
    [Infinity, 'resting'],
    [0, 'starting'],
  ])('has its limit back only once it has lived for `within`, here %s', async (within, state) => {
    let starts = 0;
    const dataFor = () => {
      if (++starts === 2) throw new Error('cannot start');
    };
    const restart = { limit: 5, within, retry: 20 };
    const group = startGroup({ size: 1, restart, dataFor, onGiveUp() {} });
    await crash(group.at(0));
    await until(() => stateOf(group) === 'running');
    expect(() => group.at(0).callSync.crash()).toThrow(/crash/);
    expect(stateOf(group)).toBe(state);
  });

  test.each([
    [{}, 'load 3 failed resting', 1],
    [{ restart: { limit: 1 } }, 'load 1 failed dead', 1],
    [{ restart: false }, 'load 0 failed dead', 0],
  ])(
    'with %j fails ready(), keeps nothing alive, and warns at most once',
    async (options, output, warnings) => {
      const { code, stdout, stderr } = await runProgram(PROGRAMS, [
        'givesUp',
        JSON.stringify(options),
      ]);
      expect([code, stdout.trim()]).toEqual([0, output]);
      expect(stderr.split('passed its limit').length - 1).toBe(warnings);
    },
  );
});

test('a member that is closed, by itself or another, is replaced and not counted', async () => {
  const member = startGroup({ size: 1, restart: { limit: 0 } }).at(0);
  await on(member, ({ Thread }) => void Thread.current.close());
  await (await member.call.thread()).close();
  expect(await member.call.place()).toMatchObject({ restarts: 2 });
});

describe('data', () => {
  test('comes from dataFor at each start, also while the owner is blocked', () => {
    let saved = 'old';
    const member = startGroup({ size: 1, dataFor: (place) => ({ place, saved }) }).at(0);
    expect(member.callSync.data()).toEqual({ place: { index: 0, size: 1, restarts: 0 }, saved });
    saved = 'new';
    expect(() => member.callSync.exit(1)).toThrow(/ended/);
    expect(member.callSync.data()).toEqual({ place: { index: 0, size: 1, restarts: 1 }, saved });
  });

  test('that is large reaches every replacement', async () => {
    const table = Buffer.alloc(2 ** 20, 3);
    const member = startGroup({ size: 1, data: { table } }).at(0);
    await crash(member);
    await crash(member);
    expect(table.equals((await member.call.data()).table)).toBe(true);
  });
});

describe('calls that wait for a restart', () => {
  test('are bounded by maxQueuedBytes, counted by stats(), and share one abort listener', async () => {
    const group = startGroup({ size: 1, maxQueuedBytes: 8192 });
    const [release, { signal }] = [await beginToEnd(group.at(0)), new AbortController()];
    const member = group.at(0).with({ signal });
    const calls = times(20, (n) => member.call.echo(n));
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    await expect(member.call.echo('x'.repeat(6000))).rejects.toMatchObject({
      code: 'ERR_QUEUE_FULL',
    });
    expect(member.tryPost.echo('x'.repeat(6000))).toBe(false);
    expect(group.stats()).toEqual([{ state: 'starting', restarts: 0, queued: 20 }]);
    release();
    expect(await Promise.all(calls)).toEqual(times(20, (n) => n));
  });

  test('time out by the real clock under fake timers', async () => {
    const member = startGroup({ size: 1 }).at(0);
    const release = await beginToEnd(member);
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const late = { code: 'ERR_TIMEOUT', stage: 'unsent' };
    await expect(member.with({ timeout: 20 }).call.index()).rejects.toMatchObject(late);
    release();
  });
});

test('ready(), stats() and indexOf() work on the owner and on a holder', async () => {
  const loads = makeGate();
  const group = startGroup({ data: { loads } });
  const look = async (_, group) => {
    await group.ready();
    return [group.stats().map(({ state }) => state), group.indexOf('ada')];
  };
  const seen = await Promise.all([look(0, group), on(startHolder(), look, group)]);
  expect(timesOpened(loads)).toBe(2);
  const index = await group.for('ada').call.index();
  expect(seen).toEqual(times(2, () => [['running', 'running'], index]));
  const release = await occupy(group.at(1));
  for (const n of [1, 2, 3]) group.at(1).post.note(n);
  expect(group.stats().map(({ queued }) => queued)).toEqual([0, 3]);
  release();
});

test('all.with() gives each part its timeout and its signal', async () => {
  const [group, stop] = [startGroup(), new AbortController()];
  const release = await occupy(group.at(1));
  const all = group.all.with({ signal: stop.signal });
  await expect(all.with({ timeout: 20 }).call.index()).rejects.toMatchObject({
    code: 'ERR_TIMEOUT',
  });
  expect(() => all.with({ timeout: 20 }).callSync.index()).toThrow(/20 ms/);
  const call = all.call.index();
  stop.abort('gone');
  await expect(call).rejects.toBe('gone');
  expect(() => all.post.index()).toThrow('gone');
  release();
});

describe('reload()', () => {
  test.each([undefined, false])(
    'replaces one member at a time and fails no call, with restart %s',
    async (restart) => {
      const [group, closings, release] = [startGroup({ restart }), makeGate(), makeGate()];
      const closeSlowly = ({ onClose, open, untilOpen }, closings, release) =>
        void onClose(() => open(closings) ?? untilOpen(release));
      await on(group.all, closeSlowly, closings, release);
      const finish = await occupy(group.at(0));
      const accepted = group.at(0).call.place();
      const reload = group.reload();
      finish();
      await untilOpen(closings);
      const later = on(startHolder(), (_, group) => group.at(0).call.place(), group);
      const places = [accepted, group.at(0).call.place(), later, await group.any.call.place()];
      expect(timesOpened(closings)).toBe(1);
      open(release);
      await reload;
      expect((await Promise.all(places)).map(({ restarts }) => restarts)).toEqual([0, 1, 1, 0]);
      expect(group.stats().map(({ restarts }) => restarts)).toEqual([1, 1]);
    },
  );

  test('rejects if loading fails, leaves the others, and can then revive the member', async () => {
    const [outage, events] = [makeGate(), []];
    const onGiveUp = ({ index }) => events.push(index);
    const group = startGroup({ data: { outage }, restart: { limit: 0 }, onGiveUp });
    await group.ready();
    open(outage);
    await expect(group.reload()).rejects.toMatchObject(DOWN);
    await expect(group.at(0).call.index()).rejects.toMatchObject({ ...EXITED, cause: DOWN });
    expect(group.stats()).toMatchObject([{ state: 'dead' }, { state: 'running', restarts: 0 }]);
    open(outage);
    await group.reload();
    expect(await group.all.call.index()).toEqual([0, 1]);
    await crash(group.at(0));
    await until(() => events.length === 2);
  });

  test('is for the owner, which can be a spawned thread, and for an open group', async () => {
    const owner = spawn(fixture('member.js'));
    onTestFinished(() => owner.terminate());
    const group = await on(owner, async ({ spawnGroup, moduleUrl }) => {
      globalThis.group = spawnGroup(moduleUrl, { size: 1 });
      await globalThis.group.reload();
      return globalThis.group;
    });
    expect(await group.at(0).call.place()).toMatchObject({ restarts: 1 });
    await expect(group.reload()).rejects.toMatchObject({ code: 'ERR_WRONG_THREAD' });
    await group.close();
    await expect(on(owner, () => globalThis.group.reload())).rejects.toMatchObject(EXITED);
  });
});

test.each(['one', 'each'])('%s member can await the close of its own group', async (who) => {
  expect(await outputOf(PROGRAMS, ['membersClose', who])).toBe('{ code: 0 } { code: 0 }\n');
});

test('a group can be sent where code generation is forbidden', async () => {
  const execArgv = ['--disallow-code-generation-from-strings'];
  expect(await outputOf(PROGRAMS, ['sendsGroup'], { execArgv })).toBe('0 0\n');
});

test("a thread's ready() waits for its module, and rejects with what loading threw", async () => {
  const [loads, outage] = [makeGate(), makeGate()];
  const thread = spawn(fixture('member.js'), { data: { loads, outage } });
  onTestFinished(() => thread.terminate());
  await thread.ready();
  expect(timesOpened(loads)).toBe(1);
  open(outage);
  await expect(spawn(fixture('member.js'), { data: { outage } }).ready()).rejects.toMatchObject(
    DOWN,
  );
});
