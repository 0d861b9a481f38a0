// apps/checksum's job on piscina, with the same walk, the same hashing and as many threads.
// Each file is a task, or with --batched each of the batches that apps/checksum makes.
import { availableParallelism } from 'node:os';
import { inBatches } from '@threadloop/checksum/dist/batches.js';
import { pathOf } from '@threadloop/checksum/dist/path.js';
import { walk } from '@threadloop/checksum/dist/walk.js';
import { Piscina } from 'piscina';
import { workerUrl } from '../peers/client.js';

const tree = process.argv[process.argv.length - 1];
const pool = new Piscina({
  filename: workerUrl('checksum-piscina').href,
  minThreads: availableParallelism(),
  maxThreads: availableParallelism(),
  // Like apps/checksum's, a worker has tasks in hand, and need not wait for the main thread.
  concurrentTasksPerWorker: 32,
  recordTiming: false,
  // So that piscina imports the module. Node aborts if `destroy` catches a worker requiring one.
  execArgv: ['--no-experimental-require-module'],
});
const paths = walk(pathOf(tree), (_, error) => {
  throw error;
});
const tasks: Iterable<string | string[]> =
  process.argv[2] === '--batched' ? inBatches(paths, availableParallelism()) : paths;
const lines = await Promise.all(Array.from(tasks, (task) => pool.run(task)));
process.stdout.write(lines.join(''), 'latin1');
await pool.destroy();
