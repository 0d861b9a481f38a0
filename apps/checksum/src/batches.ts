import type { Path } from './path.js';

const LARGEST = 128;

/**
 * Groups paths, since a small file takes less time to hash than a thread does to wake. A batch is
 * a small share of what went before it, so that a few large files still spread over all threads.
 */
export function* inBatches(paths: Iterable<Path>, threads: number): Generator<Path[]> {
  let batch: Path[] = [];
  let seen = 0;
  for (const path of paths) {
    batch.push(path);
    if (batch.length < Math.min(LARGEST, ++seen / (16 * threads))) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}
