import * as CF from '@threadloop/corefoundation';
import { Mode } from 'threadloop';
import { expect, test, vi } from 'vitest';
import { addSource, fresh, startWorker, temporary } from './support.js';

const loop = CF.CFRunLoopGetCurrent();
const [DEFAULT, MODAL] = ['kCFRunLoopDefaultMode', 'NSModalPanelRunLoopMode'];

test.each([
  ['kCFRunLoopDefaultMode', CF.kCFRunLoopDefaultMode],
  ['kCFRunLoopCommonModes', CF.kCFRunLoopCommonModes],
  ['NSDefaultRunLoopMode', CF.NSDefaultRunLoopMode],
  ['NSRunLoopCommonModes', CF.NSRunLoopCommonModes],
  ['NSConnectionReplyMode', CF.NSConnectionReplyMode],
  ['NSModalPanelRunLoopMode', CF.NSModalPanelRunLoopMode],
  ['NSEventTrackingRunLoopMode', CF.NSEventTrackingRunLoopMode],
  ['UITrackingRunLoopMode', CF.UITrackingRunLoopMode],
])("the string '%s' is the mode of that constant", (name, constant) => {
  const timer = temporary(CF.timerWithTimeInterval(100, false, vi.fn()));
  for (const [add, remove] of [
    [CF.CFRunLoopAddTimer, CF.CFRunLoopRemoveTimer],
    [CF.addTimer, CF.removePort],
  ]) {
    add(loop, timer, name);
    expect(loop.contains(timer, constant)).toBe(true);
    expect(CF.CFRunLoopContainsTimer(loop, timer, name)).toBe(true);
    remove(loop, timer, name);
    expect(loop.contains(timer, constant)).toBe(false);
  }
});

test('runs, blocks, performs and questions take such a string', () => {
  const seen = [];
  const note = () => seen.push(CF.currentMode());
  CF.CFRunLoopPerformBlock(loop, MODAL, note);
  CF.CFRunLoopRunInMode(MODAL, 0);
  CF.CFRunLoopPerformBlock(loop, [MODAL], note);
  CF.performSelectorAfterDelay(note, null, 0, [MODAL]);
  CF.performSelector(note, null, null, 0, [MODAL]);
  expect(CF.runModeBeforeDate(MODAL, null)).toBe(true);
  expect(seen).toEqual(Array(4).fill(Mode.modalPanel));

  const date = CF.dateWithTimeIntervalSinceNow(100);
  loop.add(temporary(CF.initWithFireDate(date, 0, false, vi.fn())), Mode.modalPanel);
  expect(CF.limitDateForMode(MODAL)).toEqual(date);
  expect(CF.CFRunLoopGetNextTimerFireDate(loop, MODAL)).toBeGreaterThan(0);

  CF.CFRunLoopAddCommonMode(loop, 'UITrackingRunLoopMode');
  expect(loop.contains(addSource(Mode.common), Mode.eventTracking)).toBe(true);
});

test('so do a perform on another thread and a reply mode', () => {
  const worker = startWorker();
  expect(CF.performSelectorOnThread('describe', worker, 1, true, [DEFAULT]).mode).toBe('default');
  const [name, reply] = [fresh('port'), {}];
  loop.add(temporary(CF.CFMessagePortCreateLocal(null, name, () => CF.currentMode())));
  const remote = worker.callSync.openPort(fresh('port'), 'callBack');
  CF.CFMessagePortSendRequest(remote, 1, name, 1, 30, DEFAULT, reply);
  expect(reply.value).toBe('the caller said default');
});
