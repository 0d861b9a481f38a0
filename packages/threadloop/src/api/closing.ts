// Closing a thread, as the thread that asks for it sees it.
import { ThreadLoopError } from '../base/errors.js';
import { beginClosing } from '../lifecycle/closing.js';
import { joinWait, listen } from '../messaging/thread-waits.js';
import { waitAsync } from '../scheduler/waits.js';
import type { ThreadExit } from '../threads/exit.js';
import { main, type Peer, self } from '../threads/peer.js';
import { checkWaitOptions } from './options.js';

export interface CloseOptions {
  timeout?: number;
}

export async function closeThread(peer: Peer, options: CloseOptions = {}): Promise<ThreadExit> {
  checkWaitOptions(options);
  if (!startClosing(peer)) return { code: 0 };
  await listen(joinWait(peer, options.timeout));
  return peer.exit;
}

/** Nobody gets the exit, so an error that ends the thread goes to stderr. */
export async function disposeThread(peer: Peer): Promise<void> {
  if (startClosing(peer)) await waitAsync(joinWait(peer, undefined));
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
