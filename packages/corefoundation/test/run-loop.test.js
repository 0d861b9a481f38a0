import * as CF from '@threadloop/corefoundation';
import { Observer, Port, RunLoop, Source, Timer } from 'threadloop';
import { describe, expect, test } from 'vitest';
import { addSource, fresh, makeGate, startWorker, temporary, until, untilOpen } from './support.js';

const loop = CF.CFRunLoopGetCurrent();

test('constants have the values of the headers', () => {
  expect(CF).toMatchObject({
    kCFRunLoopRunFinished: 1,
    kCFRunLoopRunStopped: 2,
    kCFRunLoopRunTimedOut: 3,
    kCFRunLoopRunHandledSource: 4,
    kCFRunLoopEntry: 1 << 0,
    kCFRunLoopBeforeTimers: 1 << 1,
    kCFRunLoopBeforeSources: 1 << 2,
    kCFRunLoopBeforeWaiting: 1 << 5,
    kCFRunLoopAfterWaiting: 1 << 6,
    kCFRunLoopExit: 1 << 7,
    kCFRunLoopAllActivities: 0x0fffffff,
    kCFAbsoluteTimeIntervalSince1970: 978_307_200,
    kCFMessagePortSuccess: 0,
    kCFMessagePortSendTimeout: -1,
    kCFMessagePortReceiveTimeout: -2,
    kCFMessagePortIsInvalid: -3,
    kCFMessagePortTransportError: -4,
    kCFMessagePortBecameInvalidError: -5,
  });
});

test('absolute time is seconds since 2001, on one clock for all threads', () => {
  const worker = startWorker();
  const before = CF.CFAbsoluteTimeGetCurrent();
  const there = worker.callSync.absoluteTime();
  expect(there).toBeGreaterThanOrEqual(before);
  expect(there).toBeLessThanOrEqual(CF.CFAbsoluteTimeGetCurrent());
  expect(Math.abs(before + 978_307_200 - Date.now() / 1000)).toBeLessThan(60);
});

test('each kind of handle has a type id of its own', () => {
  const ignore = () => {};
  const handles = [Source, Observer, Timer, Port].map((Kind) => temporary(new Kind(ignore)));
  const ids = [loop, ...handles].map(CF.CFGetTypeID);
  expect(ids).toEqual([
    CF.CFRunLoopGetTypeID(),
    CF.CFRunLoopSourceGetTypeID(),
    CF.CFRunLoopObserverGetTypeID(),
    CF.CFRunLoopTimerGetTypeID(),
    CF.CFMessagePortGetTypeID(),
  ]);
  expect(new Set(ids).size).toBe(5);
  expect(() => CF.CFGetTypeID({})).toThrow(/"object" must be a loop/);
});

test('CFDataCreate copies the bytes that it is asked to', () => {
  const bytes = Uint8Array.of(1, 2, 3);
  const data = CF.CFDataCreate(null, bytes, 2);
  bytes[0] = 9;
  expect([...CF.CFDataGetBytePtr(data)]).toEqual([1, 2]);
  expect(CF.CFDataGetLength(CF.CFDataCreate(null, CF.CFSTR('é')))).toBe(2);
});

describe('running', () => {
  test("loops are the runtime's own, on every thread", () => {
    const worker = startWorker();
    const [isMain, main, current] = worker.callSync.whoAmI();
    expect([isMain, CF.isMainThread()]).toEqual([false, true]);
    expect(main).toBe(RunLoop.current);
    expect(current).toBe(worker.runLoop);
  });

  test('CFRunLoopRunInMode gives each of the four results', () => {
    const mode = fresh('mode');
    expect(CF.CFRunLoopRunInMode(mode, 1e10, false)).toBe(CF.kCFRunLoopRunFinished);
    const source = addSource(mode, () => CF.CFRunLoopStop(loop));
    expect(CF.CFRunLoopRunInMode(mode, -1, false)).toBe(CF.kCFRunLoopRunTimedOut);
    CF.CFRunLoopSourceSignal(source);
    expect(CF.CFRunLoopRunInMode(mode, Number.MAX_VALUE, false)).toBe(CF.kCFRunLoopRunStopped);
    CF.CFRunLoopSourceSignal(source);
    expect(CF.CFRunLoopRunInMode(mode, Infinity, 1)).toBe(CF.kCFRunLoopRunHandledSource);
  });

  test('the timeout is in seconds', () => {
    const mode = fresh('mode');
    addSource(mode);
    const start = performance.now();
    CF.CFRunLoopRunInMode(mode, 0.03, false);
    expect(performance.now() - start).toBeGreaterThanOrEqual(30);
    expect(() => CF.CFRunLoopRunInMode(mode, Number.NaN, false)).toThrow(/"seconds" must be/);
  });

  test('CFRunLoopRun goes on past a handled source, until it is stopped', () => {
    let performs = 0;
    const source = addSource(CF.kCFRunLoopDefaultMode, () => {
      if (++performs === 3) CF.CFRunLoopStop(loop);
      else CF.CFRunLoopSourceSignal(source);
    });
    CF.CFRunLoopSourceSignal(source);
    CF.CFRunLoopRun();
    expect(performs).toBe(3);
  });

  test('another thread sees the loop wait, and signals, wakes and stops it', async () => {
    const worker = startWorker();
    const gate = makeGate();
    const source = await worker.call.makeSource('held', gate);
    const result = worker.call.runInMode('held', 1e10);
    const there = worker.runLoop;
    await until(
      () => CF.CFRunLoopCopyCurrentMode(there) === 'held' && CF.CFRunLoopIsWaiting(there),
    );

    CF.CFRunLoopSourceSignal(source);
    CF.CFRunLoopWakeUp(there);
    await untilOpen(gate);
    CF.CFRunLoopStop(there);
    expect(await result).toBe(CF.kCFRunLoopRunStopped);
    expect(await worker.call.takeNotes()).toEqual(['performed']);
  });

  test('a mode made common takes in the common items, and is listed', () => {
    const mode = fresh('mode');
    const source = addSource(CF.kCFRunLoopCommonModes);
    expect(CF.CFRunLoopContainsSource(loop, source, mode)).toBe(false);
    CF.CFRunLoopAddCommonMode(loop, mode);
    expect(CF.CFRunLoopContainsSource(loop, source, mode)).toBe(true);
    expect(CF.CFRunLoopCopyAllModes(loop)).toEqual(expect.arrayContaining(['default', mode]));
  });
});

describe('CFRunLoopPerformBlock', () => {
  test('takes a mode or a list of modes, and runs the block once', () => {
    const [first, second] = [fresh('mode'), fresh('mode')];
    const seen = [];
    const block = (name) => () => seen.push([name, CF.CFRunLoopCopyCurrentMode(loop)]);
    CF.CFRunLoopPerformBlock(loop, first, block('one'));
    CF.CFRunLoopPerformBlock(loop, [first, second], block('either'));
    CF.CFRunLoopRunInMode(second, 0, false);
    CF.CFRunLoopRunInMode(first, 0, false);
    expect(seen).toEqual([
      ['either', second],
      ['one', first],
    ]);
  });

  test("reaches another thread's loop, in the mode asked for", () => {
    const worker = startWorker();
    CF.CFRunLoopPerformBlock(worker.runLoop, 'later', () => {
      globalThis.blockRan = true;
    });
    const blockRan = () =>
      CF.performSelectorOnThread(() => globalThis.blockRan, worker, null, true);
    expect(blockRan()).toBeUndefined();
    worker.callSync.runInMode('later', 0);
    expect(blockRan()).toBe(true);
  });
});

describe('sources', () => {
  test('the callouts get info, as it was when the source was made', () => {
    const mode = fresh('mode');
    const calls = [];
    const record =
      (name) =>
      (...args) =>
        calls.push([name, ...args.map((value) => (value === loop ? 'loop' : value))]);
    const context = {
      info: 'info',
      schedule: record('schedule'),
      cancel: record('cancel'),
      perform: record('perform'),
    };
    const source = CF.CFRunLoopSourceCreate(CF.kCFAllocatorDefault, 5, context);
    context.info = 'changed';
    CF.CFRunLoopAddSource(loop, source, mode);
    CF.CFRelease(CF.CFRetain(source));
    CF.CFRunLoopSourceSignal(source);
    CF.CFRunLoopRunInMode(mode, 0, false);
    CF.CFRunLoopRemoveSource(loop, source, mode);

    expect(calls).toEqual([
      ['schedule', 'info', 'loop', mode],
      ['perform', 'info'],
      ['cancel', 'info', 'loop', mode],
    ]);
    expect(source).toBeInstanceOf(Source);
    expect(CF.CFRunLoopSourceGetOrder(source)).toBe(5);
    const out = {};
    expect(CF.CFRunLoopSourceGetContext(source, out)).toBe(out);
    expect(out).toMatchObject({ version: 0, info: 'info', perform: context.perform });
    expect(CF.CFRunLoopSourceIsValid(source)).toBe(true);
    CF.CFRunLoopSourceInvalidate(source);
    expect(CF.CFRunLoopSourceIsValid(source)).toBe(false);
  });

  test('a bad context is refused at once', () => {
    expect(() => CF.CFRunLoopSourceCreate(null, 0, null)).toThrow(/"context" must be/);
    expect(() => CF.CFRunLoopSourceCreate(null, 0, () => {})).toThrow(/"context" must be/);
    expect(() => CF.CFRunLoopSourceCreate(null, 0, { perform: 'go' })).toThrow(/context\.perform/);
  });
});

describe('observers', () => {
  function observe(mask, repeats) {
    const mode = fresh('mode');
    const seen = [];
    const callout = (self, activity, info) => info.push(self === observer && activity);
    const observer = CF.CFRunLoopObserverCreate(null, mask, repeats, 3, callout, { info: seen });
    CF.CFRunLoopAddObserver(loop, observer, mode);
    const timer = CF.CFRunLoopTimerCreateWithHandler(null, 0, 0, 0, 0, () => {});
    CF.CFRunLoopAddTimer(loop, timer, mode);
    CF.CFRunLoopRunInMode(mode, 1e10, false);
    return { observer: temporary(observer), seen, mode };
  }

  test.each([
    [CF.kCFRunLoopAllActivities, [1, 2, 4, 32, 64, 128]],
    [CF.kCFRunLoopEntry | CF.kCFRunLoopAfterWaiting, [1, 64]],
    [0, []],
  ])('the mask %i sees %j', (mask, activities) => {
    const { observer, seen, mode } = observe(mask, true);
    expect(seen).toEqual(activities);
    expect(CF.CFRunLoopObserverGetActivities(observer)).toBe(mask);
    expect(CF.CFRunLoopObserverGetOrder(observer)).toBe(3);
    expect(CF.CFRunLoopObserverDoesRepeat(observer)).toBe(true);
    expect(CF.CFRunLoopObserverGetContext(observer).info).toBe(seen);
    expect(CF.CFRunLoopContainsObserver(loop, observer, mode)).toBe(true);
    CF.CFRunLoopRemoveObserver(loop, observer, mode);
    expect(CF.CFRunLoopContainsObserver(loop, observer, mode)).toBe(false);
  });

  test('one that does not repeat fires once and turns invalid', () => {
    const { observer, seen } = observe(CF.kCFRunLoopAllActivities, false);
    expect(seen).toEqual([CF.kCFRunLoopEntry]);
    expect(CF.CFRunLoopObserverDoesRepeat(observer)).toBe(false);
    expect(CF.CFRunLoopObserverIsValid(observer)).toBe(false);
  });

  test("the getters also read the runtime's own observers", () => {
    const observer = new Observer(() => {}, { activities: ['entry', 'exit'] });
    expect(CF.CFRunLoopObserverGetActivities(observer)).toBe(129);
    expect(CF.CFRunLoopObserverGetContext(observer).info).toBeNull();
    CF.CFRunLoopObserverInvalidate(observer);
    expect(observer.isValid).toBe(false);
  });
});

describe('timers', () => {
  test('dates, intervals and tolerances come back as they were given', () => {
    const mode = fresh('mode');
    const date = CF.CFAbsoluteTimeGetCurrent() + 100;
    const timer = CF.CFRunLoopTimerCreate(null, date, 0.25, 0, 7, () => {}, { info: 'info' });
    expect(CF.CFRunLoopGetNextTimerFireDate(loop, mode)).toBe(0);
    CF.CFRunLoopAddTimer(loop, timer, mode);
    expect(CF.CFRunLoopContainsTimer(loop, timer, mode)).toBe(true);
    expect(CF.CFRunLoopGetNextTimerFireDate(loop, mode)).toBe(date);
    expect([CF.CFRunLoopTimerGetInterval(timer), timer.interval]).toEqual([0.25, 250]);
    expect(CF.CFRunLoopTimerDoesRepeat(timer)).toBe(true);
    expect(CF.CFRunLoopTimerGetOrder(timer)).toBe(7);
    expect([CF.CFRunLoopTimerGetContext(timer).info, timer.userInfo]).toEqual(['info', 'info']);

    CF.CFRunLoopTimerSetTolerance(timer, 0.05);
    expect([CF.CFRunLoopTimerGetTolerance(timer), timer.tolerance]).toEqual([0.05, 50]);
    CF.CFRunLoopTimerSetNextFireDate(timer, date + 1.5);
    expect(CF.CFRunLoopTimerGetNextFireDate(timer)).toBe(date + 1.5);

    CF.CFRunLoopRemoveTimer(loop, timer, mode);
    expect(CF.CFRunLoopContainsTimer(loop, timer, mode)).toBe(false);
    CF.CFRunLoopTimerInvalidate(timer);
    expect(CF.CFRunLoopTimerIsValid(timer)).toBe(false);
    expect(CF.CFRunLoopTimerGetNextFireDate(timer)).toBe(0);
  });

  test('a negative interval fires once, and not before its date', () => {
    const mode = fresh('mode');
    const date = CF.CFAbsoluteTimeGetCurrent() + 0.02;
    const times = [];
    const callout = (_timer, info) => info.push(CF.CFAbsoluteTimeGetCurrent());
    const timer = CF.CFRunLoopTimerCreate(null, date, -1, 0, 0, callout, { info: times });
    CF.CFRunLoopAddTimer(loop, timer, mode);
    expect(CF.CFRunLoopRunInMode(mode, 1e10, false)).toBe(CF.kCFRunLoopRunFinished);
    expect(times).toHaveLength(1);
    expect(times[0]).toBeGreaterThanOrEqual(date);
  });

  test('a date in 2001 fires at once, and then on its grid from now on', () => {
    const mode = fresh('mode');
    const start = CF.CFAbsoluteTimeGetCurrent();
    const stop = () => CF.CFRunLoopStop(loop);
    const timer = temporary(CF.CFRunLoopTimerCreateWithHandler(null, 0.5, 10, 0, 0, stop));
    CF.CFRunLoopAddTimer(loop, timer, mode);
    expect(CF.CFRunLoopRunInMode(mode, 1e10, false)).toBe(CF.kCFRunLoopRunStopped);
    expect(CF.CFRunLoopTimerGetNextFireDate(timer)).toBeGreaterThan(start);
    expect(CF.CFRunLoopTimerGetNextFireDate(timer) % 10).toBeCloseTo(0.5, 3);
  });

  test('another thread brings a timer forward from DBL_MAX', async () => {
    const gate = makeGate();
    const timer = await startWorker().call.makeDistantTimer(gate);
    expect(CF.CFRunLoopTimerGetNextFireDate(timer)).toBeGreaterThan(1e10);
    CF.CFRunLoopTimerSetNextFireDate(timer, CF.CFAbsoluteTimeGetCurrent());
    await untilOpen(gate);
  });

  test('bad arguments are named', () => {
    const create = (date, interval, callout) => () =>
      CF.CFRunLoopTimerCreate(null, date, interval, 0, 0, callout);
    expect(create('soon', 0, () => {})).toThrow(/"fireDate" must be/);
    expect(create(0, Number.NaN, () => {})).toThrow(/"interval" must be/);
    expect(create(0, 0, null)).toThrow(/"callout" must be a function/);
  });
});
