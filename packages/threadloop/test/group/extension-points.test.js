// The runtime's exports that groups are built on, used by themselves.
import { blockUntil, CustomHandle, startCall, Thread, watchThread } from 'threadloop';
import { expect, test } from 'vitest';
import { isOpen, makeGate, timesOpened } from '../support/gates.js';
import { occupy, on, startGroup, startHolder } from './harness.js';

test('a custom handle brings its code to a thread', async () => {
  const code = `exports.revive = (n) => new (class extends require('threadloop').CustomHandle {
    double = 2 * n;
    toState = () => n;
  })();`;
  const handle = new (class extends CustomHandle {
    toState = () => 21;
  })(code);
  const [double, back] = await on(startHolder(), (_, [it]) => [it.double, it], [handle]);
  expect(double).toBe(42);
  expect(back).toBe(handle);
});

test('a watcher hears of news and of the end while it is blocked', () => {
  const [thread, gate] = [startHolder(), makeGate()];
  const heard = {};
  watchThread(thread, (exit) => Object.assign(heard, { news: isOpen(gate), exit }));
  thread.post.run('({ open, notifyWatchers }, gate) => { open(gate); notifyWatchers(); }', gate);
  expect(blockUntil(() => heard.news)).toBe(true);
  expect(blockUntil(() => heard.exit !== undefined, { timeout: 1 })).toBe(false);
  thread.post.run('() => process.exit(4)');
  blockUntil(() => heard.exit !== undefined);
  expect(heard.exit).toEqual({ code: 4 });
  expect(Thread.withId(thread.id)).toBe(thread);
  expect(Thread.withId(2 ** 30)).toBeUndefined();
});

test('a call either is taken back or runs, however close the race', async () => {
  const [thread, runs] = [await startGroup({ size: 1 }).at(0).call.thread(), makeGate()];
  const release = await occupy(thread);
  expect(startCall(thread, 'count', [runs]).withdraw()).toBe(true);
  release();
  let kept = 0;
  for (let round = 0; round < 2000; round++) {
    const call = startCall(thread, 'count', [runs]);
    for (let spin = round % 200; spin > 0 && !call.hasStarted; spin--);
    if (!call.withdraw()) kept += call.resultSync() + 1;
  }
  thread.callSync.index();
  expect(timesOpened(runs)).toBe(kept);
});
