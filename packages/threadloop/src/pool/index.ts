// threadloop/pool: threads of one module for independent tasks.
import { inspect } from 'node:util';
import {
  addCleanUp,
  Call,
  Calls,
  cached,
  checkWaitOptions,
  Handle,
  IS_POST,
  NO_SETTINGS,
  now,
  offerWays,
  quote,
  type SendExtras,
  scheduler,
  spawnData,
  Target,
  ThreadLoopError,
  threadOf,
  toWire,
  Uncloneable,
  warnOfUnknownOptions,
} from '../core.js';
import { hasCode } from '../dispatch/backlog.js';
import { closeAll } from '../dispatch/closing.js';
import type { Callable, CallOptions, CloseOptions, Selectors } from '../index.js';
import { settingsOf } from './options.js';
import { PoolThreads } from './pool-threads.js';
import type { Pool, PoolOptions, PoolStats } from './types.js';

export type * from './types.js';

/**
 * Makes a pool whose tasks are the functions that `module` exports. It returns at once, and tasks
 * wait while the first threads load.
 */
export function spawnPool<S = Selectors>(module: string | URL, options: PoolOptions = {}): Pool<S> {
  return new PoolHandle(new PoolThreads(settingsOf(module, options))) as unknown as Pool<S>;
}

class PoolTarget extends Target {
  readonly name: string;
  readonly #threads: PoolThreads;

  constructor(threads: PoolThreads, name: string) {
    super();
    this.name = name;
    this.#threads = threads;
  }

  action(): string {
    return `call ${quote(this.name)} on a pool`;
  }

  override obstacle(): string {
    return 'No thread of the pool was free to start it.';
  }

  submit(call: Call): void {
    this.#threads.tasks.submit(call);
  }

  /** A post is a call that nobody awaits, since the pool must know when it has ended. */
  post(values: readonly unknown[], extras: SendExtras | undefined): void {
    const call = new Call(this, values, { ...NO_SETTINGS, extras });
    call.flags = IS_POST;
    if (call.start(true).outcome === 'exit') throw call.value;
  }

  override block(call: Call): void {
    try {
      call.block();
    } finally {
      this.#threads.flushReports();
    }
  }
}

class PoolHandle extends Handle {
  readonly #threads: PoolThreads;
  readonly #calls: Calls<Selectors>;
  readonly #cancelCleanUp: (() => void) | undefined;

  static {
    offerWays(PoolHandle, (pool) => pool.#calls, { keeps: true });
  }

  constructor(threads: PoolThreads) {
    super();
    this.#threads = threads;
    this.#calls = new Calls(
      cached((name) => new PoolTarget(threads, name)),
      NO_SETTINGS,
      true,
    );
    // An owner that closes would otherwise take the posts that wait with it.
    const finishPosts = (): Promise<void> =>
      threads.until("finish a pool's posts", () => threads.tasks.posts === 0);
    this.#cancelCleanUp = spawnData && addCleanUp(finishPosts);
  }

  with(options: CallOptions): Callable<Selectors> {
    return this.#calls.with(options);
  }

  async ready(): Promise<void> {
    const threads = this.#threads;
    threads.readyWaiters++;
    try {
      await threads.until('wait for a pool to load', () => threads.isReady());
    } finally {
      threads.readyWaiters--;
    }
  }

  drained(): Promise<void> {
    return this.#threads.until('drain a pool', () => this.#threads.tasks.waiting === 0);
  }

  stats(): PoolStats {
    scheduler.checkMail();
    return { threads: this.#threads.count, ...this.#threads.tasks.counts };
  }

  reload(): Promise<void> {
    return this.#threads.reload();
  }

  async close(options: CloseOptions = {}): Promise<void> {
    checkWaitOptions(options);
    warnOfUnknownOptions(options, ['timeout'], 'close');
    const { timeout = Infinity } = options;
    const deadline = now() + timeout;
    const threads = this.#threads;
    threads.isClosed = true;
    try {
      await threads.until('close a pool', () => threads.tasks.unfinished === 0, timeout);
      threads.stop();
      await closeAll([...threads.threads], { timeout: Math.max(deadline - now(), 0) });
    } catch (error) {
      if (!hasCode(error, 'ERR_TIMEOUT')) throw error;
      // A thread that is inside a system call must not hold this up for longer than the others.
      threads.terminate();
      await closeAll([...threads.threads], { timeout: 0 }).catch(() => {});
      throw new ThreadLoopError(
        'ERR_TIMEOUT',
        `Could not close the pool within ${timeout} ms. It has been terminated, and its unfinished tasks have failed. Allow more time.`,
      );
    } finally {
      this.#cancelCleanUp?.();
      threads.flushReports();
    }
  }

  async terminate(): Promise<void> {
    this.#cancelCleanUp?.();
    this.#threads.terminate();
    await Promise.all(Array.from(this.#threads.threads, (peer) => threadOf(peer).terminate()));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  [inspect.custom](): string {
    return `Pool ${inspect(this.stats())}`;
  }

  [toWire](): never {
    const advice =
      "To hand out work from several threads, make a group, send that, and use the group's `any`";
    throw new Uncloneable('a pool, which stays on the thread that made it', undefined, advice);
  }
}
