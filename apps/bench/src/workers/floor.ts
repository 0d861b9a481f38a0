import { workerData } from 'node:worker_threads';
import { A, B, SUM, TURN } from '../peers/floor.js';

const words: Int32Array = workerData;
for (;;) {
  while (Atomics.load(words, TURN) === 0);
  words[SUM] = words[A] + words[B];
  Atomics.store(words, TURN, 0);
}
