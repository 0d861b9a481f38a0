import { expose, transfer } from 'threadloop';
import { expect, test } from 'vitest';
import { makeGate, open, timesOpened, untilOpen } from '../support/gates.js';
import { EXITED, occupy, on, startGroup, startHolder } from './harness.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test.each([0, 1])('calls pass a long call that another holder made to member %i', async (busy) => {
  const [group, entered, release] = [startGroup(), makeGate(), makeGate()];
  const holdMember = (_, group, index, ...gates) => group.at(index).post.hold(...gates);
  await on(startHolder(), holdMember, group, busy, entered, release);
  await untilOpen(entered);
  const indexes = await Promise.all(times(300, () => group.any.call.index()));
  expect(new Set([...indexes, group.any.callSync.index()])).toEqual(new Set([1 - busy]));
  open(release);
});

test.each(['call', 'callSync'])('%s passes a long callback of the event loop', async (way) => {
  const [group, entered, release] = [startGroup(), makeGate(), makeGate()];
  const holdLater = ({ open, blockUntilOpen }, entered, release) =>
    void setTimeout(() => {
      open(entered);
      blockUntilOpen(release);
    }, 5);
  await on(group.at(0), holdLater, entered, release);
  await untilOpen(entered);
  await group.at(1).call.index();
  expect(await group.any[way].index()).toBe(1);
  open(release);
});

test('calls that were sent ahead, behind one that turns out long, go elsewhere and run once', async () => {
  const [group, runs, release] = [startGroup(), makeGate(), makeGate()];
  await Promise.all(times(500, () => group.any.call.index()));
  const long = group.any.call.hold(makeGate(), release);
  const indexes = await Promise.all(times(500, () => group.any.call.count(runs)));
  open(release);
  expect(new Set(indexes)).toEqual(new Set([1 - (await long)]));
  await group.all.call.index();
  expect(timesOpened(runs)).toBe(500);
});

test('while all are busy, a call goes to the first that is free, with its arguments as they were', async () => {
  const group = startGroup();
  const releases = [await occupy(group.at(0)), await occupy(group.at(1))];
  const value = { n: 0 };
  const calls = times(5, (n) => group.any.call.echo(Object.assign(value, { n })));
  const { port1, port2 } = new MessageChannel();
  const moved = on(
    group.any,
    ({ index }, port) => [index(), typeof port.close],
    transfer(port1, [port1]),
  );
  releases[1]();
  expect(await Promise.all(calls)).toEqual(times(5, (n) => ({ n })));
  expect(await moved).toEqual([1, 'function']);
  port2.close();
});

test('several holders share the members, and each call runs once', async () => {
  const [group, runs] = [startGroup({ size: 3 }), makeGate()];
  const release = await occupy(group.at(0));
  const flood = (_, group, runs) =>
    Promise.all(Array.from({ length: 1000 }, () => group.any.call.count(runs)));
  const holders = times(2, () => on(startHolder(), flood, group, runs));
  expect((await Promise.all([...holders, flood(0, group, runs)])).flat()).not.toContain(0);
  release();
  await group.all.call.index();
  expect(timesOpened(runs)).toBe(3000);
});

test('a death fails the call that had started, and the others run once', async () => {
  const [group, runs, exits] = [startGroup(), makeGate(), makeGate()];
  await Promise.all(times(200, () => group.any.call.index()));
  const die = ({ open }, exits) => {
    open(exits);
    process.exit(1);
  };
  const fatal = expect(on(group.any, die, exits)).rejects.toMatchObject(EXITED);
  await Promise.all([fatal, ...times(200, () => group.any.call.count(runs))]);
  await group.all.call.index();
  expect([timesOpened(runs), timesOpened(exits)]).toEqual([200, 1]);
});

test('a close finishes the calls that are queued', async () => {
  const [group, runs] = [startGroup(), makeGate()];
  const calls = times(100, () => group.any.call.count(runs));
  await Promise.all([group.close(), ...calls]);
  expect(timesOpened(runs)).toBe(100);
});

test('failures reach the caller', async () => {
  const { any } = startGroup();
  await expect(any.call.missing()).rejects.toMatchObject({ code: 'ERR_UNKNOWN_SELECTOR' });
  await expect(any.call.echo({ f() {} })).rejects.toThrow(/args\[0\]\.f/);
  expect(() => any.callSync.run('() => { throw new RangeError("no") }')).toThrow(RangeError);
});

test('a blocking call whose member blocks on the caller is a deadlock, and no hang', () => {
  expose({ ping() {} });
  const callBack = String(({ Thread }) => Thread.main.callSync.ping());
  expect(() => startGroup().any.callSync.run(callBack)).toThrow(/deadlock/);
});
