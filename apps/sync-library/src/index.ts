// Loads a config file that is an ES module, and may await, for a caller that cannot.
import { join, resolve } from 'node:path';
import { performOnThread, spawn, type Thread } from 'threadloop';
import type * as worker from './worker.js';

const PATIENCE_MS = 10_000;

let thread: Thread<typeof worker> | undefined;

/** Returns the file's default export, or what that returns if it is a function. */
export function loadConfigSync(path: string): unknown {
  // The thread starts on first use, and again if a config has ended it. Idle, it holds nothing open.
  if (!thread?.isAlive) thread = spawn<typeof worker>(join(__dirname, 'worker.js'));
  return performOnThread(thread, 'loadConfig', {
    args: [resolve(path)],
    waitUntilDone: true,
    timeout: PATIENCE_MS,
  });
}
