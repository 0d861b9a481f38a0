// A pool's dispatcher. Besides sending tasks, it counts them, limits how long they run, and keeps a
// task's place taken until its thread has really finished with it.
import {
  type Call,
  type Cell,
  cellTable,
  Deadline,
  IS_POST,
  IS_TASK,
  now,
  quote,
  scheduler,
  summarize,
  ThreadLoopError,
  tasks,
  warn,
} from '../core.js';
import { queueFull } from '../dispatch/backlog.js';
import { Dispatcher, Task } from '../dispatch/dispatcher.js';
import type { Lane } from '../dispatch/lane.js';
import type { PoolSettings } from './options.js';
import type { PoolThread, PoolThreads } from './pool-threads.js';
import type { PoolStats, TaskReport } from './types.js';

/** A task that has a place but has not started for this long is behind one that never yields. */
const HELD_UP_MS = 25;

export function closedError(action: string): ThreadLoopError {
  return new ThreadLoopError('ERR_THREAD_EXITED', `Cannot ${action}: the pool has been closed.`);
}

class PoolTask extends Task {
  /** When its thread finished with it. */
  endedAt: number | undefined = undefined;
  /** For its runTimeout. Once its caller has given up, for the killing of its thread. */
  deadline: Deadline | undefined = undefined;
  /** Its call's, kept after that has ended, since the thread may be about to write its start there. */
  ticket: Cell | undefined = undefined;

  /** For one that has started. */
  get startedAt(): number {
    const date = this.call.ticket?.date ?? this.sentAt;
    const time = now();
    // Until the thread has written it, the cell has whatever it had before.
    return date >= this.sentAt && date <= time ? date : time;
  }
}

export class PoolTasks extends Dispatcher<PoolThread> {
  readonly #settings: PoolSettings;
  readonly #threads: PoolThreads;
  /** How many tasks that nobody awaits have no outcome yet. */
  posts = 0;
  /** The call that is being made, whose caller will hear at once if it fails. */
  #submitted: Call | undefined;
  #completed = 0;
  #failed = 0;
  /** How many threads had a task held up at the latest review. */
  #heldUp = 0;

  constructor(settings: PoolSettings, threads: PoolThreads) {
    const { maxQueuedBytes, rules } = settings;
    super({ maxQueuedBytes, concurrency: rules.concurrency, isShared: false });
    this.#settings = settings;
    this.#threads = threads;
  }

  /** How many tasks have no place on a thread. */
  get waiting(): number {
    let count = this.queue.size;
    for (const { tasks } of this.lanes) count += Math.max(tasks.length - this.concurrency, 0);
    return count;
  }

  /** How many more threads could each be given a task at once. */
  get threadsWanted(): number {
    return Math.ceil(this.waiting / Math.min(this.concurrency, 2 ** 31)) + this.#heldUp;
  }

  get counts(): Omit<PoolStats, 'threads'> {
    const { waiting: queued, unfinished } = this;
    return {
      running: unfinished - queued,
      queued,
      completed: this.#completed,
      failed: this.#failed,
    };
  }

  submit(call: Call): void {
    const { max, maxQueue } = this.#settings;
    const limit = max * this.concurrency + maxQueue;
    if (this.#threads.isClosed) throw closedError(call.action());
    // A caller that posts in a loop reads no mail otherwise, and would never find room again.
    if (this.unfinished >= limit) scheduler.checkMail();
    if (this.unfinished >= limit) {
      throw queueFull(
        call,
        `every thread is busy, and the tasks that wait have reached the maxQueue of ${maxQueue}. Wait for some to finish`,
      );
    }
    call.flags |= IS_TASK;
    const isPost = Number((call.flags & IS_POST) !== 0);
    this.posts += isPost;
    this.#submitted = call;
    try {
      this.accept(new PoolTask(this, call));
    } catch (error) {
      this.posts -= isPost;
      throw error;
    } finally {
      this.#submitted = undefined;
    }
  }

  // ── Threads ──

  open(lane: Lane<PoolThread>): void {
    this.lanes.push(lane);
    tasks.listeners.set(lane.receiver.peer, (id, time, isSpent, hasFailed) => {
      const task = lane.tasks.find(({ call }) => call.id === id) as PoolTask | undefined;
      // First, since the end of a post sends the next task.
      if (isSpent) this.#threads.retire(lane.receiver);
      if (task !== undefined) this.#didLeaveThread(task, time, hasFailed);
      if (lane.allowance === 0) this.#threads.retire(lane.receiver);
      this.dispatch();
    });
  }

  /** For a thread that is to start nothing more. */
  recall(lane: Lane): void {
    this.takeBack(lane, 0);
  }

  /** For a thread that has ended, and so has only tasks whose callers had given up. */
  close(lane: Lane<PoolThread>): void {
    for (const task of [...lane.tasks]) this.#letGo(task as PoolTask, now());
    this.lanes.splice(this.lanes.indexOf(lane), 1);
  }

  /** Fails the tasks that wait. `cause` is what keeps threads from starting, if that is why. */
  failQueued(reason: string, cause?: ErrorOptions): void {
    let posts = 0;
    for (let task = this.queue.first; task !== undefined; task = this.queue.first) {
      const { call } = task;
      if (call.flags & IS_POST && call !== this.#submitted) posts++;
      const error = new ThreadLoopError(
        'ERR_THREAD_EXITED',
        `Cannot ${call.action()}: ${reason}`,
        cause,
      );
      call.end('exit', error, undefined);
    }
    if (posts > 0 && cause !== undefined)
      warn(`A pool has dropped ${posts} posted task(s): ${reason}`);
  }

  protected expectsThread(): boolean {
    return this.#threads.mayGrow;
  }

  protected didDispatch(): void {
    this.#threads.adjust();
    this.#heldUp = 0;
  }

  protected override review(): void {
    const isHeldUp = (lane: Lane): boolean =>
      now() - (this.unstartedIn(lane)?.sentAt ?? Infinity) > HELD_UP_MS;
    this.#heldUp = this.lanes.some((lane) => lane.isIdle && lane.receiver.isOpen)
      ? 0
      : this.lanes.filter(isHeldUp).length;
    super.review();
  }

  // ── Tasks ──

  protected override send(task: PoolTask, lane: Lane, probesFirst: boolean): void {
    super.send(task, lane, probesFirst);
    const { runTimeout } = this.#settings.rules;
    if (runTimeout !== Infinity && task.lane !== undefined) {
      task.deadline ??= new Deadline(() => this.#checkRunTime(task));
      task.deadline.set(task.sentAt + runTimeout);
    }
  }

  /** Nothing announces a task's start, so this is called at the earliest time at which it can be late. */
  #checkRunTime(task: PoolTask): void {
    const { call } = task;
    const { runTimeout } = this.#settings.rules;
    if (call.destination === undefined) return;
    if (!call.hasStarted) task.deadline?.set(now() + Math.max(runTimeout, 1));
    else if (now() < task.startedAt + runTimeout) task.deadline?.set(task.startedAt + runTimeout);
    else this.#timeOut(call);
  }

  #timeOut(call: Call): void {
    const { runTimeout } = this.#settings.rules;
    const message = `The task ${quote(call.name)} has run for the pool's runTimeout of ${runTimeout} ms. It may have had an effect, so sending it again could run it twice. Allow more time.`;
    call.giveUp('timeout', new ThreadLoopError('ERR_TIMEOUT', message));
  }

  override didEnd(task: PoolTask): void {
    const { call, lane } = task;
    const outcome = call.outcome as TaskReport['outcome'];
    const hasStarted = outcome === 'result' || call.hasStarted;
    task.deadline?.clear();
    if (outcome === 'result') this.#completed++;
    else this.#failed++;
    if (outcome === 'timeout' || outcome === 'exit')
      Object.assign(call.value as Error, { stage: call.stage });
    if (call.flags & IS_POST) {
      if (--this.posts === 0) this.#threads.wakeConditions();
      // What a post throws is its thread's to report. This one could not be delivered.
      if (outcome === 'error' && !hasStarted)
        warn(`A pool has dropped the posted task ${quote(call.name)}: ${summarize(call.value)}`);
    }
    if (this.#settings.onTask !== undefined) this.#report(task, outcome, hasStarted);
    if (lane !== undefined && hasStarted) {
      this.unfinished--;
      this.#awaitEnd(task, lane.receiver as PoolThread);
      this.dispatchAfter(call);
    } else super.didEnd(task);
    // The user's own code has aborted it, so this is a safe point, and the report comes before the rejection.
    if (outcome === 'abort') this.#threads.flushReports();
  }

  #report(task: PoolTask, outcome: TaskReport['outcome'], hasStarted: boolean): void {
    const startedAt = hasStarted ? task.startedAt : now();
    const ran = hasStarted ? Math.max((task.endedAt ?? now()) - startedAt, 0) : 0;
    const report = { name: task.call.name, waited: startedAt - task.acceptedAt, ran, outcome };
    this.#threads.report(() => this.#settings.onTask?.(report));
  }

  /** For a task that is still running, though its caller has had an error. */
  #awaitEnd(task: PoolTask, thread: PoolThread): void {
    const { call } = task;
    thread.hasRunTask = true;
    task.ticket = call.ticket;
    call.ticket = undefined;
    task.deadline = new Deadline(() => {
      this.#threads.retire(thread);
      // It may have ended just now, and the thread have started another before that was withdrawn.
      scheduler.checkMail();
      if (task.lane !== undefined) this.#threads.kill(thread);
    });
    task.deadline.set(now() + this.#settings.killAfter);
  }

  #didLeaveThread(task: PoolTask, time: number, hasFailed: boolean): void {
    const { call } = task;
    task.endedAt = time;
    ((task.lane as Lane).receiver as PoolThread).hasRunTask = true;
    this.#letGo(task, time);
    if (call.outcome !== undefined) return;
    // A late one may have ended only because its signal aborted, and must not pass for complete.
    if (time > task.startedAt + this.#settings.rules.runTimeout) this.#timeOut(call);
    // A post has no reply to end it.
    else if (call.flags & IS_POST) call.end(hasFailed ? 'error' : 'result', undefined, undefined);
  }

  #letGo(task: PoolTask, time: number): void {
    this.leaveLane(task, true, time);
    if (task.call.outcome !== undefined) task.deadline?.clear();
    // A thread that has been declared dead can run for a moment more.
    if (task.ticket !== undefined) cellTable.freeLater(task.ticket);
  }
}
