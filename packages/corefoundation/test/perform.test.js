import * as CF from '@threadloop/corefoundation';
import { expose, Thread } from 'threadloop';
import { describe, expect, test, vi } from 'vitest';
import { fresh, startWorker } from './support.js';

describe('on a thread', () => {
  test('waiting gives the result, and not waiting a promise of it', async () => {
    const worker = startWorker();
    const result = CF.performSelectorOnThread('describe:', worker, [1], true);
    expect(result).toMatchObject({ object: [1], mode: 'default' });
    expect(result.thread).toBe(worker);
    await expect(CF.performSelectorOnThread((n) => n * 2, worker, 21, false)).resolves.toBe(42);
  });

  test('a perform is held for its modes', async () => {
    const worker = startWorker();
    const held = CF.performSelectorOnThread('note', worker, 'modal', false, ['modal']);
    CF.performSelectorOnThread('note', worker, 'common', true, []);
    expect(worker.callSync.takeNotes()).toEqual(['common']);
    worker.callSync.runInMode('modal', 0);
    await held;
    expect(worker.callSync.takeNotes()).toEqual(['modal']);
  });

  test('main is reached from a worker, and at once from itself', async () => {
    expose({ onMain: (object) => `${object} on ${Thread.current.id}` });
    const expected = `tea on ${Thread.main.id}`;
    expect(await startWorker().call.askMain('tea')).toBe(expected);
    expect(CF.performSelectorOnMainThread('onMain', 'tea', true)).toBe(expected);
  });

  test('an unknown selector fails', () => {
    expect(() => CF.performSelectorOnThread('nope', startWorker(), null, true)).toThrow(
      expect.objectContaining({ code: 'ERR_UNKNOWN_SELECTOR' }),
    );
  });
});

describe('after a delay', () => {
  class Recorder {
    seen = [];
    save(object) {
      this.seen.push(`save ${object}`);
    }
    print(object) {
      this.seen.push(`print ${object}`);
    }
  }
  const drain = (mode) => CF.CFRunLoopRunInMode(mode, 1e10, false);

  test('the delay is in seconds, and the mode the default one', () => {
    const start = performance.now();
    let waited;
    const stop = (loop) => {
      waited = performance.now() - start;
      loop.stop();
    };
    CF.performSelectorAfterDelay(stop, CF.currentRunLoop(), 0.03);
    CF.CFRunLoopRun();
    expect(waited).toBeGreaterThanOrEqual(30);
  });

  test("a selector is a target's method, a function, or a selector of this thread", () => {
    const modes = [fresh('mode')];
    const target = new Recorder();
    expose({ delayed: (object) => target.seen.push(`exposed ${object}`) });
    CF.performSelectorAfterDelay(target, 'save:', 1, 0, modes);
    CF.performSelectorAfterDelay(target, target.print, 2, 0, modes);
    CF.performSelectorAfterDelay((object) => target.save(object), 3, 0, modes);
    CF.performSelectorAfterDelay('delayed', 4, 0, modes);
    expect(target.seen).toEqual([]);
    drain(modes[0]);
    expect(target.seen).toEqual(['save 1', 'print 2', 'save 3', 'exposed 4']);
  });

  test.each([
    [[], []],
    [['save'], ['print 1']],
    [
      ['save:', 1],
      ['save null', 'print 1'],
    ],
    [
      ['save', null],
      ['save 1', 'print 1'],
    ],
  ])('cancelling a target with %j leaves %j', (match, left) => {
    const modes = [fresh('mode')];
    const [target, other] = [new Recorder(), new Recorder()];
    CF.performSelectorAfterDelay(target, 'save', 1, 0, modes);
    CF.performSelectorAfterDelay(target, 'save', undefined, 0, modes);
    CF.performSelectorAfterDelay(target, 'print', 1, 0, modes);
    CF.performSelectorAfterDelay(other, 'save', 1, 0, modes);
    expect(CF.cancelPreviousPerformRequestsWithTarget(target, ...match)).toBe(3 - left.length);
    drain(modes[0]);
    expect([target.seen, other.seen]).toEqual([left, ['save 1']]);
  });

  test('a perform without a target is cancelled without one', () => {
    const modes = [fresh('mode')];
    const [cancelled, kept] = [vi.fn(), vi.fn()];
    CF.performSelectorAfterDelay(cancelled, 1, 0, modes);
    CF.performSelectorAfterDelay(cancelled, 2, 0, modes);
    CF.performSelectorAfterDelay(kept, 1, 0, modes);
    expect(CF.cancelPreviousPerformRequests(cancelled, 1)).toBe(1);
    expect(CF.cancelPreviousPerformRequestsWithTarget(null, cancelled)).toBe(1);
    drain(modes[0]);
    expect([cancelled.mock.calls, kept.mock.calls]).toEqual([[], [[1]]]);
  });

  test('a class is a target, not a selector', () => {
    const modes = [fresh('mode')];
    class Shared extends Recorder {
      static instance = new Shared();
      static save(object) {
        Shared.instance.save(object);
      }
    }
    CF.performSelectorAfterDelay(Shared, 'save', 1, 0, modes);
    drain(modes[0]);
    expect(Shared.instance.seen).toEqual(['save 1']);
  });

  test('bad arguments are refused at once', () => {
    expect(() => CF.performSelectorAfterDelay({}, 'save', null, 0)).toThrow(/method of the target/);
    expect(() => CF.performSelectorAfterDelay(() => {}, null)).toThrow(/"delay" must be/);
    expect(() => CF.cancelPreviousPerformRequestsWithTarget(7)).toThrow(/"target" must be/);
  });
});
