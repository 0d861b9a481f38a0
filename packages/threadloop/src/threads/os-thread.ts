// Linux's list of a process's threads, which shows a thread's end whoever is blocked.

import { existsSync, readlinkSync } from 'node:fs';
import { Field, type Slot } from '../shared-memory/slot.js';

/** The id under which Linux lists the current thread, or 0 where there is no such list. */
export function currentTask(): number {
  try {
    return Number(readlinkSync('/proc/thread-self').split('/').pop()) || 0;
  } catch {
    return 0;
  }
}

export function isTaskGone(slot: Slot): boolean {
  const task = slot.get(Field.task);
  return task !== 0 && !existsSync(`/proc/self/task/${task}`);
}
