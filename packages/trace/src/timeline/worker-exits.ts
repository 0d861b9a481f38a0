import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { Worker } from 'node:worker_threads';
import type { Session } from '../instrument/session-data.js';
import { Lanes } from '../memory/lanes.js';
import { Names } from '../memory/names.js';

/**
 * Frees the lanes of this thread's Workers as they end. The runtime announces that too, but not of
 * a Worker that is terminated by a thread that never loads it. Returns what stops this.
 */
export function noteWorkerExits(session: Session): () => void {
  let lanes: Lanes | undefined = new Lanes(session.lanes, new Names(session.names));
  const onWorker = (message: unknown): void => {
    const { worker } = message as { worker: Worker };
    const id = worker.threadId;
    worker.once('exit', (code) => lanes?.markEnded(id, code));
  };
  subscribe('worker_threads', onWorker);
  return () => {
    unsubscribe('worker_threads', onWorker);
    lanes = undefined;
  };
}
