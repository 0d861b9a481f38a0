import { type Transferable, Worker } from 'node:worker_threads';
import { warn } from './terminal.js';

/**
 * Starts a Worker that the program does not notice: it loads none of the program's preloads, is
 * not among `Thread.all`, leaves the program's output alone, and keeps nothing alive.
 */
export function startHelper(module: URL, job: unknown, transferList?: Transferable[]): Worker {
  const worker = new Worker(module, {
    workerData: { threadloopOnlooker: true, job },
    transferList,
    execArgv: [],
    env: {},
    stdout: true,
    stderr: true,
  });
  worker.on('error', (error) => warn(`a thread of @threadloop/trace failed: ${error.message}`));
  worker.unref();
  return worker;
}
