import * as CF from '@threadloop/corefoundation';
import { expect, test } from 'vitest';
import { addSource, fresh, startWorker } from './support.js';

const loop = CF.currentRunLoop();
const runOut = (mode) => expect(CF.CFRunLoopRunInMode(mode, 30)).toBe(CF.kCFRunLoopRunFinished);

test('performs run once, by order and then by age, before the sources', () => {
  const [mode, log] = [fresh('mode'), []];
  addSource(mode, () => log.push('source')).signal();
  for (const [text, order] of Object.entries({ c: 5, a: 1, d: 5, b: 2 })) {
    CF.performSelectorTargetArgumentOrderModes(loop, 'push:', log, text, order, [mode]);
  }
  expect(log).toEqual([]);
  CF.runMode(mode, null);
  CF.runMode(mode, null);
  expect(log).toEqual(['a', 'b', 'c', 'd', 'source']);
});

test('one waits for any of its modes, which it alone keeps running', () => {
  const [one, other, log] = [fresh('mode'), fresh('mode'), []];
  CF.performSelector('push', log, 'done', 0, [one, other]);
  CF.runUntilDate(null);
  expect(log).toEqual([]);
  runOut(other);
  expect(log).toEqual(['done']);
  expect(CF.runMode(one, null)).toBe(false);
});

test('one that is asked for during a pass waits for the next', () => {
  const [mode, log] = [fresh('mode'), []];
  const ask = () => CF.performSelector('push', log, 'inner', 0, [mode]);
  CF.performSelector(ask, null, null, 1, [mode]);
  CF.performSelector('push', log, 'outer', 2, [mode]);
  runOut(mode);
  expect(log).toEqual(['outer', 'inner']);
});

test('the main loop wakes for one by itself', async () => {
  expect(await new Promise((done) => CF.performSelector(done, null, 'tea', 0, null))).toBe('tea');
});

test('cancelling matches selector, target and argument, or a whole target', () => {
  const [mode, kept, dropped] = [fresh('mode'), [], []];
  for (const target of [kept, dropped]) {
    for (const text of ['a', 'b']) CF.performSelector('push', target, text, 0, [mode]);
    CF.performSelector('unshift', target, 'a', 1, [mode]);
  }
  expect(CF.cancelPerformSelectorTargetArgument(loop, 'push:', kept, 'a')).toBe(1);
  expect(CF.cancelPerformSelectorsWithTarget(dropped)).toBe(3);
  runOut(mode);
  expect([kept, dropped]).toEqual([['a', 'b'], []]);
});

test('one that throws leaves the rest for the next run', () => {
  const [mode, log] = [fresh('mode'), []];
  CF.performSelector(JSON.parse, null, '{', 0, [mode]);
  CF.performSelector('push', log, 'later', 1, [mode]);
  expect(() => runOut(mode)).toThrow(SyntaxError);
  runOut(mode);
  expect(log).toEqual(['later']);
});

test('bad arguments are named, and leave nothing in the mode', () => {
  const mode = fresh('mode');
  expect(() => CF.performSelector('nope', [], 1, 0, [mode])).toThrow(/"selector" must be/);
  expect(() => CF.performSelector('push', [], 1, 'x', [mode])).toThrow(/"order" must be/);
  expect(() => CF.performSelector('push', [], 1, 0, mode)).toThrow(/"modes" must be/);
  expect(() => CF.performSelector(startWorker().runLoop, 'push', [], 1, 0, [mode])).toThrow(
    expect.objectContaining({ code: 'ERR_WRONG_THREAD' }),
  );
  expect(CF.runMode(mode, null)).toBe(false);
});
