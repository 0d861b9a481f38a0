import { availableParallelism } from 'node:os';
import { Thread } from 'threadloop';
import { membership, spawnGroup } from 'threadloop/group';
import { describe, expect, test } from 'vitest';
import { makeGate, open, timesOpened } from '../support/gates.js';
import { EXITED, fixture, occupy, on, startGroup, startHolder } from './harness.js';

const KEYS = [...Array(60).keys()].flatMap((n) => [n * 3, `user-${n}`]);
const indexesOf = (_, group, keys) => keys.map((key) => group.for(key).callSync.index());

describe('keys', () => {
  test('have the same member on every thread and after a restart, and are spread', async () => {
    const group = startGroup({ size: 3 });
    const indexes = indexesOf(undefined, group, KEYS);
    for (const index of [0, 1, 2]) {
      expect(indexes.filter((each) => each === index).length).toBeGreaterThan(20);
    }
    await expect(group.at(1).call.crash()).rejects.toMatchObject(EXITED);
    expect(indexesOf(undefined, group, KEYS)).toEqual(indexes);
    expect(await on(startHolder(), indexesOf, group, KEYS)).toEqual(indexes);
    expect(group.for(12)).toBe(group.for('12'));
  });

  test('a member offers all five ways to call, and `with`', async () => {
    const member = startGroup().for('a');
    member.post.note('post');
    expect([...member.streamSync.noteAndCount('streamSync')]).toEqual([1, 2, 3]);
    for await (const item of member.stream.noteAndCount('stream')) expect(item).toBeLessThan(4);
    expect(member.callSync.readNotes().map(([way]) => way)).toEqual([
      'post',
      'streamSync',
      'stream',
    ]);
    await occupy(member);
    const limited = member.with({ timeout: 1 }).with({ modes: ['default'] });
    await expect(limited.call.index()).rejects.toMatchObject({ code: 'ERR_TIMEOUT' });
  });
});

describe('all', () => {
  test('gives results by index, and posts to every member', async () => {
    const group = startGroup({ size: 3 });
    const runs = makeGate();
    group.all.post.count(runs);
    expect(await group.all.call.index()).toEqual([0, 1, 2]);
    expect(timesOpened(runs)).toBe(3);
    const fromMember = (_, group) => group.all.callSync.index();
    expect(await on(group.at(1), fromMember, group)).toEqual([0, 1, 2]);
  });

  test('has the members work side by side when it blocks', () => {
    const meet = ({ open, blockUntilOpen, index }, gate) => {
      open(gate);
      blockUntilOpen(gate, 2);
      return index();
    };
    expect(startGroup().all.callSync.run(String(meet), makeGate())).toEqual([0, 1]);
  });

  test.each(['call', 'callSync'])('%s fails at the first failure', async (way) => {
    const [group, release] = [startGroup(), makeGate()];
    const failOrWait = ({ blockUntilOpen, index }, gate) => {
      if (index() === 1) throw new Error('first');
      blockUntilOpen(gate);
    };
    await expect(async () => group.all[way].run(String(failOrWait), release)).rejects.toThrow(
      'first',
    );
    open(release);
  });
});

describe('a member', () => {
  test('knows its place as it loads, and gets the data as it was given', async () => {
    const data = { list: [1] };
    const group = startGroup({ data, name: 'shard' });
    data.list.push(2);
    await group
      .at(1)
      .call.crash()
      .catch(() => {});
    expect(await group.all.call.place()).toEqual([
      { index: 0, size: 2, restarts: 0 },
      { index: 1, size: 2, restarts: 1 },
    ]);
    expect(await group.all.call.data()).toEqual([{ list: [1] }, { list: [1] }]);
    expect((await group.at(1).call.thread()).name).toBe('shard-1');
  });

  test('is the only thread to have a place', async () => {
    const placeOfChild = ({ spawn, moduleUrl }) => spawn(moduleUrl).call.place();
    expect(await on(startGroup({ size: 1 }).at(0), placeOfChild)).toBeUndefined();
    expect(membership()).toBeUndefined();
  });
});

describe('crossing threads', () => {
  test('works at any depth and in data, and gives each thread one object', async () => {
    const group = startGroup();
    const holder = startHolder({ data: { deep: [group] } });
    const isSame = ({ Thread }, map) => map.get('g').group === Thread.current.data.deep[0];
    expect(await on(holder, isSame, new Map([['g', { group }]]))).toBe(true);
    expect(await on(holder, (_, group) => group, group)).toBe(group);
    const passOn = (_, group, next) => next.call.run('(_, group) => group.all.call.index()', group);
    expect(await on(holder, passOn, group, startHolder())).toEqual([0, 1]);
  });

  test('a holder calls the members directly', async () => {
    const holder = startHolder();
    expect(await on(holder, (_, group) => group.at(0).call.caller(), startGroup())).toBe(holder);
  });
});

describe('options', () => {
  test('the size defaults to the available parallelism', () => {
    expect(startGroup({ size: undefined }).size).toBe(availableParallelism());
  });

  test.each([
    [null, TypeError, /^options must be an object/],
    [{ size: 0 }, RangeError, /^size must be a whole number from 1/],
    [{ size: 1.5 }, RangeError, /^size .* but is 1.5/],
    [{ size: '2' }, TypeError, /^size/],
    [{ restart: true }, TypeError, /^restart must be false or an object/],
    [{ restart: { limit: -1 } }, RangeError, /^restart.limit/],
    [{ restart: { within: Number.NaN } }, RangeError, /^restart.within/],
    [{ onRestart: 1 }, TypeError, /^onRestart must be a function/],
    [{ restart: { retry: -1 } }, RangeError, /^restart.retry/],
    [{ onGiveUp: 1 }, TypeError, /^onGiveUp must be a function/],
    [{ dataFor: 1 }, TypeError, /^dataFor must be a function/],
    [{ data: 1, dataFor() {} }, TypeError, /both data and dataFor/],
    [{ dataFor: () => ({ f() {} }) }, Error, /data\.f/],
    [{ entry: 'main' }, TypeError, /option entry/],
    [{ transfer: [] }, TypeError, /option transfer/],
    [{ name: 1 }, TypeError, /^name must be a string/],
    [{ data: { f() {} } }, Error, /data\.f/],
  ])('%o is refused, and starts no thread', (options, type, message) => {
    const before = Thread.all.length;
    const start = () => spawnGroup(fixture('member.js'), options);
    expect(start).toThrow(type);
    expect(start).toThrow(message);
    expect(Thread.all.length).toBeLessThanOrEqual(before);
  });

  test('a bad module, key, index or timeout is refused', async () => {
    const group = startGroup();
    expect(() => spawnGroup()).toThrow(/^module must be a URL or a path/);
    expect(() => group.for({})).toThrow(/^key must be a string or a number/);
    for (const index of [-1, 2, 0.5]) expect(() => group.at(index)).toThrow(RangeError);
    expect(() => group.at('length')).toThrow(TypeError);
    expect(() => group.at(0).with({ timeout: 'soon' })).toThrow(/^timeout/);
    await expect(group.close({ timeout: 'soon' })).rejects.toThrow(/^timeout/);
    expect(await group.at(0).call.index()).toBe(0);
  });
});
