// The module of each thread of the group. Its exports are its selectors.
import { Thread } from 'threadloop';
import { type Membership, membership } from 'threadloop/group';
import { reportFault } from './faults.js';
import { Ledger, type Task } from './ledger.js';
import { SequenceCheck, type Stamp } from './sequence.js';

export { crash, exit } from './deaths.js';

export interface Receipt {
  index: number;
  task: Task;
}

export interface ShardData {
  cells: Ledger['cells'];
  /** As if its database were down. */
  failsToLoad: boolean;
}

const { cells, failsToLoad } = Thread.current.data as ShardData;
if (failsToLoad) throw new Error('a planned outage');
const ledger = new Ledger(cells);
const { index, restarts } = membership() as Membership;
const sequence = new SequenceCheck();

export const identify = () => ({ index, restarts, thread: Thread.current });

/** Keeps this thread busy for `duration` milliseconds. */
export function work(task: Task, duration = 0): Receipt {
  ledger.count('handled');
  if (!ledger.markRun(task)) reportFault(ledger, 'a call to the group ran twice', task);
  for (const end = performance.now() + duration; performance.now() < end; );
  return { index, task };
}

export function workInOrder(task: Task, stamp: Stamp): Receipt {
  const fault = sequence.faultOf(stamp);
  if (fault) reportFault(ledger, fault, task);
  return work(task);
}

/** For a call to all: each thread has a task of its own. */
export const workOnOwn = (tasks: Task[]): Receipt => work(tasks[index]);
