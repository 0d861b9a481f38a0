import { checkFunction, checkString, checkType } from '../base/checks.js';
import { ThreadLoopError } from '../base/errors.js';
import { Handle, toWire } from '../codec/handle.js';
import { childOf } from '../lifecycle/child.js';
import { showHold } from '../lifecycle/keep-alive.js';
import { isAlive, livingPeers } from '../lifecycle/liveness.js';
import { main, Peer, self } from '../links/peer.js';
import { NO_SETTINGS } from '../messaging/call.js';
import { wrongThread } from '../messaging/handles/refs.js';
import { watch } from '../messaging/handles/watches.js';
import { routeTo } from '../messaging/routes.js';
import {
  checkInWait,
  drainWait,
  joinWait,
  listen,
  listenSync,
  loadWait,
} from '../messaging/thread-waits.js';
import type { WaitOptions } from '../messaging/wait.js';
import { inPresentContext } from '../node/async-context.js';
import { scheduler } from '../scheduler/scheduler.js';
import type { PortAddress } from '../shared-memory/name-table.js';
import { Field, Phase } from '../shared-memory/slot.js';
import type { ThreadExit } from '../threads/exit.js';
import { spawnData } from '../threads/own-slot.js';
import { threadTable } from '../threads/tables.js';
import { type Callable, type CallOptions, Calls, offerWays } from './callable.js';
import { type CloseOptions, closeThread, disposeThread } from './closing.js';
import { printAs, wireOf } from './handle-base.js';
import { checkWaitOptions, warnOfUnknownOptions } from './options.js';
import { type Port, portAt } from './port.js';
import { type RunLoop, runLoopOf } from './run-loop.js';
import type {
  AsyncCalls,
  Posts,
  Selectors,
  Streams,
  SyncCalls,
  SyncStreams,
  TryPosts,
} from './selector-types.js';
import { currentStandIn } from './stand-ins.js';
import { ownLife } from './thread-life.js';

const threads = new WeakMap<Peer, Thread>();

export let threadOf: (peer: Peer) => Thread;
export let peerOf: (thread: unknown, name?: string) => Peer;

/** A thread that has loaded the runtime, or was spawned by it. `S` is the type of its selectors. */
export class Thread<S = Selectors> extends Handle implements Callable<S>, AsyncDisposable {
  /** `await thread.call.add(1, 2)` runs the selector `add` there and resolves with its result. */
  declare readonly call: AsyncCalls<S>;
  /** `thread.callSync.add(1, 2)` blocks until there is a result, also from an async selector. */
  declare readonly callSync: SyncCalls<S>;
  /** `thread.post.log('x')` wants no reply. What the selector throws is uncaught on its thread. */
  declare readonly post: Posts<S>;
  /** The same, but it returns false where the thread has ended or is full. */
  declare readonly tryPost: TryPosts<S>;
  /**
   * `for await (const row of thread.stream.rows())` takes the items of the iterable that `rows`
   * returns. The producer runs at most 256 KiB and one item ahead, and is stopped if the loop ends early.
   */
  declare readonly stream: Streams<S>;
  /** The same, blocking, for `for…of`. */
  declare readonly streamSync: SyncStreams<S>;
  readonly #peer: Peer;
  readonly #calls: Calls<unknown>;

  static {
    threadOf = (peer) => {
      if (!threads.has(peer)) threads.set(peer, new Thread(peer));
      return threads.get(peer) as Thread;
    };
    offerWays<Thread>(Thread, (thread) => thread.#calls, { keeps: true });
    peerOf = (thread, name = 'thread') => {
      checkType(thread instanceof Thread, name, 'a Thread', thread);
      return (thread as Thread).#peer;
    };
  }

  private constructor(peer: Peer) {
    super();
    checkType(peer instanceof Peer, 'A Thread', 'got from spawn(), not made', peer);
    this.#peer = peer;
    this.#calls = new Calls((name) => routeTo(peer, name), NO_SETTINGS, true);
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
    return this.#peer.isClosing;
  }

  /** What `spawn` was given. Only on the thread itself. */
  get data(): unknown {
    if (this.#peer !== self) throw wrongThread('Thread.data', this.#peer);
    return (currentStandIn() ?? ownLife).data;
  }

  /**
   * Aborts as this thread begins to close, before it waits for its accepted work, so that a
   * subscription or a poll that would go on for ever can end. Only on the thread itself.
   */
  get closing(): AbortSignal {
    if (this.#peer !== self) throw wrongThread('Thread.closing', this.#peer);
    return (currentStandIn() ?? ownLife).closing;
  }

  /** What `spawn` was given. Only on the thread itself. */
  get meta(): unknown {
    if (this.#peer !== self) throw wrongThread('Thread.meta', this.#peer);
    return spawnData?.meta;
  }

  /** `thread.with({ signal }).call.get(1)`. What it returns can be kept and used again. */
  with(options: CallOptions): Callable<S> {
    return this.#calls.with(options) as Callable<S>;
  }

  /** Resolves once its module has loaded. Rejects with the error that loading threw. */
  ready(): Promise<void> {
    return listen(loadWait(this.#peer));
  }

  /** Resolves once it has taken up every message that this thread has sent it so far. */
  drained(): Promise<void> {
    return drainWait(this.#peer).wait();
  }

  /** The port that it gave to `checkIn`. Fails with ERR_THREAD_EXITED if it ends without one. */
  async waitForCheckIn(options: WaitOptions = {}): Promise<Port> {
    checkThreadWait(options, 'waitForCheckIn');
    const seen: PortAddress[] = [];
    await listen(checkInWait(this.#peer, options, (port) => seen.push(port)));
    return portAt(seen[0]);
  }

  waitForCheckInSync(options: { timeout?: number } = {}): Port {
    checkThreadWait(options, 'waitForCheckInSync');
    const seen: PortAddress[] = [];
    listenSync(checkInWait(this.#peer, { timeout: options.timeout }, (port) => seen.push(port)));
    return portAt(seen[0]);
  }

  /** Resolves once it has ended, with its exit code and the error that ended it, if one did. */
  async join(options: WaitOptions = {}): Promise<ThreadExit> {
    checkThreadWait(options, 'join');
    await listen(joinWait(this.#peer, options));
    return this.#peer.exit;
  }

  joinSync(options: { timeout?: number } = {}): ThreadExit {
    checkThreadWait(options, 'joinSync');
    listenSync(joinWait(this.#peer, { timeout: options.timeout }));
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

  #setRef(ref: 1 | -1): void {
    showHold(this.#peer.slot, Field.ref, ref);
    scheduler.noteWorkElsewhere();
  }
}

function checkThreadWait(options: WaitOptions, member: string): void {
  checkWaitOptions(options);
  warnOfUnknownOptions(options, ['timeout', 'signal'], member);
}

printAs(Thread, ['id', 'name', 'isAlive']);
