// The three calls of Multiprocessing Services with which C programs start and end a thread.
import { Thread } from 'threadloop';
import { detachNewThreadSelector } from '../cocoa/thread.js';
import { badArgument, checkOut, type Out } from '../support/arguments.js';
import type { Selector } from '../support/selectors.js';

export const noErr = 0;

/** Stands in for a function pointer, which would mean nothing on another thread. */
export interface TaskProc<A = unknown> {
  module: URL | string;
  /** The name of one of the module's exports, or the exported function. */
  entry: Selector<A>;
}

/** `stackSize` is ignored, since a size that suits C is too small for Node to start in. */
export function MPCreateTask<A>(
  entryPoint: TaskProc<A>,
  parameter?: A,
  _stackSize = 0,
  notifyQueue: null = null,
  _terminationParameter1: unknown = null,
  _terminationParameter2: unknown = null,
  _options = 0,
  task?: Out<number> | null,
): number {
  if (!entryPoint?.module) throw badArgument('entryPoint', '{ module, entry }', entryPoint);
  if (notifyQueue) throw badArgument('notifyQueue', 'null, as there are no queues', notifyQueue);
  checkOut(task, 'task');
  const thread = detachNewThreadSelector(entryPoint.entry, entryPoint.module, parameter);
  if (task) task.value = thread.id;
  return noErr;
}

export function MPCurrentTaskID(): number {
  return Thread.current.id;
}

/** Ends this thread at once, with `status` as its exit code. */
export function MPExit(status: number): never {
  if (Thread.current === Thread.main) {
    throw new Error('MPExit cannot end the main thread: use process.exit to end the process');
  }
  process.exit(status);
}
