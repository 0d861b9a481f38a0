import { startTrace, startWatchdog } from '@threadloop/trace';
import { expect, onTestFinished, test } from 'vitest';
import { until } from '../../threadloop/test/support/gates.js';
import { holdUp, start } from './support/threads.js';
import { viewOf } from './support/tracing.js';

const SERVICE = '../../../threadloop/test/calls/fixtures/service.js';

test('streams and calls of remote handles are in the timeline under their own names', async () => {
  const thread = start('worker', {}, SERVICE);
  const [counter, logger] = [await thread.call.makeCounter(), await thread.call.makeLogger()];
  const trace = startTrace();
  onTestFinished(() => trace.stop());
  await counter.call.add(1);
  logger.callSync('line');
  const stream = thread.streamSync.counted({ kind: 'large', end: 3 });
  expect([...stream]).toHaveLength(3);
  await thread.call.echo();

  const { all, events } = viewOf(trace.events());
  const arrowEnds = (name) =>
    events.filter((event) => event.cat === 'call' && event.name === name).map(({ ph }) => ph);
  for (const name of ['add', 'logger', 'counted']) {
    expect(all(name, 'worker')[0].args.from).toBe('main');
    expect(arrowEnds(name).sort()).toEqual(['f', 's']);
  }
  // Each of its items fills the window, and so takes a step of its own.
  expect(all('counted', 'worker').length).toBeGreaterThanOrEqual(3);
});

test('the watchdog reports no stream that waits or goes on, but does one that hogs', async () => {
  const [thread, hog] = [start('worker', {}, SERVICE), start('hog', {}, SERVICE)];
  await Promise.all([thread.call.echo(), hog.call.echo()]);
  const stalls = [];
  const onStall = (stall) => stalls.push(stall);
  const watchdog = startWatchdog({ calloutLimit: 400, heldLimit: 400, print: false, onStall });
  onTestFinished(() => watchdog.stop());
  const { stream } = thread;
  for (const each of [stream.count(), stream.slow(), stream.ticks()]) await each.next();

  function* hogging({ open, blockUntilOpen }, begun, release) {
    yield 'x'.repeat(300_000);
    open(begun);
    blockUntilOpen(release);
  }
  await holdUp((...gates) => hog.stream.withKit(String(hogging), ...gates).next());
  await until(() => stalls.some(({ thread }) => thread.name === 'hog'));
  expect(stalls.filter(({ thread }) => thread.name !== 'main')).toMatchObject([
    { type: 'callout', selector: 'withKit', thread: { name: 'hog' }, caller: { name: 'main' } },
  ]);
});
