// Closing a thread, as its users see it.

import { checkFunction } from '../base/checks.js';
import { ThreadLoopError } from '../base/errors.js';
import { type Child, childOf } from '../lifecycle/child.js';
import { addCleanUp } from '../lifecycle/clean-ups.js';
import { beginClosing, PATIENCE_MS } from '../lifecycle/closing.js';
import { main, type Peer, self } from '../links/peer.js';
import { DEFAULT_MODE } from '../loop/mode.js';
import { performs } from '../messaging/performs.js';
import { joinWait, listen } from '../messaging/thread-waits.js';
import { clearTimeout, now, pause, setTimeout } from '../node/clock.js';
import { scheduler } from '../scheduler/scheduler.js';
import type { ThreadExit } from '../threads/exit.js';
import { lookUpTask } from '../threads/os-thread.js';
import { isMain, spawnData } from '../threads/own-slot.js';
import { checkWaitOptions, warnOfUnknownOptions } from './options.js';
import { currentStandIn } from './stand-ins.js';

/** A thread that is inside a system call cannot be terminated before that returns. */
const TERMINATION_PATIENCE_MS = 1000;

export interface CloseOptions {
  /** Past it the close rejects with ERR_TIMEOUT. A spawner's has terminated the thread first. */
  timeout?: number | undefined;
}

/**
 * Has `cleanUp` run on this spawned thread when it closes, after its accepted work, and also when the
 * process ends by itself. The thread waits for a promise. The last registered runs first. One that
 * throws does not stop the others, and becomes the `error` of the thread's exit. Returns what cancels it.
 */
export function onClose(cleanUp: () => unknown): () => void {
  checkFunction(cleanUp, 'cleanUp');
  const standIn = currentStandIn();
  if (standIn !== undefined) return standIn.cleanUps.add(cleanUp);
  if (spawnData === undefined) {
    throw new ThreadLoopError(
      'ERR_WRONG_THREAD',
      `Cannot use onClose on ${self.label}: it is for threads that spawn() started. Listen for the process's beforeExit or exit event here.`,
    );
  }
  return addCleanUp(cleanUp);
}

export async function closeThread(peer: Peer, options: CloseOptions = {}): Promise<ThreadExit> {
  checkWaitOptions(options);
  warnOfUnknownOptions(options, ['timeout'], 'close');
  const { timeout = Infinity } = options;
  const deadline = now() + timeout;
  if (!startClosing(peer)) return { code: 0 };
  try {
    await listen(joinWait(peer, { timeout }));
  } catch (error) {
    throw Object(error).code === 'ERR_TIMEOUT' ? await giveUp(peer, timeout) : error;
  }
  await untilGone(peer, Math.min(deadline - now(), PATIENCE_MS));
  await untilPostsHandled(peer, Math.min(deadline - now(), PATIENCE_MS));
  return peer.exit;
}

/** Nobody gets the exit, so an error that ends the thread goes to stderr. */
export async function disposeThread(peer: Peer): Promise<void> {
  if (!startClosing(peer)) return;
  await joinWait(peer).wait();
  await untilGone(peer, PATIENCE_MS);
  await untilPostsHandled(peer, PATIENCE_MS);
}

async function giveUp(peer: Peer, timeout: number): Promise<ThreadLoopError> {
  const child = childOf(peer);
  if (child !== undefined) {
    child.terminate();
    await untilExited(child, TERMINATION_PATIENCE_MS);
  }
  const outcome =
    child === undefined
      ? 'It goes on closing, since only the thread that spawned it can terminate it'
      : 'It has been terminated, and its unfinished work is lost';
  return new ThreadLoopError(
    'ERR_TIMEOUT',
    `Could not close ${peer.label} within ${timeout} ms. ${outcome}. Allow more time, or see what keeps it busy.`,
  );
}

/** Node writes a thread's coverage and profiles after the last of its code, and so after its exit is recorded. */
async function untilGone(peer: Peer, timeout: number): Promise<void> {
  const child = childOf(peer);
  if (child !== undefined) return untilExited(child, timeout);
  const deadline = now() + timeout;
  const { slot } = peer;
  while (lookUpTask(slot) === 'running' && slot.isCurrent && now() < deadline) await pause();
}

/** As a Worker's messages come before its `exit`. Those that this thread is not serving now are left. */
async function untilPostsHandled(peer: Peer, timeout: number): Promise<void> {
  const deadline = now() + timeout;
  const isPending = (): boolean => {
    const { loop } = scheduler;
    // Main's first message makes its loop, whose run starts only in the next turn.
    const mode = loop?.innermost?.mode ?? (isMain ? loop?.mode(DEFAULT_MODE) : undefined);
    if (mode === undefined) return false;
    const { queues } = performs.mailbox;
    return queues.some((queue) => queue.inbox.peer === peer && performs.isOpen(queue, mode));
  };
  scheduler.checkMail();
  while (isPending() && now() < deadline) await pause();
}

function untilExited(child: Child, timeout: number): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, Math.max(timeout, 0));
    child.exited.then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}

/** False for the current thread, which cannot wait for its own end. */
function startClosing(peer: Peer): boolean {
  if (peer === main) {
    throw new ThreadLoopError(
      'ERR_WRONG_THREAD',
      `Cannot close ${main.label}: it ends with the process. Close the threads that it spawned.`,
    );
  }
  beginClosing(peer);
  return peer !== self;
}
