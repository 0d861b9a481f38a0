// Linux's list of a process's threads, which shows a thread's end whoever is blocked.

import { readlinkSync, statSync } from 'node:fs';
import { Field, type Slot } from '../shared-memory/slot.js';

const OWN_TASK = '/proc/thread-self';

/** The id under which Linux lists the current thread, or 0 where there is no such list. */
export function currentTask(): number {
  try {
    return Number(/^\d+\/task\/(\d+)$/.exec(readlinkSync(OWN_TASK))?.[1] ?? 0);
  } catch {
    return 0;
  }
}

/**
 * A missing entry proves something only while this thread can see its own. A mock of `fs` hides
 * them all, and Node's permission model refuses to look.
 */
export function lookUpTask(slot: Slot): 'running' | 'gone' | 'unknown' {
  const task = slot.get(Field.task);
  if (task === 0) return 'unknown';
  try {
    if (exists(`/proc/self/task/${task}`)) return 'running';
    return exists(OWN_TASK) ? 'gone' : 'unknown';
  } catch {
    return 'unknown';
  }
}

export function isTaskGone(slot: Slot): boolean {
  return lookUpTask(slot) === 'gone';
}

/** Unlike `existsSync`, it throws if it cannot tell. */
function exists(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false }) !== undefined;
}
