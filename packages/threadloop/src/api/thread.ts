import { checkFunction, checkString, checkType } from '../base/checks.js';
import { ThreadLoopError } from '../base/errors.js';
import { Handle, toWire } from '../codec/handle.js';
import { childOf } from '../lifecycle/child.js';
import { showHold } from '../lifecycle/keep-alive.js';
import { isAlive, livingPeers } from '../lifecycle/liveness.js';
import { main, Peer, self } from '../links/peer.js';
import { wrongThread } from '../messaging/handles/refs.js';
import { watch } from '../messaging/handles/watches.js';
import { routeTo } from '../messaging/routes.js';
import {
  CheckInWait,
  drainWait,
  joinWait,
  listen,
  listenSync,
  type WaitOptions,
} from '../messaging/thread-waits.js';
import { inPresentContext } from '../node/async-context.js';
import { noteWorkElsewhere } from '../scheduler/scheduler.js';
import { waitAsync } from '../scheduler/waits.js';
import { Field, Phase } from '../shared-memory/slot.js';
import type { ThreadExit } from '../threads/exit.js';
import { spawnData } from '../threads/own-slot.js';
import { threadTable } from '../threads/tables.js';
import { applyOptions, type Callable, type CallOptions, Calls, WAYS } from './callable.js';
import { type CloseOptions, closeThread, disposeThread } from './closing.js';
import { printAs, wireOf } from './handle-base.js';
import { checkWaitOptions, warnOfUnknownOptions } from './options.js';
import { type Port, portAt } from './port.js';
import { type RunLoop, runLoopOf } from './run-loop.js';
import { selectorProxy } from './selector-proxy.js';
import type {
  AsyncCalls,
  Posts,
  Selectors,
  Streams,
  SyncCalls,
  SyncStreams,
} from './selector-types.js';
import { ownLife } from './thread-life.js';

const threads = new WeakMap<Peer, Thread>();

export let threadOf: (peer: Peer) => Thread;
export let peerOf: (thread: unknown, name?: string) => Peer;

/** A thread that has loaded the runtime, or was spawned by it. `S` is the type of its selectors. */
export class Thread<S = Selectors> extends Handle implements Callable<S>, AsyncDisposable {
  readonly #peer: Peer;
  #proxies: Partial<Record<keyof typeof WAYS, unknown>> = {};

  static {
    threadOf = (peer) => {
      if (!threads.has(peer)) threads.set(peer, new Thread(peer));
      return threads.get(peer) as Thread;
    };
    peerOf = (thread, name = 'thread') => {
      checkType(thread instanceof Thread, name, 'a Thread', thread);
      return (thread as Thread).#peer;
    };
  }

  private constructor(peer: Peer) {
    super();
    checkType(peer instanceof Peer, 'A Thread', 'got from spawn(), not made', peer);
    this.#peer = peer;
  }

  static get current(): Thread {
    return threadOf(self);
  }

  /** The first of this thread's ancestors to have loaded the runtime, or else this thread. */
  static get main(): Thread {
    return threadOf(main);
  }

  /** Every living thread, this one too, by id. */
  static get all(): readonly Thread[] {
    return livingPeers().map(threadOf);
  }

  /** The thread with that id. One that has ended is found until about a thousand more have started. */
  static withId(id: number): Thread | undefined {
    const slot = threadTable.occupants().find((each) => each.get(Field.id) === id);
    const peer = slot && slot.phase >= Phase.open ? Peer.withKey(slot.key) : undefined;
    return peer?.id === id ? threadOf(peer) : undefined;
  }

  /** Node's `threadId`. */
  get id(): number {
    return this.#peer.id;
  }

  /** What `spawn` was given, or else `main` or `thread-` and its id. Only the thread itself may set it. */
  get name(): string {
    return this.#peer.name;
  }

  set name(name: string) {
    if (this.#peer !== self) throw wrongThread('Setting Thread.name', this.#peer);
    checkString(name, 'name');
    self.rename(name);
  }

  get runLoop(): RunLoop {
    return runLoopOf(this.#peer);
  }

  get isAlive(): boolean {
    return isAlive(this.#peer);
  }

  /** Whether it refuses new calls: from `close` or `terminate` on, and after it has ended. */
  get isClosing(): boolean {
    return this.#peer.slot.phase > Phase.open;
  }

  /** What `spawn` was given. Only on the thread itself. */
  get data(): unknown {
    if (this.#peer !== self) throw wrongThread('Thread.data', this.#peer);
    return ownLife.data;
  }

  /**
   * Aborts as this thread begins to close, before it waits for its accepted work, so that a
   * subscription or a poll that would go on for ever can end. Only on the thread itself.
   */
  get closing(): AbortSignal {
    if (this.#peer !== self) throw wrongThread('Thread.closing', this.#peer);
    return ownLife.closing;
  }

  /** What `spawn` was given. Only on the thread itself. */
  get meta(): unknown {
    if (this.#peer !== self) throw wrongThread('Thread.meta', this.#peer);
    return spawnData?.meta;
  }

  /** `await thread.call.add(1, 2)` runs the selector `add` there and resolves with its result. */
  get call(): AsyncCalls<S> {
    return this.#makeProxy('call');
  }

  /** `thread.callSync.add(1, 2)` blocks until there is a result, also from an async selector. */
  get callSync(): SyncCalls<S> {
    return this.#makeProxy('callSync');
  }

  /** `thread.post.log('x')` wants no reply. What the selector throws is uncaught on its thread. */
  get post(): Posts<S> {
    return this.#makeProxy('post');
  }

  /**
   * `for await (const row of thread.stream.rows())` takes the items of the iterable that `rows`
   * returns. The producer runs at most 256 KiB and one item ahead, and is stopped if the loop ends early.
   */
  get stream(): Streams<S> {
    return this.#makeProxy('stream');
  }

  /** The same, blocking, for `for…of`. */
  get streamSync(): SyncStreams<S> {
    return this.#makeProxy('streamSync');
  }

  /** `thread.with({ signal }).call.get(1)`. What it returns can be kept and used again. */
  with(options: CallOptions): Callable<S> {
    return new Calls((name) => routeTo(this.#peer, name), applyOptions(undefined, options));
  }

  /** Resolves once it has taken up every message that this thread has sent it so far. */
  drained(): Promise<void> {
    return waitAsync(drainWait(this.#peer));
  }

  /** The port that it gave to `checkIn`. Fails with ERR_THREAD_EXITED if it ends without one. */
  async waitForCheckIn(options: WaitOptions = {}): Promise<Port> {
    checkThreadWait(options, 'waitForCheckIn');
    const wait = new CheckInWait(this.#peer, options.timeout);
    await listen(wait, options.signal);
    return portAt(wait.port);
  }

  waitForCheckInSync(options: { timeout?: number } = {}): Port {
    checkThreadWait(options, 'waitForCheckInSync');
    const wait = new CheckInWait(this.#peer, options.timeout);
    listenSync(wait);
    return portAt(wait.port);
  }

  /** Resolves once it has ended, with its exit code and the error that ended it, if one did. */
  async join(options: WaitOptions = {}): Promise<ThreadExit> {
    checkThreadWait(options, 'join');
    await listen(joinWait(this.#peer, options.timeout), options.signal);
    return this.#peer.exit;
  }

  joinSync(options: { timeout?: number } = {}): ThreadExit {
    checkThreadWait(options, 'joinSync');
    listenSync(joinWait(this.#peer, options.timeout));
    return this.#peer.exit;
  }

  /** Has `callback` called here once it has ended. Unlike `join`, this keeps nothing alive. */
  onExit(callback: (exit: ThreadExit) => void): void {
    checkFunction(callback, 'callback');
    const peer = this.#peer;
    watch(
      peer,
      undefined,
      inPresentContext(() => callback(peer.exit)),
    );
  }

  /** It refuses new calls, finishes the accepted ones, and then stops every run, now and later. */
  close(options?: CloseOptions): Promise<ThreadExit> {
    return closeThread(this.#peer, options);
  }

  /** Ends it now, whatever it is doing. Only for the thread that spawned it. */
  async terminate(): Promise<ThreadExit> {
    const peer = this.#peer;
    const child = childOf(peer);
    if (child === undefined) {
      throw new ThreadLoopError(
        'ERR_WRONG_THREAD',
        `Cannot terminate ${peer.label} from ${self.label}: only the thread that spawned it can. Use close(), which any thread may.`,
      );
    }
    child.terminate();
    await Promise.all([this.join(), child.exited]);
    return peer.exit;
  }

  /** Has it keep the process alive for as long as it lives. */
  ref(): void {
    this.#setRef(1);
  }

  /** Has it keep the process alive for nothing but another thread's wait. */
  unref(): void {
    this.#setRef(-1);
  }

  /** Closes it. Nobody gets the exit, so an error that ends it goes to stderr. */
  async [Symbol.asyncDispose](): Promise<void> {
    await disposeThread(this.#peer);
  }

  [toWire](): unknown[] {
    return wireOf('Thread', this.#peer);
  }

  /** The proxy becomes a property of the thread itself, unless that is frozen, and so costs no getter. */
  #makeProxy<T>(way: keyof typeof WAYS): T {
    this.#proxies[way] ??= selectorProxy((name) => WAYS[way](routeTo(this.#peer, name)));
    Reflect.defineProperty(this, way, { value: this.#proxies[way], configurable: true });
    return this.#proxies[way] as T;
  }

  #setRef(ref: 1 | -1): void {
    showHold(this.#peer.slot, Field.ref, ref);
    noteWorkElsewhere();
  }
}

function checkThreadWait(options: WaitOptions, member: string): void {
  checkWaitOptions(options);
  warnOfUnknownOptions(options, ['timeout', 'signal'], member);
}

printAs(Thread, ['id', 'name', 'isAlive']);
