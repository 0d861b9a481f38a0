import { parentPort } from 'node:worker_threads';

// The listener keeps the thread alive.
parentPort?.on('message', () => {});
parentPort?.postMessage(3);
