// The module of each thread of the pool. Its exports are its tasks.
import { setTimeout as delay } from 'node:timers/promises';
import { currentCall, Thread } from 'threadloop';
import { crash, exit } from './deaths.js';
import { reportFault } from './faults.js';
import { Ledger } from './ledger.js';
import { TaskMarks } from './task-marks.js';

export interface PoolData {
  cells: Ledger['cells'];
  marks: TaskMarks['cells'];
}

const { cells, marks: markCells } = Thread.current.data as PoolData;
const ledger = new Ledger(cells);
const marks = new TaskMarks(markCells);
ledger.count('poolThreads');

const never = (): Promise<never> => new Promise(() => {});

const behaviours = {
  return() {},
  returnLater: () => delay(2),
  throw(id: number) {
    throw new RangeError('as asked', { cause: id });
  },
  /** Works until it is told to stop. */
  heed() {
    const signal = currentCall()?.signal;
    for (;;) signal?.throwIfAborted();
  },
  /** Only a kill ends it. */
  hang: () => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0),
  exit,
  crash() {
    crash();
    return never();
  },
} satisfies Record<string, (id: number) => unknown>;

export type Behaviour = keyof typeof behaviours;

export interface Reply {
  id: number;
  payload: Uint8Array;
}

export async function run(id: number, behaviour: Behaviour, payload: Uint8Array): Promise<Reply> {
  const fault = marks.markRun(id);
  if (fault) reportFault(ledger, fault);
  await behaviours[behaviour](id);
  return { id, payload };
}
