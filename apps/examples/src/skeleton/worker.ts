import * as CF from '@threadloop/corefoundation';

export function workThrough(jobs: string[]): void {
  const loop = CF.CFRunLoopGetCurrent();
  const source = CF.CFRunLoopSourceCreate(null, 0, {
    info: jobs,
    perform(queue) {
      console.log(`job: ${queue.shift()}`);
      if (queue.length > 0) CF.CFRunLoopSourceSignal(source);
      else CF.CFRunLoopSourceInvalidate(source);
    },
  });
  CF.CFRunLoopAddSource(loop, source, CF.kCFRunLoopDefaultMode);
  CF.CFRunLoopSourceSignal(source);

  for (;;) {
    const result = CF.CFRunLoopRunInMode(CF.kCFRunLoopDefaultMode, 10, true);
    if (result === CF.kCFRunLoopRunFinished || result === CF.kCFRunLoopRunStopped) break;
    // Between two runs is the place for housekeeping, and for the thread's own reasons to quit.
    console.log(`  back from the loop, ${jobs.length} to go`);
  }
  console.log('the mode is empty, so the thread ends');
}
