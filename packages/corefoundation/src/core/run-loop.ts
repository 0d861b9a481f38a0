// CFRunLoop: running a loop, and what its modes hold.
import {
  type LoopItem,
  Mode,
  type Observer,
  performOnThread,
  RunLoop,
  type RunResult,
  Thread,
  type Timer,
} from 'threadloop';
import { checkFunction } from '../support/arguments.js';
import {
  type CFAbsoluteTime,
  type CFTimeInterval,
  toAbsoluteTime,
  toMilliseconds,
} from '../support/clock.js';
import { toMode, toModes } from '../support/modes.js';
import type { CFRunLoopSourceRef } from './source.js';

export type CFRunLoopRef = RunLoop;
export type CFRunLoopMode = string;

export const kCFRunLoopDefaultMode = Mode.default;
export const kCFRunLoopCommonModes = Mode.common;

export const kCFRunLoopRunFinished = 1;
export const kCFRunLoopRunStopped = 2;
export const kCFRunLoopRunTimedOut = 3;
export const kCFRunLoopRunHandledSource = 4;

const results = {
  finished: kCFRunLoopRunFinished,
  stopped: kCFRunLoopRunStopped,
  timedOut: kCFRunLoopRunTimedOut,
  handledSource: kCFRunLoopRunHandledSource,
} as const;

export type CFRunLoopRunResult = (typeof results)[RunResult];

export function CFRunLoopGetCurrent(): RunLoop {
  return RunLoop.current;
}

export function CFRunLoopGetMain(): RunLoop {
  return RunLoop.main;
}

/** Blocks in the default mode until the loop is stopped or the mode is empty. */
export function CFRunLoopRun(): void {
  RunLoop.current.run();
}

export function CFRunLoopRunInMode(
  mode: CFRunLoopMode,
  seconds: CFTimeInterval,
  returnAfterSourceHandled = false,
): CFRunLoopRunResult {
  const result = RunLoop.current.run({
    mode: toMode(mode),
    timeout: toMilliseconds(seconds, 'seconds'),
    returnAfterSourceHandled: Boolean(returnAfterSourceHandled),
  });
  return results[result];
}

export function CFRunLoopStop(loop: RunLoop): void {
  loop.stop();
}

export function CFRunLoopWakeUp(loop: RunLoop): void {
  loop.wakeUp();
}

export function CFRunLoopIsWaiting(loop: RunLoop): boolean {
  return loop.isWaiting;
}

export function CFRunLoopCopyCurrentMode(loop: RunLoop): CFRunLoopMode | null {
  return loop.currentMode ?? null;
}

export function CFRunLoopCopyAllModes(loop: RunLoop): CFRunLoopMode[] {
  return [...loop.modes];
}

export function CFRunLoopAddCommonMode(loop: RunLoop, mode: CFRunLoopMode): void {
  loop.addCommonMode(toMode(mode));
}

/** Gives 0 for a mode without timers. */
export function CFRunLoopGetNextTimerFireDate(loop: RunLoop, mode: CFRunLoopMode): CFAbsoluteTime {
  const time = loop.nextFireTime(toMode(mode));
  return time === undefined ? 0 : toAbsoluteTime(time);
}

/**
 * Runs `block` once, in one of `mode`. To another thread's loop it travels as source, so it can use
 * only globals, and a failure there is an unhandled rejection here.
 */
export function CFRunLoopPerformBlock(
  loop: RunLoop,
  mode: CFRunLoopMode | readonly CFRunLoopMode[],
  block: () => void,
): void {
  checkFunction(block, 'block');
  const modes = toModes(typeof mode === 'string' ? [mode] : mode);
  if (loop.thread === Thread.current) loop.enqueue(block, { modes });
  else void performOnThread(loop.thread, block, { modes });
}

type OnItem<Item, Result> = (loop: RunLoop, item: Item, mode: CFRunLoopMode) => Result;

const add: OnItem<LoopItem, void> = (loop, item, mode) => loop.add(item, toMode(mode));
const remove: OnItem<LoopItem, void> = (loop, item, mode) => loop.remove(item, toMode(mode));
const contains: OnItem<LoopItem, boolean> = (loop, item, mode) => loop.contains(item, toMode(mode));

export const CFRunLoopAddSource: OnItem<CFRunLoopSourceRef, void> = add;
export const CFRunLoopRemoveSource: OnItem<CFRunLoopSourceRef, void> = remove;
export const CFRunLoopContainsSource: OnItem<CFRunLoopSourceRef, boolean> = contains;

export const CFRunLoopAddObserver: OnItem<Observer, void> = add;
export const CFRunLoopRemoveObserver: OnItem<Observer, void> = remove;
export const CFRunLoopContainsObserver: OnItem<Observer, boolean> = contains;

export const CFRunLoopAddTimer: OnItem<Timer, void> = add;
export const CFRunLoopRemoveTimer: OnItem<Timer, void> = remove;
export const CFRunLoopContainsTimer: OnItem<Timer, boolean> = contains;
