// Finds or starts the I/O thread. The files under io/ run on it; all others on the user's threads.

import * as threadloop from 'threadloop';
import type * as selectors from './io/entry.js';

type IoThread = threadloop.Thread<typeof selectors>;

const MODULE_URL = new URL('./io/entry.js', import.meta.url).href;
const SHARED_NAME = 'threadloop-io';
/** How long a worker gives the main thread to start the shared I/O thread. */
const MAIN_PATIENCE = 250;
/** How long a thread that exits waits for its I/O thread to write out what is still queued. */
const EXIT_PATIENCE = 2000;

let known: IoThread | undefined;

/**
 * A thread ends with its spawner, so only the main thread can start one that is safe for all to
 * share. While main is blocked, a worker starts one for itself instead of waiting.
 */
export function ioThread(): IoThread {
  if (known?.isAlive) return known;
  const { Thread } = threadloop;
  const shared = () => Thread.all.find(({ name }) => name === SHARED_NAME) as IoThread | undefined;
  const isMain = Thread.current === Thread.main;
  if (!isMain && !shared()) askMainToLaunch();
  const name = isMain ? SHARED_NAME : `${SHARED_NAME}-for-${Thread.current.id}`;
  known = shared() ?? launch({ url: MODULE_URL, name, exitPatience: EXIT_PATIENCE }, threadloop);
  return known;
}

function askMainToLaunch(): void {
  // Not `waitUntilDone`: if main were to block on this thread meanwhile, it would get ERR_DEADLOCK.
  const done = new Int32Array(new SharedArrayBuffer(4));
  const order: LaunchOrder = {
    url: MODULE_URL,
    name: SHARED_NAME,
    exitPatience: EXIT_PATIENCE,
    done,
  };
  threadloop.performOnMainThread(launch, { args: [order], timeout: MAIN_PATIENCE }).catch(() => {
    // Whatever kept main from it, the caller finds no shared thread and starts its own.
  });
  Atomics.wait(done, 0, 0, MAIN_PATIENCE);
}

interface LaunchOrder {
  url: string;
  name: string;
  exitPatience: number;
  /** Set and notified afterwards. */
  done?: Int32Array;
}

/**
 * Starts the thread, unless it is running. This is also sent as source to a main thread that may be
 * in a blocking run and may never have imported this package, so it uses nothing from outside
 * itself, and gets hold of the runtime synchronously.
 */
function launch(
  { url, name, exitPatience, done }: LaunchOrder,
  runtime?: typeof threadloop,
): IoThread {
  try {
    const { performOnThread, spawn, Thread }: typeof threadloop =
      runtime ?? process.getBuiltinModule('node:module').createRequire(url)('threadloop');
    const running = Thread.all.find((thread) => thread.name === name);
    if (running) return running as unknown as IoThread;

    const thread: IoThread = spawn(url, { name });
    process.prependListener('exit', () => {
      try {
        performOnThread(thread, 'shutDown', { waitUntilDone: true, timeout: exitPatience });
      } catch {
        // A peer is not reading, or the thread is gone. Neither may stop the exit.
      }
    });
    return thread;
  } finally {
    if (done) {
      Atomics.store(done, 0, 1);
      Atomics.notify(done, 0);
    }
  }
}
