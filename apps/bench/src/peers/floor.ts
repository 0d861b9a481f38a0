// No library: two threads that spin on shared memory and never sleep.
import { Worker } from 'node:worker_threads';
import { type Client, workerUrl } from './client.js';

/** The words of shared memory. TURN is 1 while the worker is to answer, and 0 otherwise. */
export const [TURN, A, B, SUM] = [0, 1, 2, 3];

export function connect(): Partial<Client> {
  const words = new Int32Array(new SharedArrayBuffer(16));
  new Worker(workerUrl('floor'), { workerData: words });
  return {
    addSync(a, b) {
      words[A] = a;
      words[B] = b;
      Atomics.store(words, TURN, 1);
      while (Atomics.load(words, TURN) === 1);
      return words[SUM];
    },
  };
}
