// Sends rows in batches, on the port of each request. A short batch is the last.
import { type MessagePort, parentPort } from 'node:worker_threads';
import { type Row, rows } from './rows.js';

export interface BatchRequest {
  port: MessagePort;
  count: number;
  batchSize: number;
}

/** About as many bytes as threadloop lets a producer run ahead. */
const BATCHES_AHEAD = 8;

parentPort?.on('message', ({ port, count, batchSize }: BatchRequest) => {
  const source = rows(count);
  function sendBatch(): void {
    const batch: Row[] = [];
    while (batch.length < batchSize) {
      const { done, value } = source.next();
      if (done) break;
      batch.push(value);
    }
    port.postMessage(batch);
  }
  for (let n = 0; n < BATCHES_AHEAD; n++) sendBatch();
  port.on('message', sendBatch);
});
