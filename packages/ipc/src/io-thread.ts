// Finds or starts the I/O thread. The files under io/ run on it; all others on the user's threads.

import * as threadloop from 'threadloop';
import type * as selectors from './io/entry.js';

type IoThread = threadloop.Thread<typeof selectors>;

const MODULE_URL = new URL('./io/entry.js', import.meta.url).href;
const SHARED_NAME = 'threadloop-io';
/** How long a worker gives the main thread to start the shared I/O thread. */
const MAIN_PATIENCE = 250;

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
  known = shared() ?? launch({ url: MODULE_URL, name }, threadloop);
  return known;
}

function askMainToLaunch(): void {
  // Not `waitUntilDone`: if main were to block on this thread meanwhile, it would get ERR_DEADLOCK.
  const done = new Int32Array(new SharedArrayBuffer(4));
  const order: LaunchOrder = {
    url: MODULE_URL,
    name: SHARED_NAME,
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
  /** Set and notified afterwards. */
  done?: Int32Array;
}

/**
 * Starts the thread, unless it is running. This is also sent as source to a main thread that may be
 * in a blocking run and may never have imported this package, so it uses nothing from outside
 * itself, and gets hold of the runtime synchronously.
 */
function launch({ url, name, done }: LaunchOrder, runtime?: typeof threadloop): IoThread {
  try {
    const { spawn, Thread }: typeof threadloop =
      runtime ?? process.getBuiltinModule('node:module').createRequire(url)('threadloop');
    const running = Thread.all.find((thread) => thread.name === name);
    if (running) return running as unknown as IoThread;

    const thread: IoThread = spawn(url, { name });
    const shutDown = () => {
      // The main thread's exit also ends the I/O threads that workers started for themselves.
      const ending = Thread.all.filter((each) => `${each.name}-`.startsWith(`${name}-`));
      for (const each of ending as unknown as IoThread[]) {
        try {
          each.callSync.shutDown();
        } catch {
          // The thread is gone, which must not stop the exit.
        }
      }
    };
    process.prependListener('exit', shutDown);
    if (Thread.current !== Thread.main) return thread;

    // Once more for what the other `exit` listeners send. Node has no event for that moment, so each
    // ending has its own way: running out of work, an uncaught error, and `process.exit()`.
    const last = () => shutDown();
    const moveToEnd = () => process.off('exit', last).on('exit', last);
    // A tick that a microtask queues comes after all that the other `beforeExit` listeners do at once.
    process.on('beforeExit', () => queueMicrotask(() => process.nextTick(moveToEnd)));
    process.on('uncaughtExceptionMonitor', moveToEnd);
    process.prependOnceListener('exit', () => {
      const reallyExit = Reflect.get(process, 'reallyExit');
      Reflect.set(process, 'reallyExit', (code: number) => {
        shutDown();
        return reallyExit.call(process, code);
      });
    });
    return thread;
  } finally {
    if (done) {
      Atomics.store(done, 0, 1);
      Atomics.notify(done, 0);
    }
  }
}
