// apps/checksum's job on piscina, with the same walk, the same hashing and as many threads.
import { availableParallelism } from 'node:os';
import { pathOf } from '@threadloop/checksum/dist/path.js';
import { walk } from '@threadloop/checksum/dist/walk.js';
import { Piscina } from 'piscina';
import { workerUrl } from '../peers/client.js';

const pool = new Piscina({
  filename: workerUrl('checksum-piscina').href,
  minThreads: availableParallelism(),
  maxThreads: availableParallelism(),
  // Like apps/checksum's, a worker has files in hand, and need not wait for the main thread.
  concurrentTasksPerWorker: 32,
  recordTiming: false,
});
const paths = walk(pathOf(process.argv[2]), (_, error) => {
  throw error;
});
const lines = await Promise.all(Array.from(paths, (path) => pool.run(path)));
process.stdout.write(lines.join(''), 'latin1');
await pool.destroy();
