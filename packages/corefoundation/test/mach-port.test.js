import * as CF from '@threadloop/corefoundation';
import { performOnThread } from 'threadloop';
import { expect, test, vi } from 'vitest';
import { fresh, startWorker, temporary } from './support.js';

const loop = CF.CFRunLoopGetCurrent();

test("gets another thread's message in its mode, with its size and info", async () => {
  const [mode, callout, shouldFree] = [fresh('mode'), vi.fn(), {}];
  const port = temporary(CF.CFMachPortCreate(null, callout, { info: 'info' }, shouldFree));
  expect(shouldFree.value).toBe(false);
  expect(CF.CFGetTypeID(port)).toBe(CF.CFMachPortGetTypeID());
  expect(CF.CFMachPortGetTypeID()).not.toBe(CF.CFMessagePortGetTypeID());
  CF.CFRunLoopAddSource(loop, CF.CFMachPortCreateRunLoopSource(null, port, 0), mode);
  const send = (to) => to.send({ id: 4, data: Buffer.from('tea') });
  await performOnThread(startWorker(), send, { args: [CF.CFMachPortGetPort(port)] });
  expect(callout).not.toHaveBeenCalled();
  expect(CF.CFRunLoopRunInMode(mode, 30, true)).toBe(CF.kCFRunLoopRunHandledSource);
  expect(callout.mock.calls).toMatchObject([
    [port, { id: 4, data: Buffer.from('tea') }, 3, 'info'],
  ]);
});

test('tells of its invalidation once, and then has no source', () => {
  const port = CF.CFMachPortCreate(null, null, { info: 'info' }, null);
  const callback = vi.fn();
  CF.CFMachPortSetInvalidationCallBack(port, callback);
  expect(CF.CFMachPortGetInvalidationCallBack(port)).toBe(callback);
  CF.CFMachPortInvalidate(port);
  CF.CFMachPortInvalidate(port);
  expect(callback.mock.calls).toEqual([[port, 'info']]);
  expect(CF.CFMachPortIsValid(port)).toBe(false);
  expect(CF.CFMachPortCreateRunLoopSource(null, port, 0)).toBeNull();
  expect(CF.CFMachPortCreateWithPort(null, port, null, null, null)).toBeNull();
});

test('a port that has a context keeps it', () => {
  const port = temporary(CF.CFMachPortCreate(null, null, { info: 'first' }));
  const shouldFree = {};
  expect(CF.CFMachPortCreateWithPort(null, port, null, { info: 'second' }, shouldFree)).toBe(port);
  expect([shouldFree.value, CF.CFMachPortGetContext(port).info]).toEqual([true, 'first']);
  expect(() => CF.CFMachPortCreateWithPort(null, 17, null)).toThrow(/"port" must be a port/);
});

test("a wrapper of another thread's port leaves it valid, and hears of its end", async () => {
  const worker = startWorker();
  const native = await worker.call.makeNarrowPort();
  CF.CFMachPortInvalidate(CF.CFMachPortCreateWithPort(null, native, null));
  expect([CF.CFMachPortIsValid(native), native.isValid]).toEqual([false, true]);
  const port = CF.CFMachPortCreateWithPort(null, native, null, { info: 'watcher' });
  const ended = new Promise((resolve) => {
    CF.CFMachPortSetInvalidationCallBack(port, (_port, info) => resolve([info, native.isValid]));
  });
  await worker.terminate();
  expect(await ended).toEqual(['watcher', false]);
});
