import { expose, transfer } from 'threadloop';
import { expect, test } from 'vitest';
import { makeGate, open, timesOpened, untilOpen } from '../support/gates.js';
import { EXITED, occupy, on, startGroup, startHolder, times } from './harness.js';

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

test('large buffers survive being taken back, and do not fill the link to a busy member', async () => {
  const group = startGroup({ maxQueuedBytes: 2 ** 20 });
  const release = await occupy(group.at(0));
  const lastByte = ({ blockFor }, buffer) => blockFor(3) ?? buffer.at(-1);
  for (let round = 0; round < 15; round++) {
    const buffers = times(6, (n) => Buffer.alloc(100_000, n));
    const bytes = await Promise.all(buffers.map((buffer) => on(group.any, lastByte, buffer)));
    expect([bytes, buffers.map((buffer) => buffer.at(-1))]).toEqual(
      times(2, () => times(6, (n) => n)),
    );
  }
  release();
});

test('a waiting call can be aborted or time out, and then never runs', async () => {
  const [group, runs, stop] = [startGroup({ size: 1 }), makeGate(), new AbortController()];
  const release = await occupy(group.at(0));
  const any = group.any.with({ signal: stop.signal });
  const aborted = Promise.allSettled(times(5, () => any.call.count(runs)));
  const late = { code: 'ERR_TIMEOUT', stage: 'queued' };
  await expect(any.with({ timeout: 10 }).call.count(runs)).rejects.toMatchObject(late);
  expect(() => any.with({ timeout: 10 }).callSync.count(runs)).toThrow(/never run/);
  stop.abort('gone');
  expect((await aborted).map(({ reason }) => reason)).toEqual(times(5, () => 'gone'));
  release();
  await group.any.call.count(runs);
  expect(timesOpened(runs)).toBe(1);
});

test('maxQueuedBytes bounds the calls that wait, and those that it admits are answered', async () => {
  const group = startGroup({ size: 1, maxQueuedBytes: 16_384 });
  const release = await occupy(group.at(0));
  const calls = times(100, () => group.any.call.echo('x'.repeat(1000)));
  const outcomes = Promise.allSettled(calls);
  await expect(calls.at(-1)).rejects.toMatchObject({ code: 'ERR_QUEUE_FULL' });
  release();
  const answered = (await outcomes).map(({ status }) => status === 'fulfilled');
  expect(answered.indexOf(false)).toBeGreaterThan(5);
  expect(answered.lastIndexOf(true)).toBe(answered.indexOf(false) - 1);
});

test.each([1, 2])('work can divide itself among %i member(s)', async (size) => {
  async function sum(_, source, group, from, to) {
    if (to - from === 1) return from;
    const half = (...range) => group.any.call.run(source, source, group, ...range);
    const middle = (from + to) >> 1;
    const [low, high] = await Promise.all([half(from, middle), half(middle, to)]);
    return low + high;
  }
  const group = startGroup({ size });
  expect(await on(group.any, sum, String(sum), group, 0, 64)).toBe(2016);
});

test('a close finishes a call that moves a buffer, which was waiting for a free member', async () => {
  const [group, buffer] = [startGroup({ size: 1 }), new ArrayBuffer(8)];
  const release = await occupy(group.at(0));
  const call = group.any.call.echo(transfer(buffer, [buffer]));
  const closing = group.close();
  release();
  expect(await call).toEqual(new ArrayBuffer(8));
  await closing;
});
