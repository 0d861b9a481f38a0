// `group.any`: each call goes to whichever member can start it first.
//
// A holder cannot know what other holders, or a member's own timers, will have a member do. So it
// makes its best guess, and keeps the call's arguments. A call that has not started can be taken
// back, in one atomic step, and goes to another member. So none runs twice, and nothing is locked.
import { performance } from 'node:perf_hooks';
import { clearTimeout, setTimeout } from 'node:timers';
import { blockUntil, CallSnapshot, type PendingCall, startCall, Thread } from 'threadloop';
import { Lane, MIN_DEPTH, type Task } from './lane.js';
import type { Member } from './member.js';
import { Queue } from './queue.js';

/** How often calls that have not started are looked at, while some member has none of ours. */
const REVIEW_MS = 2;
/** And while all have. Whichever runs out first says so by its answer. */
const SLOW_REVIEW_MS = 50;
/** After this long, a blocking call that cannot start counts as waiting for the member that has it. */
const DEADLOCK_PATIENCE_MS = 1000;

const doNothing = (): void => {};

export class Balancer {
  readonly #lanes: Lane[];
  readonly #queue = new Queue<Task>();
  #nextReview: { timer: NodeJS.Timeout; isSoon: boolean } | undefined;
  /** How many calls are in the lanes, or queued. */
  #unfinished = 0;
  /** The lane that gave the latest answer. Its member is likely to be awake still. */
  #latest: Lane | undefined;
  #isDispatching = false;

  constructor(members: Member[]) {
    this.#lanes = members.map((member) => new Lane(member));
  }

  call(name: string, args: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const finish = (call: PendingCall): void => call.settlePromise(resolve, reject);
      const snapshot = new CallSnapshot(name, args);
      this.#add({ name, snapshot, call: undefined, finish, fail: reject });
    });
  }

  callSync(name: string, args: unknown[]): unknown {
    // A member that would block for others to be free can as well do the work.
    const self = Thread.current;
    if (this.#lanes.some((lane) => lane.isOpen && lane.member.thread === self)) {
      return self.callSync[name](...args);
    }
    let outcome: (() => unknown) | undefined;
    const task: Task = {
      name,
      snapshot: new CallSnapshot(name, args),
      call: undefined,
      finish(call) {
        outcome = () => call.resultSync();
      },
      fail(error) {
        outcome = () => {
          throw error;
        };
      },
    };
    this.#add(task);
    this.#block(task, () => outcome !== undefined);
    this.#lanes[0].member.reportRestarts();
    return outcome?.();
  }

  /** Sends all that is queued, for members that are about to close. */
  flush(): void {
    for (let lane = this.#choose(true); lane && this.#queue.size > 0; lane = this.#choose(true)) {
      this.#send(this.#queue.shift(), lane, true);
    }
  }

  #add(task: Task): void {
    const lane = this.#latest;
    if (this.#unfinished++ === 0 && lane?.isWarm && lane.isOpen) this.#send(task, lane, false);
    else this.#queue.push(task);
    if (task.call === undefined || !this.#nextReview?.isSoon) this.#dispatch();
  }

  /** No timer fires while the thread is blocked, so this does the reviews. */
  #block(task: Task, isDone: () => boolean): void {
    const start = performance.now();
    try {
      for (let thread: Thread | undefined; !blockUntil(isDone, { timeout: REVIEW_MS, thread }); ) {
        this.#review();
        const isStuck = task.call?.hasStarted || performance.now() - start > DEADLOCK_PATIENCE_MS;
        const lane = this.#lanes.find(({ tasks }) => tasks.includes(task));
        thread = isStuck ? lane?.member.thread : undefined;
      }
    } catch (error) {
      // Its caller is told that it has failed, so it must not start later.
      for (const lane of this.#lanes) this.#queue.putBack(lane.withdraw(0));
      if (this.#queue.delete(task)) this.#unfinished--;
      this.#dispatch();
      throw error;
    }
  }

  #dispatch(): void {
    // Finding a member's replacement comes back here.
    if (this.#isDispatching) return;
    this.#isDispatching = true;
    try {
      while (this.#queue.size > 0) {
        const lane = this.#choose(false) ?? this.#lastToDie();
        if (lane === undefined) break;
        this.#send(this.#queue.shift(), lane, !lane.isOpen);
      }
      this.#waitForReplacements();
    } finally {
      this.#isDispatching = false;
    }
    this.#planReview();
  }

  #choose(ignoresRoom: boolean): Lane | undefined {
    let best: Lane | undefined;
    for (const lane of this.#lanes) {
      if (!(ignoresRoom || lane.hasRoom) || !lane.isOpen) continue;
      if (best === undefined || lane.isBetterThan(best)) best = lane;
    }
    return best;
  }

  /** Once no member will take a call again: the one whose thread can best say why. */
  #lastToDie(): Lane | undefined {
    if (this.#lanes.some((lane) => lane.isOpen || !lane.member.isReady)) return undefined;
    return this.#lanes.reduce((a, b) => (a.member.thread.id > b.member.thread.id ? a : b));
  }

  #waitForReplacements(): void {
    for (const lane of this.#lanes) {
      if (this.#queue.size === 0) {
        lane.stopWaiting?.();
        lane.stopWaiting = undefined;
      } else if (lane.stopWaiting === undefined && !lane.member.isReady) {
        lane.stopWaiting = lane.member.whenReady(() => {
          lane.stopWaiting = undefined;
          this.#dispatch();
        });
      }
    }
  }

  /** What is moved can be sent only once. So an empty call goes first, to find a member that is free. */
  #send(task: Task, lane: Lane, isForGood: boolean): void {
    const { thread } = lane.member;
    const isProbe = task.snapshot.hasTransfers && !isForGood;
    const onDone = (): void => this.#didEnd(task, lane, thread, isProbe);
    try {
      task.call = isProbe
        ? startCall(thread, doNothing, [], onDone)
        : task.snapshot.replay((args) => startCall(thread, task.name, args, onDone));
      lane.add(task);
    } catch (error) {
      const wasRefused = Object(error).code === 'ERR_THREAD_EXITED' && thread.isClosing;
      if (wasRefused && !isForGood) this.#queue.putBack([task]);
      else {
        this.#unfinished--;
        task.fail(error);
      }
    }
  }

  #didEnd(task: Task, lane: Lane, thread: Thread, wasProbe: boolean): void {
    const call = task.call as PendingCall;
    task.call = undefined;
    lane.didAnswer(task);
    this.#latest = lane;
    const wasSpent = (): boolean => !wasProbe && (call.hasStarted || task.snapshot.hasTransfers);
    if (call.hasFailed && thread.isClosing && !wasSpent()) this.#queue.putBack([task]);
    else if (wasProbe) this.#send(task, lane, true);
    else {
      task.finish(call);
      if (--this.#unfinished === 0) return;
    }
    if (lane.tasks.length === 0 && this.#queue.size === 0 && lane.isOpen) this.#shareOut();
    this.#dispatch();
  }

  /** For a member that has run out of work: takes back half of the longest lane. */
  #shareOut(): void {
    const longest = this.#lanes.reduce((a, b) => (a.tasks.length > b.tasks.length ? a : b));
    const { length } = longest.tasks;
    if (length > 1) this.#takeBack(longest, longest.isStalled ? 1 : Math.ceil(length / 2));
  }

  #takeBack(lane: Lane, kept: number): boolean {
    const tasks = lane.withdraw(kept);
    this.#queue.putBack(tasks);
    return tasks.length > 0;
  }

  #planReview(): void {
    const lanes = this.#lanes;
    if (this.#nextReview?.isSoon || this.#unfinished === 0 || lanes.length === 1) return;
    const isSoon = lanes.some((lane) => lane.tasks.length === 0 && lane.isOpen);
    if (this.#nextReview !== undefined && !isSoon) return;
    if (!lanes.some((lane) => lane.isResting || lane.hasUnstarted)) return;
    clearTimeout(this.#nextReview?.timer);
    const review = (): void => {
      this.#nextReview = undefined;
      this.#review();
    };
    const timer = setTimeout(review, isSoon ? REVIEW_MS : SLOW_REVIEW_MS).unref();
    this.#nextReview = { timer, isSoon };
  }

  /** Takes back the calls that wait behind a long one, if another member would get to them sooner. */
  #review(): void {
    for (const lane of this.#lanes) lane.isResting = false;
    const isMoving = (lane: Lane): boolean =>
      lane.isOpen && (lane.isIdle || (!lane.isStalled && lane.hasAnsweredWithin(REVIEW_MS)));
    for (const lane of this.#lanes) {
      if (!lane.isStalled || !lane.hasUnstarted) continue;
      const hasRival = this.#lanes.some((other) => !other.isResting && isMoving(other));
      lane.isResting = this.#takeBack(lane, hasRival ? 0 : MIN_DEPTH) && hasRival;
    }
    this.#dispatch();
  }
}
