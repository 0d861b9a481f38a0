import type { Callable, CloseOptions, Selectors, SpawnOptions } from '../index.js';

export interface TaskReport {
  /** The selector's. */
  name: string;
  /** How many ms it waited for a thread, and how many it then ran until its outcome. */
  waited: number;
  ran: number;
  outcome: 'result' | 'error' | 'timeout' | 'abort' | 'exit';
}

/** Times are in ms. Each thread gets `name` with a hyphen and a number, and its own copy of `data`. */
export interface PoolOptions extends Omit<SpawnOptions, 'entry' | 'transfer' | 'meta'> {
  /** How many threads it keeps when there is nothing to do. Default: 1. */
  min?: number | undefined;
  /** How many it grows to while tasks wait. Default: the usable cores, within a cgroup's quota. */
  max?: number | undefined;
  /** How long a thread above `min` stays without a task. Default: 10,000. */
  idleTimeout?: number | undefined;
  /** How many tasks a thread has under way at once. One lasts until it settles or its stream ends. Default: 1. */
  concurrency?: number | undefined;
  /** How many tasks it accepts beyond `max × concurrency`, before ERR_QUEUE_FULL. Default: any number. */
  maxQueue?: number | undefined;
  /** How long a task may run, not counting its wait, before ERR_TIMEOUT. Default: for ever. */
  runTimeout?: number | undefined;
  /** How long a task may run on after an abort or a timeout, before its thread is terminated. Default: 1,000. */
  killAfter?: number | undefined;
  /** Replaces a thread after this many tasks, or once a task leaves its heap this large. */
  recycle?: { tasks?: number; heapMb?: number } | undefined;
  /** Called once for each accepted task, when it has its outcome. */
  onTask?: ((task: TaskReport) => void) | undefined;
}

export interface PoolStats {
  /** Those that are loading count too. */
  threads: number;
  running: number;
  queued: number;
  /** How many tasks have ever given a result, and how many have ended otherwise. */
  completed: number;
  failed: number;
}

/**
 * Threads for independent tasks. Each call is a task, which runs once at most, on whichever thread
 * is free. A pool cannot be sent to another thread, and keeps the process alive only while it has tasks.
 */
export interface Pool<S = Selectors> extends Callable<S>, AsyncDisposable {
  /** Resolves once `min` threads have loaded. Rejects with the error that loading threw. */
  ready(): Promise<void>;
  /** Resolves once no task waits. Some may still run. */
  drained(): Promise<void>;
  stats(): PoolStats;
  /** Replaces each thread with one that has loaded the module afresh. If that fails, it rejects and the old ones stay. */
  reload(): Promise<void>;
  /** Refuses new tasks and finishes the accepted ones. Past `timeout`, it terminates and rejects with ERR_TIMEOUT. */
  close(options?: CloseOptions): Promise<void>;
  /** Ends every thread now. Tasks that run or wait fail with ERR_THREAD_EXITED. */
  terminate(): Promise<void>;
}
