// A pool's supervisor: it grows and shrinks the pool, and retires, kills and reloads its threads.
import {
  beginClosing,
  childOf,
  Deadline,
  describeError,
  loadWait,
  now,
  type Peer,
  summarize,
  warn,
} from '../core.js';
import { Lane, type Receiver } from '../dispatch/lane.js';
import { type Blame, DEFAULT_POLICY, type Place, Supervisor } from '../dispatch/supervisor.js';
import type { ThreadExit } from '../index.js';
import type { PoolSettings } from './options.js';
import { closedError, PoolTasks } from './pool-tasks.js';

/** A thread that has loaded. */
export class PoolThread implements Receiver {
  readonly peer: Peer;
  readonly place: Place;
  readonly lane: Lane<PoolThread>;
  readonly lastUse = 0;
  hasRunTask = false;
  /** It takes no more tasks, and gives up its place once it has finished those that it has. */
  isRetiring = false;

  constructor(place: Place, { rules, maxTasks }: PoolSettings) {
    this.place = place;
    this.peer = place.peer as Peer;
    this.lane = new Lane(this, rules.concurrency);
    this.lane.allowance = maxTasks;
  }

  get isOpen(): boolean {
    return !this.isRetiring && this.peer.slot.seemsOpen;
  }

  get hasPlace(): boolean {
    return this.place.peer === this.peer && this.place.hasThread;
  }
}

export class PoolThreads extends Supervisor {
  readonly tasks: PoolTasks;
  /** Whether it refuses new tasks. */
  isClosed = false;
  /** How many wait for `ready()`, and so will hear of a failure to load. */
  readyWaiters = 0;
  readonly #settings: PoolSettings;
  readonly #loaded = new WeakMap<Peer, PoolThread>();
  readonly #retiring = new Set<PoolThread>();
  readonly #idleCheck = new Deadline(() => this.#closeIdle());

  constructor(settings: PoolSettings) {
    super(settings, DEFAULT_POLICY, settings.max);
    this.#settings = settings;
    this.tasks = new PoolTasks(settings, this);
    try {
      for (const place of this.places.slice(0, settings.min)) this.start(place);
    } catch (error) {
      this.terminate();
      throw error;
    }
  }

  get count(): number {
    return this.counts.starting + this.counts.running;
  }

  get mayGrow(): boolean {
    return this.counts.starting > 0 || this.count < this.#settings.max;
  }

  /** Whether `min` threads have loaded. Throws if one has failed to. */
  isReady(): boolean {
    if (this.counts.running >= this.#settings.min) return true;
    if (this.isStopped) throw closedError('wait for the pool to load');
    const failed = this.places.find(({ state }) => state === 'resting');
    if (failed?.exit === undefined) return false;
    throw 'error' in failed.exit ? failed.exit.error : failed.peer?.exitedError('load a pool');
  }

  // ── Growing and shrinking ──

  /** Call it after each dispatch. */
  adjust(): void {
    const { tasks } = this;
    for (const thread of this.#retiring) {
      if (thread.lane.tasks.length > 0) continue;
      this.#retiring.delete(thread);
      if (thread.hasPlace) this.release(thread.place);
    }
    // While one thread fails to start, so would the next.
    while (
      this.count < this.places.length &&
      this.counts.resting === 0 &&
      !this.isStopped &&
      this.wantsThread()
    ) {
      this.refill(this.places.find(({ state }) => state === 'empty') as Place);
    }
    if (this.count === 0 && tasks.unfinished > 0) this.#failTasks();
    const isShrinkable = this.count > this.#settings.min && !this.isStopped;
    if (isShrinkable && !this.#idleCheck.isSet && tasks.lanes.some(isUnused)) {
      this.#idleCheck.set(now() + this.#settings.idleTimeout);
    }
    if (tasks.unfinished === 0 || tasks.waiting === 0) this.wakeConditions();
  }

  protected wantsThread(): boolean {
    const { min } = this.#settings;
    return (this.count < min && !this.isClosed) || this.tasks.threadsWanted > this.counts.starting;
  }

  #closeIdle(): void {
    const { min, idleTimeout } = this.#settings;
    const time = now();
    const unused = this.tasks.lanes.filter(isUnused).sort((a, b) => a.unusedSince - b.unusedSince);
    for (const { receiver, unusedSince } of unused) {
      if (this.count - this.#retiring.size <= min) return;
      if (time >= unusedSince + idleTimeout) this.retire(receiver);
      else {
        this.#idleCheck.set(unusedSince + idleTimeout);
        break;
      }
    }
  }

  #failTasks(): void {
    const exit = this.places.find(({ state }) => state === 'resting')?.exit;
    if (exit === undefined || this.isStopped)
      this.tasks.failQueued('the pool has been terminated.');
    else {
      const cause = 'error' in exit ? exit.error : undefined;
      const end = 'error' in exit ? `died of ${summarize(cause)}` : `ended with code ${exit.code}`;
      this.tasks.failQueued(
        `the pool's threads fail to start. The last ${end}. It will try again.`,
        { cause },
      );
    }
  }

  // ── Ending threads ──

  retire(thread: PoolThread): void {
    if (thread.isRetiring) return;
    thread.isRetiring = true;
    this.#retiring.add(thread);
    this.tasks.recall(thread.lane);
    this.tasks.dispatch();
  }

  /** For one that is retiring. It is replaced at once, since a thread that is inside a system call ends only when that returns. */
  kill(thread: PoolThread): void {
    childOf(thread.peer)?.terminate();
    if (thread.hasPlace) this.release(thread.place);
    this.tasks.dispatch();
  }

  override stop(): void {
    this.isClosed = true;
    this.#idleCheck.clear();
    super.stop();
  }

  terminate(): void {
    this.stop();
    for (const { receiver } of this.tasks.lanes) receiver.isRetiring = true;
    for (const lane of this.tasks.lanes) this.tasks.recall(lane);
    for (const peer of this.threads) childOf(peer)?.terminate();
    this.tasks.failQueued('the pool has been terminated.');
  }

  protected async replaceAll(): Promise<void> {
    const successors = new Map<Place, Peer>();
    const throwIfClosed = (): void => {
      if (this.isClosed) throw closedError('reload');
    };
    try {
      throwIfClosed();
      for (const place of this.places)
        if (place.state !== 'empty') successors.set(place, this.launch(place));
      await Promise.all(Array.from(successors.values(), (peer) => loadWait(peer).wait()));
      throwIfClosed();
    } catch (error) {
      for (const peer of successors.values()) dismiss(peer);
      throw error;
    }
    const closing: Peer[] = [];
    for (const [place, successor] of successors) {
      const old = place.hasThread ? place.peer : undefined;
      const thread = old && this.#loaded.get(old);
      if (place.successor !== undefined) dismiss(place.successor);
      // It takes over once the old thread has finished its tasks, so that no more than `max` work at once.
      place.successor = successor;
      place.rests = 0;
      if (old === undefined) this.refill(place);
      else if (thread === undefined) this.release(place);
      else this.retire(thread);
      if (old?.isClosing) closing.push(old);
    }
    await this.until('reload a pool', () => closing.every((peer) => !this.threads.has(peer)));
  }

  // ── What the supervisor asks and tells ──

  protected metaFor(): object {
    return { pool: this.#settings.rules };
  }

  /** A death is the task's fault, if the thread had one. Only those of threads that never got to work count. */
  protected override blame(peer: Peer): Blame {
    if (!peer.isLoaded) return 'fatal';
    return this.#loaded.get(peer)?.hasRunTask ? 'none' : super.blame(peer);
  }

  protected override hearsLoadError(): boolean {
    return true;
  }

  protected didChange(place: Place): void {
    if (place.state === 'running') {
      const thread = new PoolThread(place, this.#settings);
      this.#loaded.set(thread.peer, thread);
      this.tasks.open(thread.lane);
    }
    // The constructor starts the first threads, and has no tasks for them.
    if (this.tasks.unfinished > 0 || place.state === 'running') this.tasks.dispatch();
  }

  protected override didEnd(peer: Peer): void {
    const thread = this.#loaded.get(peer);
    if (thread !== undefined) this.tasks.close(thread.lane);
    this.wakeConditions();
  }

  protected didGiveUp(_place: Place, exit: ThreadExit): void {
    const isHeard =
      this.readyWaiters > 0 || (this.tasks.unfinished > 0 && this.counts.running === 0);
    if (isHeard || this.counts.resting > 0) return;
    const how = 'error' in exit ? `:\n${describeError(exit.error)}` : `, with code ${exit.code}.`;
    warn(`A thread of a pool has failed to start, and will be tried again${how}`);
  }
}

function isUnused({ tasks, receiver }: Lane): boolean {
  return tasks.length === 0 && receiver.isOpen;
}

/** For a thread that has never had a task. */
function dismiss(peer: Peer): void {
  if (peer.isLoaded) beginClosing(peer);
  else childOf(peer)?.terminate();
}
