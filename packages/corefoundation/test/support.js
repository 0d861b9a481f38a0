import * as CF from '@threadloop/corefoundation';
import { spawn } from 'threadloop';
import { onTestFinished } from 'vitest';

export * from '../../threadloop/test/support/gates.js';
export * from '../../threadloop/test/support/programs.js';

export const fixture = (name) => new URL(`./fixtures/${name}`, import.meta.url);

let serial = 0;
/** A mode or port name that no other test has used. */
export const fresh = (prefix) => `${prefix}.${++serial}`;

/** Invalidates a handle when the test ends, so that the next test finds the loop empty. */
export function temporary(handle) {
  onTestFinished(() => handle.invalidate());
  return handle;
}

/** A thread that serves the selectors of fixtures/worker.js until the test ends. */
export function startWorker() {
  const thread = spawn(fixture('worker.js'));
  onTestFinished(() => thread.terminate());
  return thread;
}

/** A source that keeps `mode` of this thread's loop from being empty. */
export function addSource(mode, perform) {
  const source = temporary(CF.CFRunLoopSourceCreate(null, 0, { perform }));
  CF.CFRunLoopAddSource(CF.CFRunLoopGetCurrent(), source, mode);
  return source;
}
