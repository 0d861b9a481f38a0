// The receiver's side of a pool's tasks.
//
// The pool sends quick tasks ahead, so that this thread need not wait for the next. They stay queued
// here until there is a place for them, and until then the pool can withdraw them. The pool hears of
// each task's end by a record of its own, since a task can outlast its caller's wait.

import type { Message, Received } from '../links/message.js';
import type { Peer } from '../links/peer.js';
import { Address, IS_POST, IS_TASK, type Terms } from '../links/wire.js';
import { COMMON } from '../loop/mode.js';
import { now, setImmediate } from '../node/clock.js';
import { platform } from '../node/platform.js';
import { scheduler } from '../scheduler/scheduler.js';
import { Cell } from '../shared-memory/cells.js';
import { spawnData } from '../threads/own-slot.js';
import { buffers, cellTable } from '../threads/tables.js';
import { Kind } from './protocol.js';
import { sendControl } from './sending.js';

/** What a pool tells its threads, as `meta.pool`. */
export interface TaskRules {
  concurrency: number;
  runTimeout: number;
  /** A task that leaves the heap this large makes the thread *spent*: it is to be replaced. */
  maxHeapBytes: number;
}

/** A thread that `isSpent` starts no task until the listener has returned, so that it can withdraw them. */
export type TaskEndListener = (
  id: number,
  time: number,
  isSpent: boolean,
  hasFailed: boolean,
) => void;

/** No mode has this name. Among a task's modes, it keeps tasks out of the queues of other messages. */
const TASKS_ONLY = '\0tasks';
const TASK_MODES = [COMMON, TASKS_ONLY];
const END = new Address(Kind.taskEnd);
const RECALLED = new Address(Kind.tasksRecalled);
const END_BEFORE_REPLY = Object.assign(new Address(Kind.taskEnd), { isFollowed: true });

export function isTask({ terms }: Received): boolean {
  return terms !== undefined && (terms.flags & IS_TASK) !== 0;
}

export function modesOfTask(modes: readonly string[] | undefined): readonly string[] {
  return modes === undefined ? TASK_MODES : [...modes, TASKS_ONLY];
}

class Tasks {
  /** Whether another task may start. */
  hasPlace = true;
  /** On a pool's owner: who hears of the ends of each thread's tasks. */
  readonly listeners = new WeakMap<Peer, TaskEndListener>();
  readonly #rules: TaskRules = Object(spawnData?.meta).pool;
  /** With their ids. */
  readonly #running = new Map<Message, number>();
  /** How many of its reports that it is spent the pool has yet to answer. */
  #pauses = 0;

  start(message: Message, terms: Terms, hasTicket: boolean): void {
    const { concurrency, runTimeout } = this.#rules;
    const time = now();
    // The pool keeps the ticket until it hears of the task's end, and reads the start from it.
    if (hasTicket) new Cell(cellTable, terms.ticket, terms.ticketSerial).date = time;
    terms.deadline = Math.min(terms.deadline, time + runTimeout);
    this.#running.set(message, message.id);
    this.hasPlace = this.#running.size < concurrency;
    if ((terms.flags & IS_POST) === 0) return;
    message.inbox.cancellable.delete(message.id);
    message.id = 0;
  }

  /** `isFollowed` if the task's reply is sent next. */
  end(message: Message, isFollowed: boolean, hasFailed: boolean): void {
    // What a post has thrown is about to end this thread, and must not take the next task with it.
    if (hasFailed && message.id === 0) setImmediate(() => this.#end(message, END, true));
    else this.#end(message, isFollowed ? END_BEFORE_REPLY : END, hasFailed);
  }

  #end(message: Message, address: Address, hasFailed: boolean): void {
    const { maxHeapBytes } = this.#rules;
    const id = this.#running.get(message) as number;
    this.#running.delete(message);
    const isSpent = maxHeapBytes !== Infinity && heapBytes() >= maxHeapBytes;
    if (isSpent) this.#pauses++;
    sendControl(message.inbox.peer, address, id, [now(), isSpent, hasFailed]);
    this.#updatePlace(message);
  }

  /** What the pool could not withdraw, such as a task that moves a buffer, has to run here. */
  resume(record: Received): void {
    this.#pauses--;
    this.#updatePlace(record);
  }

  #updatePlace({ inbox }: Received): void {
    this.hasPlace = this.#running.size < this.#rules.concurrency && this.#pauses === 0;
    if (inbox.performQueues.length > 0) scheduler.loop?.noteChange();
  }
}

export const tasks: Tasks = new Tasks();

function heapBytes(): number {
  const used = process.getBuiltinModule('node:v8').getHeapStatistics().used_heap_size;
  if (!platform.countsSharedMemory) return used;
  return Object.values(buffers).reduce((rest, table) => rest - table.byteLength, used);
}

export function receiveTaskEnd({ inbox, id, values }: Received): void {
  const [time, isSpent, hasFailed] = values as [number, boolean, boolean];
  tasks.listeners.get(inbox.peer)?.(id, time, isSpent, hasFailed);
  if (isSpent) sendControl(inbox.peer, RECALLED, 0, []);
}

export function receiveTasksRecalled(record: Received): void {
  tasks.resume(record);
}
