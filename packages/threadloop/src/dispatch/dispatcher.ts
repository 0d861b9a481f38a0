// Giving each call to whichever thread can start it first: a pool's tasks, and a group's `any`.
//
// The caller cannot know how long a call will take, or what else a group's member has to do. So it
// makes its best guess, sends quick calls ahead, and keeps their arguments. A call that has not
// started can be withdrawn, in one atomic step, and goes to another thread. So none runs twice, and
// nothing is locked. All of this happens as mail is read, and so goes on while the caller is blocked.
import {
  Call,
  chainFrom,
  Deadline,
  IS_CANCELLABLE,
  NO_SETTINGS,
  now,
  ownSlot,
  type Peer,
  routeTo,
  type Tracker,
} from '../core.js';
import { Backlog, hasCode, type Waiting } from './backlog.js';
import type { Lane, Receiver } from './lane.js';
import { SpareBuffers } from './spare-buffers.js';

/** How often tasks that have not started are looked at, while some thread has none. */
const REVIEW_MS = 2;
/** And while all have. Whichever runs out first says so by its answer. */
const SLOW_REVIEW_MS = 50;

const doNothing = (): void => {};

/** A call, for as long as a dispatcher has it. */
export class Task implements Tracker, Waiting<Task> {
  readonly stage = 'queued';
  readonly call: Call;
  readonly acceptedAt = now();
  sentAt = 0;
  bytes = 0;
  previous: Task | undefined = undefined;
  next: Task | undefined = undefined;
  lane: Lane | undefined = undefined;
  /** What stands for it in its lane: the call itself, or an empty one that goes first. */
  sent: Call;
  readonly #dispatcher: Dispatcher;

  constructor(dispatcher: Dispatcher, call: Call) {
    this.#dispatcher = dispatcher;
    this.sent = this.call = call;
  }

  /** What its caller has moved into it can be sent only once. */
  get isMovable(): boolean {
    return this.sent.parcel?.hasTransfers !== true;
  }

  didEnd(call: Call): void {
    if (call === this.call) {
      call.parcel?.returnBuffers(this.#dispatcher.spares);
      this.#dispatcher.didEnd(this);
    } else if (call === this.sent) this.#dispatcher.didProbe(this);
  }

  takeBack(call: Call): boolean {
    return call === this.sent && this.#dispatcher.takeBackFromDead(this);
  }

  blocker(): Peer | undefined {
    return this.#dispatcher.blockerOf(this);
  }
}

export abstract class Dispatcher<R extends Receiver = Receiver> {
  readonly lanes: Lane<R>[] = [];
  readonly spares = new SpareBuffers();
  protected readonly queue: Backlog<Task>;
  /** How many tasks have no outcome yet. */
  unfinished = 0;
  /** How many tasks a thread runs at once. */
  protected readonly concurrency: number;
  /** Whether others give the threads work too, so that even a lane's first task may have to wait. */
  readonly #isShared: boolean;
  readonly #review = new Deadline(() => this.review());
  readonly #nextDispatch = new Deadline(() => this.dispatch());
  #isReviewSoon = false;
  #isDispatching = false;
  #isOutdated = false;

  constructor(settings: { maxQueuedBytes: number; concurrency: number; isShared: boolean }) {
    this.queue = new Backlog(settings.maxQueuedBytes);
    this.concurrency = settings.concurrency;
    this.#isShared = settings.isShared;
  }

  /** Called after each dispatch: to start threads, to wait for them, or to fail what none will take. */
  protected abstract didDispatch(): void;
  /** Whether a thread that takes no tasks now will do so by itself. */
  protected abstract expectsThread(): boolean;

  /** Takes it on, or throws. */
  accept(task: Task): void {
    const { call } = task;
    this.queue.accept(task, this.spares);
    call.flags |= IS_CANCELLABLE;
    call.tracker = task;
    this.unfinished++;
    // A getter among its arguments can have aborted it.
    if (call.outcome === undefined) this.dispatch();
    else this.didEnd(task);
  }

  dispatch(): void {
    // Sending and starting threads can both come back here.
    this.#isOutdated = true;
    if (this.#isDispatching) return;
    this.#isDispatching = true;
    try {
      while (this.#isOutdated) {
        this.#isOutdated = false;
        this.#sendQueued();
        if (this.queue.size === 0 && this.unfinished > 1 && this.#shareOut()) this.#sendQueued();
        this.didDispatch();
      }
    } finally {
      this.#isDispatching = false;
    }
    this.#planReview();
  }

  // ── What tasks tell it ──

  /** The task's caller has its outcome. */
  didEnd(task: Task): void {
    const { lane, call, sent } = task;
    this.unfinished--;
    task.sent = call;
    if (sent !== call) sent.giveUp('abort', undefined);
    if (lane !== undefined) this.leaveLane(task, call.stage === undefined || call.hasStarted);
    else if (this.queue.has(task)) this.queue.remove(task);
    this.dispatchAfter(call);
  }

  /** Aborts come in batches, and the next task must not be started just before its own. */
  protected dispatchAfter(call: Call): void {
    if (call.outcome !== 'abort') this.dispatch();
    else if (!this.#nextDispatch.isSet) this.#nextDispatch.set(0);
  }

  /** The empty call has been answered, so its thread is free. */
  didProbe(task: Task): void {
    const lane = task.lane as Lane;
    task.sent = task.call;
    this.leaveLane(task, true);
    this.queue.putBack(task);
    if (lane.receiver.isOpen) this.send(task, lane, false);
    this.dispatch();
  }

  takeBackFromDead(task: Task): boolean {
    const { lane } = task;
    if (lane === undefined) return false;
    // All at once, so that they keep their order.
    this.takeBack(lane, 0);
    if (task.lane !== undefined) this.withdraw(task);
    const isBack = task.lane === undefined;
    this.dispatch();
    return isBack;
  }

  /** A task that has not started can go anywhere, and is stuck only if every thread waits for this one. */
  blockerOf({ call }: Task): Peer | undefined {
    if (call.hasStarted) return call.peer;
    const peers = this.lanes.map(({ receiver }) => receiver.peer).filter((peer) => !peer.hasEnded);
    const waitsForUs = ({ slot }: Peer): boolean => chainFrom(slot).at(-1)?.to === ownSlot.key;
    return peers.every(waitsForUs) && !this.expectsThread() ? peers[0] : undefined;
  }

  // ── Sending ──

  #sendQueued(): void {
    for (let task = this.queue.first; task !== undefined; task = this.queue.first) {
      const lane = this.choose(task);
      if (lane === undefined) return;
      this.send(task, lane, this.#isShared && !task.isMovable);
    }
  }

  protected choose(task: Task, ignoresRoom = false): Lane | undefined {
    // What cannot be taken back must not wait behind anything.
    const maxLength = task.isMovable || this.#isShared ? Infinity : this.concurrency;
    let best: Lane | undefined;
    for (const lane of this.lanes) {
      const hasRoom = ignoresRoom ? !lane.isPaused : lane.hasRoom && lane.tasks.length < maxLength;
      if (hasRoom && lane.receiver.isOpen && (best === undefined || lane.isBetterThan(best)))
        best = lane;
    }
    return best;
  }

  /** Takes a task from the queue, and sends or fails it. It stays there if the lane turns out full or closed. */
  protected send(task: Task, lane: Lane, probesFirst: boolean): void {
    const { call } = task;
    const { peer } = lane.receiver;
    this.queue.remove(task);
    task.sentAt = now();
    try {
      if (probesFirst) task.sent = this.#probe(task, peer);
      else call.sendTo(routeTo(peer, call.name));
    } catch (error) {
      // The queue has admitted it under the same limit, so it will fit once the thread has caught up.
      const isFull = hasCode(error, 'ERR_QUEUE_FULL');
      if (isFull) lane.isPaused = true;
      const isGone = hasCode(error, 'ERR_THREAD_EXITED') && !lane.receiver.isOpen;
      if (isFull || isGone) this.queue.putBack(task);
      else call.end('error', error, undefined);
      return;
    }
    task.lane = lane;
    lane.add(task);
  }

  #probe(task: Task, peer: Peer): Call {
    const probe = new Call(routeTo(peer, doNothing), [], NO_SETTINGS);
    probe.flags = IS_CANCELLABLE;
    probe.start(true).tracker = task;
    return probe;
  }

  /** `hasRun` unless it never started. */
  protected leaveLane(task: Task, hasRun: boolean, time = now()): void {
    if (hasRun) task.lane?.didFinish(task, time);
    else task.lane?.remove(task);
    task.lane = undefined;
  }

  // ── Taking back ──

  /** Puts a lane's tasks that have not started back in the queue, but for its first `kept`. */
  protected takeBack(lane: Lane, kept: number): boolean {
    const { tasks } = lane;
    const { length } = tasks;
    for (let i = length - 1; i >= kept; i--) {
      const task = tasks[i];
      // They start in order, so all those before one that has started have too.
      if (!this.withdraw(task) && task.sent.hasStarted) break;
    }
    return tasks.length < length;
  }

  protected withdraw(task: Task): boolean {
    const { sent, call } = task;
    if (sent !== call) {
      task.sent = call;
      sent.giveUp('abort', undefined);
    } else if (!task.isMovable || call.outcome !== undefined || !call.withdraw()) return false;
    this.leaveLane(task, false);
    this.queue.putBack(task);
    return true;
  }

  /** For a thread that has a free place: takes back half of what waits in each longer lane. */
  #shareOut(): boolean {
    let shortest = this.concurrency;
    for (const { tasks, hasRoom, receiver } of this.lanes) {
      if (tasks.length < shortest && hasRoom && receiver.isOpen) shortest = tasks.length;
    }
    if (shortest === this.concurrency) return false;
    let hasTaken = false;
    for (const lane of this.lanes) {
      const { length } = lane.tasks;
      // A thread that is closing finishes what it has, and the others may be closing too.
      if (length <= shortest + 1 || lane.receiver.peer.isClosing) continue;
      const kept = lane.isStalled ? shortest + 1 : Math.ceil((length + shortest) / 2);
      if (this.takeBack(lane, kept)) hasTaken = true;
    }
    return hasTaken;
  }

  /** The last task of a lane, if it may be waiting behind something. */
  protected unstartedIn({ tasks }: Lane): Task | undefined {
    const task = tasks.length > (this.#isShared ? 0 : 1) ? tasks[tasks.length - 1] : undefined;
    return task?.sent.hasStarted === false ? task : undefined;
  }

  #planReview(): void {
    const review = this.#review;
    if (this.unfinished === 0) review.clear();
    if (this.unfinished === 0 || (review.isSet && this.#isReviewSoon)) return;
    const isSoon = this.lanes.some((lane) => lane.tasks.length === 0 && lane.receiver.isOpen);
    if (review.isSet && !isSoon) return;
    if (!this.lanes.some((lane) => lane.isPaused || this.unstartedIn(lane))) return;
    this.#isReviewSoon = isSoon;
    review.set(now() + (isSoon ? REVIEW_MS : SLOW_REVIEW_MS));
  }

  /** Takes back the tasks that wait behind a long one, if another thread would get to them sooner. */
  protected review(): void {
    const { lanes } = this;
    // What is withdrawn fills a link until its thread reads it, so that gets no more while others work.
    const isWorking = (lane: Lane): boolean =>
      lane.receiver.isOpen &&
      !lane.isPaused &&
      (lane.isIdle || lane.hasFinishedWithin(SLOW_REVIEW_MS));
    const mayStayPaused = lanes.some(isWorking);
    for (const lane of lanes) lane.isPaused &&= mayStayPaused && lane.hasUnread;
    const isMoving = (lane: Lane): boolean =>
      lane.receiver.isOpen &&
      !lane.isPaused &&
      (lane.isIdle || (!lane.isStalled && lane.hasFinishedWithin(REVIEW_MS)));
    for (const lane of lanes.length > 1 ? lanes : []) {
      if (!lane.isStalled || !this.unstartedIn(lane) || lane.receiver.peer.isClosing) continue;
      const hasRival = lanes.some(isMoving);
      const kept = hasRival ? Number(!this.#isShared) : this.concurrency + Number(this.#isShared);
      if (this.takeBack(lane, kept) && hasRival) lane.isPaused = true;
    }
    this.dispatch();
  }
}
