import * as CF from '@threadloop/corefoundation';
import { CHECK_IN, checkIn, Port, Timer } from 'threadloop';
import { describe, expect, test, vi } from 'vitest';
import { bounce } from './fixtures/worker.js';
import { addSource, fixture, fresh, startWorker, temporary } from './support.js';

const loop = CF.NSRunLoop.currentRunLoop();

describe('NSRunLoop', () => {
  test('runUntilDate handles sources and goes on until the date', () => {
    const perform = vi.fn();
    addSource(CF.NSDefaultRunLoopMode, perform).signal();
    const date = CF.NSDate.dateWithTimeIntervalSinceNow(0.03);
    CF.runUntilDate(loop, date);
    expect(CF.timeIntervalSinceNow(date)).toBeLessThanOrEqual(0);
    expect(perform).toHaveBeenCalledOnce();
    expect(() => CF.runUntilDate(new Date(Number.NaN))).toThrow(/"date" must be a valid Date/);
  });

  test.each([
    ['run', () => CF.run()],
    ['runUntilDate', () => CF.runUntilDate(CF.distantFuture())],
  ])('a stop ends %s', (_name, run) => {
    const stop = vi.fn(() => CF.CFRunLoopStop(CF.getCFRunLoop(loop)));
    addSource(CF.NSDefaultRunLoopMode, stop).signal();
    run();
    expect(stop).toHaveBeenCalledOnce();
  });

  test('runMode:beforeDate: returns after one source, and is false only for an empty mode', () => {
    const mode = fresh('mode');
    expect(CF.runModeBeforeDate(mode, CF.distantFuture())).toBe(false);
    CF.addTimer(CF.timerWithTimeInterval(0, false, vi.fn()), mode);
    expect(CF.runModeBeforeDate(loop, mode, CF.distantFuture)).toBe(true);

    const seen = [];
    for (const name of ['a', 'b'])
      addSource(mode, () => seen.push(name, CF.currentMode())).signal();
    expect(CF.runMode(mode, CF.distantFuture())).toBe(true);
    expect(seen).toEqual(['a', mode]);
    CF.acceptInputForMode(mode, CF.distantFuture());
    expect(seen).toEqual(['a', mode, 'b', mode]);
    expect(CF.runMode(mode, CF.distantPast())).toBe(true);
  });

  test('limitDateForMode gives the date of the next timer', () => {
    const mode = fresh('mode');
    expect(CF.limitDateForMode(mode)).toBeNull();
    addSource(mode);
    expect(CF.limitDateForMode(mode)).toEqual(CF.distantFuture());
    const date = CF.dateWithTimeIntervalSinceNow(1e6);
    CF.addTimerForMode(loop, temporary(CF.initWithFireDate(date, 0, false, vi.fn())), mode);
    expect(CF.limitDateForMode(mode) / date).toBeCloseTo(1, 7);
  });
});

describe('NSTimer', () => {
  test.each([
    ['target and selector', (tick) => [{ tick }, 'tick:', 'info', true], 'info'],
    ['selector alone', (tick) => [tick, 'info', true], 'info'],
    ['invocation', (tick) => [tick, true], null],
    ['block', (tick) => [true, tick], null],
  ])('a scheduled timer repeats, with a %s', (_form, action, userInfo) => {
    const seen = [];
    const timer = CF.NSTimer.scheduledTimerWithTimeInterval(
      0.002,
      ...action((fired) => {
        if (seen.push(fired.userInfo) === 2) loop.stop();
      }),
    );
    expect(temporary(timer)).toBeInstanceOf(Timer);
    expect(CF.timeInterval(timer)).toBe(0.002);
    CF.CFRunLoopRun();
    expect(seen).toEqual([userInfo, userInfo]);
  });

  test('one that does not repeat fires once, after its interval, on its target', () => {
    const mode = fresh('mode');
    const target = { tick: vi.fn() };
    const start = performance.now();
    const timer = CF.timerWithTimeInterval(0.02, target, 'tick', null, false);
    expect(loop.contains(timer, CF.NSDefaultRunLoopMode)).toBe(false);
    CF.addTimerForMode(timer, mode);
    CF.runModeBeforeDate(mode, CF.distantFuture());
    expect(performance.now() - start).toBeGreaterThanOrEqual(20);
    expect(target.tick.mock.contexts).toEqual([target]);
    expect([timer.isValid, CF.timeInterval(timer)]).toEqual([false, 0]);
  });

  test('an interval of 0 still repeats', () => {
    expect(temporary(CF.timerWithTimeInterval(0, true, vi.fn())).interval).toBe(0.1);
  });

  test('fire calls out now, and only a repeating timer outlives it', () => {
    const tick = vi.fn();
    const timers = [true, false].map((repeats) => CF.timerWithTimeInterval(100, repeats, tick));
    for (const timer of [...timers, ...timers]) CF.fire(temporary(timer));
    expect(tick).toHaveBeenCalledTimes(3);
    expect(timers.map((timer) => timer.isValid)).toEqual([true, false]);
    CF.setFireDate(timers[0], CF.distantFuture());
    expect(CF.fireDate(timers[0]) / CF.distantFuture()).toBeCloseTo(1, 7);
  });
});

describe('ports and threads', () => {
  function inbox() {
    const mode = fresh('mode');
    const delegate = { handlePortMessage: vi.fn() };
    const port = temporary(new CF.NSMachPort());
    CF.setDelegate(port, delegate);
    CF.addPortForMode(loop, port, mode);
    const next = () => {
      CF.runModeBeforeDate(mode, CF.dateWithTimeIntervalSinceNow(30));
      return delegate.handlePortMessage.mock.calls.pop()[0];
    };
    return { port, mode, next };
  }

  test.each([
    ['name', 'bounce:'],
    ['function', bounce],
  ])('a thread detached with a %s checks in', async (_kind, selector) => {
    const { port, next } = inbox();
    const thread = CF.NSThread.detachNewThreadSelector(selector, fixture('worker.js'), port);
    const hello = next();
    expect(hello).toMatchObject({ msgid: CHECK_IN, components: [] });
    expect(hello.receivePort).toBe(port);

    const message = new CF.NSPortMessage(hello.sendPort, port, [Buffer.from('hi'), port]);
    message.setMsgid(5);
    expect(message.sendBeforeDate(CF.NSDate.date())).toBe(true);
    const { msgid, components, sendPort } = next();
    expect([msgid, components[0], sendPort]).toEqual([6, Buffer.from('hi'), null]);
    expect(components[1]).toBe(port);
    expect(await thread.join()).toMatchObject({ code: 0 });
  });

  test('a detached thread needs a module', () => {
    expect(() => CF.detachNewThreadSelector('go', {}, null)).toThrow(/"toTarget" must be the URL/);
  });

  test("a delegate also gets the runtime's own messages", () => {
    const { port, mode, next } = inbox();
    const other = temporary(new Port(() => {}));
    checkIn(other, port);
    port.send({ id: 3, data: 'text' });
    expect(next().sendPort).toBe(other);
    expect(next()).toMatchObject({ msgid: 3, components: ['text'] });
    CF.removePortForMode(port, mode);
    expect(loop.contains(port, mode)).toBe(false);
  });

  test('sending is false for a full port, and throws for an invalid one', async () => {
    const worker = startWorker();
    const message = new CF.NSPortMessage(await worker.call.makeNarrowPort());
    expect(message.sendBeforeDate(new Date())).toBe(true);
    expect(message.sendBeforeDate(CF.distantPast())).toBe(false);
    expect(message.sendBeforeDate(CF.dateWithTimeIntervalSinceNow(0.01))).toBe(false);
    await worker.terminate();
    expect(() => message.sendBeforeDate(new Date())).toThrow(
      expect.objectContaining({ code: 'ERR_PORT_INVALID' }),
    );
  });

  test('a missing or bad delegate is an error', () => {
    const { port } = inbox();
    expect(() => CF.setDelegate(port, {})).toThrow(/"delegate" must be/);
    expect(() => CF.setDelegate(temporary(new Port(() => {})), vi.fn())).toThrow(/"port" must be/);
    const mode = fresh('mode');
    const deaf = temporary(CF.NSPort.port());
    CF.addPort(deaf, mode);
    deaf.send({ id: 9 });
    expect(() => CF.runMode(mode, CF.distantFuture())).toThrow(/Message 9 .* no delegate/);
  });

  test('the name server registers, finds and removes', () => {
    const server = CF.NSMessagePortNameServer.sharedInstance();
    const name = fresh('port');
    const [port, rival] = [temporary(CF.NSMessagePort.port()), temporary(CF.NSPort.port())];
    expect(server.portForName(name)).toBeNull();
    expect(server.registerPort(port, name)).toBe(true);
    expect(CF.registerPortName(rival, name)).toBe(false);
    expect(CF.portForName(name)).toBe(port);
    expect(startWorker().callSync.openPort(name, 'echo')).toBeNull();
    expect([server.removePortForName(name), CF.removePortForName(name)]).toEqual([true, false]);
    expect(CF.registerPort(rival, name)).toBe(true);
  });
});

describe('NSThread', () => {
  test('a thread names itself, and no other', () => {
    const worker = startWorker();
    worker.callSync.rename('kettle');
    expect(worker.name).toBe('kettle');
    expect(() => CF.setName(worker, 'pot')).toThrow(
      expect.objectContaining({ code: 'ERR_WRONG_THREAD' }),
    );
    CF.setName(CF.currentThread(), 'cook');
    expect(CF.mainThread().name).toBe('cook');
  });

  test('a thread is executing until it has finished', async () => {
    const worker = startWorker();
    expect([CF.isExecuting(worker), CF.isFinished(worker)]).toEqual([true, false]);
    await worker.close();
    expect([CF.isExecuting(worker), CF.isFinished(worker)]).toEqual([false, true]);
  });
});
