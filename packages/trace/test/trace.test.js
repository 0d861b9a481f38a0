import { channel } from 'node:diagnostics_channel';
import { lstatSync, symlinkSync, writeFileSync } from 'node:fs';
import { snapshot, startTrace } from '@threadloop/trace';
import { RunLoop, Timer } from 'threadloop';
import { describe, expect, onTestFinished, test } from 'vitest';
import { until } from '../../threadloop/test/support/gates.js';
import { holdUp, start } from './support/threads.js';
import { readTrace, scratchFile, viewOf } from './support/tracing.js';

function record(options) {
  const trace = startTrace(options);
  onTestFinished(() => trace.stop());
  return trace;
}

test('records from start to stop on threads that are running, starting or yet to come', async () => {
  const running = start('running');
  await running.call.nap(0);
  const starting = start('starting');
  const file = scratchFile('out.json');
  const trace = record({ file });
  for (const thread of [running, starting, start('later')]) await thread.call.add(1, 2);
  trace.stop();
  await running.call.nap(0);

  const { all, spans } = readTrace(file);
  expect(all('add').map(({ thread }) => thread)).toEqual(['running', 'starting', 'later']);
  expect(all('nap')).toEqual([]);
  expect(viewOf(trace.events()).spans).toEqual(spans);
});

test('no thread listens once the trace has stopped', async () => {
  const thread = start('worker');
  const trace = record();
  expect(await thread.call.isListening()).toBe(true);
  trace.stop();
  expect(await thread.call.isListening()).toBe(false);
  expect(await start('later').call.isListening()).toBe(false);
  expect(channel('threadloop').hasSubscribers).toBe(false);
});

test('shows threads that were stuck before it started, and follows them once free', async () => {
  const [busy, blocked] = [start('busy'), start('blocked')];
  const release = await holdUp((...gates) => blocked.post.relay(busy, 'hold', ...gates));
  await until(() => snapshot().threads.some(({ waitsFor }) => waitsFor));
  const trace = record();
  const { first } = viewOf(trace.events());
  expect(first('busy since before the trace', 'busy').args).toEqual({ unfinished: true });
  expect(first('wait for busy', 'blocked').args).toEqual({ on: 'busy', unfinished: true });

  release();
  await blocked.call.relay(busy, 'add', 1, 2);
  expect(viewOf(trace.events()).first('add', 'busy').args.from).toBe('blocked');
});

describe("code that Node's event loop runs is busy, and no part of a sleep", () => {
  const LONG_US = 20_000;

  /** The long `busy` span of this name, once there is one. */
  async function untilBusy(trace, name) {
    const find = () =>
      viewOf(trace.events())
        .all(name, 'worker')
        .find(({ dur }) => dur > LONG_US);
    await until(find, `"${name}" shows`);
    return find();
  }

  test.each([
    ['timer', 'setTimeout tick'],
    ['immediate', 'setImmediate spin'],
    ['I/O callback', 'FSReqCallback callback'],
    ['nextTick', 'tick or microtask spin'],
    ['loop of ticks', 'tick or microtask again'],
    ['loop of microtasks', 'hog after an await'],
  ])('a %s', async (way, name) => {
    const thread = start('worker');
    const trace = record();
    await holdUp((...gates) => thread.post.hog(way, ...gates));
    expect((await untilBusy(trace, name)).cat).toBe('busy');
  });

  test('the rest of an async handler, while it runs and afterwards', async () => {
    const thread = start('worker');
    const trace = record();
    const release = await holdUp(thread.post.holdAfterAwait);
    const name = 'holdAfterAwait after an await';
    expect((await untilBusy(trace, name)).args).toEqual({ unfinished: true });
    release();
    await until(() => snapshot().threads.at(-1).state === 'sleeping');
    await thread.call.add(1, 2);
    trace.stop();

    const { args, ts, dur } = await untilBusy(trace, name);
    expect(args).toEqual({});
    const middle = ts + dur / 2;
    const sleeps = viewOf(trace.events()).all('sleep', 'worker');
    expect(sleeps.filter((sleep) => sleep.ts < middle && middle < sleep.ts + sleep.dur)).toEqual(
      [],
    );
    expect(sleeps.some((sleep) => sleep.ts > middle)).toBe(true);
  });
});

test('two traces can overlap', async () => {
  const thread = start('worker');
  const outer = record();
  await thread.call.add(1, 2);
  const inner = record();
  await thread.call.add(1, 2);
  inner.stop();
  await thread.call.add(1, 2);
  const counts = [outer, inner].map((trace) => viewOf(trace.events()).all('add').length);
  expect(counts).toEqual([3, 1]);
});

test('read while its threads write, it holds only whole, properly nested spans', async () => {
  const thread = start('worker');
  const trace = record({ maxEvents: 1000 });
  await thread.call.add(1, 2);
  start('caller').post.flood(thread);
  await until(() => trace.events().length > 1000);
  for (let i = 0; i < 20; i++) {
    const { spans } = viewOf(trace.events());
    const adds = spans.filter(({ name }) => name === 'add');
    expect(adds.filter(({ cat, thread }) => cat !== 'perform' || thread !== 'worker')).toEqual([]);
    expect(adds.filter((span, n) => span.ts + span.dur > adds[n + 1]?.ts + 0.002)).toEqual([]);
  }
});

test('runs that nest deeper than it records leave the outer ones whole', () => {
  const trace = record();
  const nest = (depth) => {
    Timer.schedule(() => depth < 50 && nest(depth + 1), { modes: [`level ${depth}`] });
    RunLoop.current.run({ mode: `level ${depth}` });
  };
  nest(1);
  const runs = viewOf(trace.events()).spans.filter(({ name }) => name.startsWith('run level'));
  expect(runs.map(({ args }) => args)).toEqual(
    Array.from({ length: 32 }, (_, i) => ({ mode: `level ${i + 1}` })),
  );
});

test('save writes through a symbolic link', () => {
  const [target, link] = [scratchFile('target.json'), scratchFile('link.json')];
  writeFileSync(target, '');
  symlinkSync(target, link);
  record().save(link);
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect(readTrace(target).threads).toContain('main');
});

test.each([
  ['out.json', /options must be an object/],
  [{ file: 3 }, /file must be a path/],
  [{ file: '/no/such/folder/out.json' }, /Cannot write the trace.*ENOENT/],
  [{ maxEvents: 0 }, /maxEvents must be a whole number/],
])('refuses %o, and starts nothing', (options, message) => {
  expect(() => startTrace(options)).toThrow(message);
  expect(channel('threadloop').hasSubscribers).toBe(false);
});
