// For libraries that must act on news of a thread while this one is blocked, as a supervisor must.

import { checkFunction } from '../base/checks.js';
import { self } from '../links/peer.js';
import { listenForNews } from '../messaging/handles/watches.js';
import { Condition } from '../messaging/wait.js';
import { scheduler } from '../scheduler/scheduler.js';
import type { ThreadExit } from '../threads/exit.js';
import { ownSlot } from '../threads/own-slot.js';
import { tell } from '../threads/tables.js';
import { checkWaitOptions } from './options.js';
import { peerOf, type Thread } from './thread.js';

/**
 * Calls `listener` when `thread` has called `notifyWatchers`, and perhaps at other times. The last
 * call brings the thread's exit. Returns what cancels it.
 *
 * Unlike an `onExit` callback, it interrupts whichever wait of threadloop's this thread is in. So
 * it may spawn and send, but must not block, throw or run code of the library's user.
 */
export function watchThread(
  thread: Thread<unknown>,
  listener: (exit: ThreadExit | undefined) => void,
  options: { keepAlive?: boolean } = {},
): () => void {
  checkFunction(listener, 'listener');
  return listenForNews(peerOf(thread), listener, options.keepAlive === true);
}

/** Tells the threads that watch this one to look again at the memory that they share with it. */
export function notifyWatchers(): void {
  tell(ownSlot.watchers);
}

export interface BlockOptions {
  timeout?: number | undefined;
  replyMode?: string | undefined;
  /** A thread that must go on for the wait to end. If it waits for this one, that is ERR_DEADLOCK. */
  thread?: Thread<unknown> | undefined;
}

/**
 * Blocks until `isDone`, which is asked whenever a reply or news of a watched thread has come.
 * False if the timeout came first.
 */
export function blockUntil(isDone: () => boolean, options: BlockOptions = {}): boolean {
  checkFunction(isDone, 'isDone');
  checkWaitOptions(options);
  const { timeout = Infinity, replyMode, thread } = options;
  const peer = thread === undefined ? self : peerOf(thread);
  scheduler.checkMail();
  if (!(timeout > 0)) return isDone();
  const timedOut = new Error();
  try {
    new Condition({
      name: 'blockUntil',
      peer,
      timeout,
      replyMode,
      isLoose: peer === self,
      action: () => `wait for ${peer.label}`,
      isMet: isDone,
      timeoutError: () => timedOut,
    }).waitSync();
    return true;
  } catch (error) {
    if (error !== timedOut) throw error;
    return false;
  }
}
