// The owner's side of the thread that saves a trace when the owner cannot.
import type { EventEmitter } from 'node:events';
import { isMainThread } from 'node:worker_threads';
import { Order, Orders } from '../memory/orders.js';
import { startHelper } from '../support/helper-thread.js';
import type { Recording } from './collect.js';

export interface SaverJob {
  recording: Recording;
  path: string;
  orders: SharedArrayBuffer;
}

/** Returns what stops the saver, after which it writes nothing more. */
export function startSaver(recording: Recording, path: string): () => void {
  const orders = new Orders();
  const job: SaverJob = { recording, path, orders: orders.buffer };
  startHelper(new URL('saver-thread.js', import.meta.url), job);

  // Ctrl-C is the saver's to catch only while the program does not listen for it itself.
  const isUnheard = (): boolean => isMainThread && process.listenerCount('SIGINT') === 0;
  const beforeListener = (event: unknown): void => {
    if (event === 'SIGINT') orders.give(Order.leaveInterrupt);
  };
  const afterListener = (event: unknown): void => {
    if (event === 'SIGINT' && isUnheard()) orders.give(Order.catchInterrupt);
  };
  // Node sets and resets the signal's handler in listeners of its own, and these two enclose them.
  const emitter: EventEmitter = process;
  emitter.prependListener('newListener', beforeListener).on('removeListener', afterListener);
  orders.give(isUnheard() ? Order.catchInterrupt : Order.leaveInterrupt);

  return () => {
    emitter.off('newListener', beforeListener).off('removeListener', afterListener);
    orders.give(Order.quit);
  };
}
