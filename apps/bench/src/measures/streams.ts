// Many rows from one worker.
import type { Figures, Measure, Trial } from '../job.js';
import {
  batches,
  type ReadRows,
  readableStream,
  stream,
  streamSync,
} from '../peers/row-readers.js';
import { isRow } from '../workers/rows.js';
import { expectResult, startStopwatch } from './timing.js';

/** Every field of every row is checked as it arrives, which is part of each contender's time. */
export async function readChecked(read: ReadRows, count: number): Promise<void> {
  let id = 0;
  await read(count, (row) => {
    if (!isRow(id, row)) throw new Error(`Wrong result: ${JSON.stringify(row)} as row ${id}`);
    id++;
  });
  expectResult(id, count);
}

/** In microseconds a row, after a warm-up of a tenth as many. */
async function timeRows(read: ReadRows, count: number): Promise<Figures> {
  await readChecked(read, Math.ceil(count / 10));
  const stop = startStopwatch();
  await readChecked(read, count);
  return stop(count);
}

const AWAITED_READERS: Record<string, () => ReadRows | Promise<ReadRows>> = {
  threadloop: stream,
  'postMessage-batched': batches,
  ReadableStream: readableStream,
};

export async function awaited({ contender }: Trial, count: number): Promise<Figures> {
  return timeRows(await AWAITED_READERS[contender](), count);
}

export async function blocking(_trial: Trial, count: number): Promise<Figures> {
  return timeRows(await streamSync(), count);
}

/** The contender is the number of rows. */
export const peakMemory: Measure = async ({ contender }) => {
  await readChecked(await stream(), Number(contender.replaceAll(',', '')));
  return { median: process.resourceUsage().maxRSS / 1024 };
};
