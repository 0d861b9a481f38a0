import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
// The first thread to load the runtime is the main one, whose loop runs by itself. So this one does.
import 'threadloop';

/** Starts a plain Worker, and ends it once it has posted a message, which is the result. */
export async function resultOfWorker(url, workerData) {
  const worker = new Worker(url, { workerData });
  try {
    const [result] = await once(worker, 'message');
    return result;
  } finally {
    await worker.terminate();
  }
}
