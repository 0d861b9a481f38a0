// Linux's list of a process's threads, which shows a thread's end whoever is blocked.

import { readdirSync, readlinkSync, statSync } from 'node:fs';
import { Field, type Slot } from '../shared-memory/slot.js';

const TASKS = '/proc/self/task';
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
    if (exists(`${TASKS}/${task}`)) return 'running';
    return exists(OWN_TASK) ? 'gone' : 'unknown';
  } catch {
    return 'unknown';
  }
}

export function isTaskGone(slot: Slot): boolean {
  return lookUpTask(slot) === 'gone';
}

/**
 * For a thread that may die before it can say which task it is. Call this just before starting it, and
 * `didStart` just after: its task is one of those that appeared in between.
 */
export class NewTask {
  readonly #earlier = listTasks();
  #candidates: string[] | undefined;

  didStart(): void {
    this.#candidates = this.#listNew();
  }

  get isGone(): boolean {
    const tasks = this.#listNew();
    const candidates = this.#candidates;
    if (tasks === undefined || candidates === undefined) return false;
    // With none, it had either gone already or not yet appeared, and so could be any new task.
    return !tasks.some((task) => candidates.length === 0 || candidates.includes(task));
  }

  #listNew(): string[] | undefined {
    const earlier = this.#earlier;
    const tasks = earlier && listTasks();
    return tasks && [...tasks].filter((task) => !earlier?.has(task));
  }
}

/** Undefined if the list cannot be trusted. */
function listTasks(): Set<string> | undefined {
  try {
    // Twice, since Linux can skip an entry when another thread ends during the reading.
    const tasks = new Set([...readdirSync(TASKS), ...readdirSync(TASKS)]);
    return tasks.has(String(currentTask())) ? tasks : undefined;
  } catch {
    return undefined;
  }
}

/** Unlike `existsSync`, it throws if it cannot tell. */
function exists(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false }) !== undefined;
}
