import * as CF from '@threadloop/corefoundation';

const labels = new Map([
  [CF.kCFRunLoopEntry, 'entry'],
  [CF.kCFRunLoopBeforeTimers, '  before timers'],
  [CF.kCFRunLoopBeforeSources, '  before sources'],
  [CF.kCFRunLoopBeforeWaiting, '  before waiting'],
  [CF.kCFRunLoopAfterWaiting, '  after waiting'],
  [CF.kCFRunLoopExit, 'exit'],
]);

export function watchPasses(): void {
  const observer = CF.CFRunLoopObserverCreateWithHandler(
    CF.kCFAllocatorDefault,
    CF.kCFRunLoopAllActivities,
    true,
    0,
    (_observer, activity) => console.log(labels.get(activity)),
  );
  CF.CFRunLoopAddObserver(CF.CFRunLoopGetCurrent(), observer, CF.kCFRunLoopDefaultMode);

  let ticks = 0;
  CF.scheduledTimerWithTimeInterval(0.05, true, (timer) => {
    console.log(`    tick ${++ticks}`);
    if (ticks === 2) timer.invalidate();
  });

  // An observer does not keep a mode running, so this returns as soon as the timer is gone.
  CF.runUntilDate(CF.dateWithTimeIntervalSinceNow(60));
}
