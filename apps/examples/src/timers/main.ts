// Three ways to make a repeating timer. Each fires three times and then invalidates itself.
import * as CF from '@threadloop/corefoundation';
import type { Timer } from 'threadloop';

class Counter {
  count = 0;

  tick(timer: Timer): void {
    if (++this.count === 3) timer.invalidate();
  }
}

const loop = CF.currentRunLoop();

// Made with a first date of its own, then added to a mode.
const added = new Counter();
const firstDate = CF.dateWithTimeIntervalSinceNow(0.1);
const addedTimer = CF.initWithFireDate(firstDate, 0.01, added, 'tick', null, true);
CF.addTimerForMode(loop, addedTimer, CF.NSDefaultRunLoopMode);

// Made and added to the default mode in one call.
const scheduled = new Counter();
const scheduledTimer = CF.scheduledTimerWithTimeInterval(0.02, scheduled, 'tick', null, true);

// Made with Core Foundation, which hands the context's `info` to the callout.
const common = new Counter();
const commonTimer = CF.CFRunLoopTimerCreate(
  CF.kCFAllocatorDefault,
  CF.CFAbsoluteTimeGetCurrent() + 0.01,
  0.03,
  0,
  0,
  (timer, counter) => counter.tick(timer),
  { info: common },
);
CF.CFRunLoopAddTimer(loop, commonTimer, CF.kCFRunLoopCommonModes);

// Returns when the last timer is gone.
CF.CFRunLoopRun();

console.log(`added by hand, every ${CF.timeInterval(addedTimer)} s: ${added.count} firings`);
console.log(`scheduled, every ${CF.timeInterval(scheduledTimer)} s: ${scheduled.count} firings`);
console.log(`Core Foundation, every ${CF.timeInterval(commonTimer)} s: ${common.count} firings`);
