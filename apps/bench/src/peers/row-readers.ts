// The ways to get many rows from a worker. Each has back-pressure.
import { once } from 'node:events';
import { MessageChannel, Worker } from 'node:worker_threads';
import type { BatchRequest } from '../workers/row-batches.js';
import type * as producer from '../workers/rows.js';
import type { Row } from '../workers/rows.js';
import { workerUrl } from './client.js';

/** Has the worker make `count` rows, and gives each to `take`. */
export type ReadRows = (count: number, take: (row: Row) => void) => Promise<void> | void;

const BATCH_SIZE = 256;

async function spawnProducer() {
  const { spawn } = await import('threadloop');
  return spawn<typeof producer>(workerUrl('rows'));
}

export async function stream(): Promise<ReadRows> {
  const thread = await spawnProducer();
  return async (count, take) => {
    for await (const row of thread.stream.rows(count)) take(row);
  };
}

export async function streamSync(): Promise<ReadRows> {
  const thread = await spawnProducer();
  return (count, take) => {
    for (const row of thread.streamSync.rows(count)) take(row);
  };
}

export function readableStream(): ReadRows {
  const worker = new Worker(workerUrl('row-stream'));
  return async (count, take) => {
    worker.postMessage(count);
    const [rows] = await once(worker, 'message');
    for await (const row of rows) take(row);
  };
}

/** The quickest that one would write by hand: a plain loop over each batch, with no promise for a row. */
export function batches(): ReadRows {
  const worker = new Worker(workerUrl('row-batches'));
  return async (count, take) => {
    const { port1, port2 } = new MessageChannel();
    const request: BatchRequest = { port: port2, count, batchSize: BATCH_SIZE };
    worker.postMessage(request, [port2]);
    port1.on('message', (batch: Row[]) => {
      port1.postMessage('more');
      for (const row of batch) take(row);
      if (batch.length < BATCH_SIZE) port1.close();
    });
    await once(port1, 'close');
  };
}
