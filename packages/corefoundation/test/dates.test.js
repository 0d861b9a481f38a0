import * as CF from '@threadloop/corefoundation';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { addSource, fixture, fresh, outputOf, startWorker, temporary } from './support.js';

const timerAt = (date) => temporary(CF.initWithFireDate(date, 0, false, () => {}));

describe('a timer gives back', () => {
  test.each([
    ['a near date', new Date(Date.now() + 60_000)],
    ['the distant past', CF.distantPast()],
    ['the distant future', CF.distantFuture()],
  ])('%s', (_name, date) => {
    const moved = timerAt(null);
    CF.setFireDate(moved, date);
    expect([CF.fireDate(timerAt(date)), CF.fireDate(moved)]).toEqual([date, date]);
  });

  test('a copy of its date, and a newer date once it has one', () => {
    const date = new Date(5000);
    const timer = timerAt(date);
    date.setTime(1);
    CF.fireDate(timer).setTime(2);
    expect(CF.fireDate(timer)).toEqual(new Date(5000));
    expect(CF.CFRunLoopTimerGetNextFireDate(timer)).toBe(5 - CF.kCFAbsoluteTimeIntervalSince1970);
    timer.nextFireTime += 1000;
    expect(CF.fireDate(timer)).toEqual(new Date(6000));
  });

  test('any number of seconds to the last bit', () => {
    for (const seconds of [0.1, 1 / 3, 1e-7, ...Array.from({ length: 99 }, (_, n) => n / 7)]) {
      const timer = temporary(CF.CFRunLoopTimerCreate(null, seconds, seconds, 0, 0, () => {}));
      CF.setTolerance(timer, seconds);
      const getters = [CF.CFRunLoopTimerGetNextFireDate, CF.timeInterval, CF.tolerance];
      expect(getters.map((get) => get(timer))).toEqual([seconds, seconds, seconds]);
    }
  });

  test('its date as the limit of its mode, whenever it is asked', () => {
    const [mode, date] = [fresh('mode'), CF.dateWithTimeIntervalSinceNow(1000)];
    CF.addTimer(timerAt(date), mode);
    const limits = Array.from({ length: 500 }, () => CF.limitDateForMode(mode).getTime());
    expect(new Set(limits)).toEqual(new Set([date.getTime()]));
  });
});

test('a date follows a wall clock that has been set', () => {
  timerAt(new Date());
  const realNow = Date.now;
  const now = vi.spyOn(Date, 'now').mockImplementation(() => realNow() + 3_600_000);
  onTestFinished(() => now.mockRestore());
  expect(timerAt(new Date(Date.now())).nextFireTime).toBeLessThan(performance.now() + 2);
});

test('a date is unchanged though the thread is held up as it compares the clocks', () => {
  const [realNow, shift] = [Date.now, 7_200_000];
  const [mode, date] = [fresh('mode'), new Date(realNow() + shift + 100_000)];
  let first;
  let wasHeldUp = false;
  const now = vi.spyOn(Date, 'now').mockImplementation(() => {
    const time = realNow();
    first ??= time;
    if (time !== first && !wasHeldUp) {
      wasHeldUp = true;
      for (const until = performance.now() + 3; performance.now() < until; );
    }
    return time + shift;
  });
  onTestFinished(() => now.mockRestore());
  CF.addTimer(timerAt(date), mode);
  expect([wasHeldUp, CF.limitDateForMode(mode)]).toEqual([true, date]);
});

test('a null date is now', async () => {
  const tick = vi.fn();
  addSource(CF.NSDefaultRunLoopMode);
  const moved = CF.initWithFireDate(CF.distantFuture(), 0, false, tick);
  CF.setFireDate(moved, null);
  const made = CF.CFRunLoopTimerCreateWithHandler(null, null, 0, 0, 0, tick);
  for (const timer of [moved, made, CF.initWithFireDate(null, 0, false, tick)]) {
    CF.addTimer(timer, CF.NSDefaultRunLoopMode);
  }
  CF.runUntilDate(null);
  expect(tick).toHaveBeenCalledTimes(3);
  expect(CF.runModeBeforeDate(CF.NSDefaultRunLoopMode, null)).toBe(true);
  expect(CF.timeIntervalSinceNow(null)).toBe(0);
  CF.sleepUntilDate(null);
  const message = new CF.NSPortMessage(await startWorker().call.makeNarrowPort());
  expect([message.sendBeforeDate(null), message.sendBeforeDate(null)]).toEqual([true, false]);
  expect(() => CF.runUntilDate()).toThrow(/"date" must be/);
});

test('a sleep lasts its time, and the loop does not run in it', () => {
  const tick = vi.fn();
  temporary(CF.scheduledTimer(0, false, tick));
  const start = performance.now();
  CF.NSThread.sleepForTimeInterval(0.0105);
  expect(performance.now() - start).toBeGreaterThanOrEqual(10.5);
  const date = CF.dateWithTimeIntervalSinceNow(0.01);
  CF.NSThread.sleepUntilDate(date);
  expect(CF.timeIntervalSinceNow(date)).toBeLessThanOrEqual(0);
  CF.sleepForTimeInterval(-5);
  expect(tick).not.toHaveBeenCalled();
  expect(() => CF.sleepForTimeInterval('1')).toThrow(/"seconds" must be/);
});

test('a timer holds its block, target and info only while it is valid', async () => {
  const output = await outputOf(fixture('invalid-timers.js'), [], { execArgv: ['--expose-gc'] });
  const kinds = ['block', 'target', 'userInfo', 'info', 'handler'];
  expect(JSON.parse(output)).toEqual(kinds.map((kind) => `none ${kind}`));
});
