// NSRunLoop: running a loop, and what its modes hold.
import { type LoopItem, Mode, Observer } from 'threadloop';
import { CFRunLoopGetCurrent, CFRunLoopGetMain } from '../core/run-loop.js';
import { type DateArgument, millisecondsUntil, toDate } from '../support/clock.js';
import { loopMethod } from '../support/loop-method.js';
import { toMode } from '../support/modes.js';
import { distantFuture, distantPast } from './date.js';

export const NSDefaultRunLoopMode = Mode.default;
export const NSRunLoopCommonModes = Mode.common;
export const NSConnectionReplyMode = Mode.connectionReply;
export const NSModalPanelRunLoopMode = Mode.modalPanel;
export const NSEventTrackingRunLoopMode = Mode.eventTracking;
export const UITrackingRunLoopMode = Mode.eventTracking;

export const currentRunLoop = CFRunLoopGetCurrent;
export const mainRunLoop = CFRunLoopGetMain;
export const NSRunLoop = { currentRunLoop, mainRunLoop };

/** One handle serves as both kinds of loop. */
export const getCFRunLoop = loopMethod((loop) => loop);

export const currentMode = loopMethod((loop) => loop.currentMode ?? null);

/** Runs the default mode until it is empty or the loop is stopped. */
export const run = loopMethod((loop) => {
  loop.run();
});

/** Runs the default mode until `date`, or until it is empty or the loop is stopped. */
export const runUntilDate = loopMethod((loop, date: DateArgument) => {
  loop.run({ timeout: millisecondsUntil(date, 'date') });
});

/** Runs until an input source is handled or `date` comes. False if the mode was empty. */
export const runModeBeforeDate = loopMethod((loop, name: string, date: DateArgument): boolean => {
  const mode = toMode(name);
  const timeout = millisecondsUntil(date, 'date');
  // 'finished' cannot tell a mode that was empty from one that ran and emptied. `entry` can.
  let entered = false;
  const witness = new Observer(
    () => {
      entered = true;
    },
    { activities: ['entry'], repeats: false },
  );
  try {
    loop.add(witness, mode);
    loop.run({ mode, timeout, returnAfterSourceHandled: true });
    return entered;
  } finally {
    witness.invalidate();
  }
});

export const acceptInputForModeBeforeDate = loopMethod((loop, mode: string, date: DateArgument) => {
  runModeBeforeDate(loop, mode, date);
});

/** Makes one pass, then gives the date of the mode's next timer. Null if the mode was empty. */
export const limitDateForMode = loopMethod((loop, mode: string): Date | null => {
  if (!runModeBeforeDate(loop, mode, distantPast())) return null;
  const time = loop.nextFireTime(toMode(mode));
  return time === undefined ? distantFuture() : toDate(time);
});

const add = loopMethod((loop, item: LoopItem, mode: string) => loop.add(item, toMode(mode)));
const remove = loopMethod((loop, item: LoopItem, mode: string) => loop.remove(item, toMode(mode)));

export {
  acceptInputForModeBeforeDate as acceptInputForMode,
  add as addPort,
  add as addPortForMode,
  add as addTimer,
  add as addTimerForMode,
  remove as removePort,
  remove as removePortForMode,
  runModeBeforeDate as runMode,
};
