// Makes random calls to the group, and judges how each one ends.
import { isDeepStrictEqual } from 'node:util';
import { Thread, ThreadLoopError } from 'threadloop';
import { reportFault } from './faults.js';
import type { Ledger, Task } from './ledger.js';
import type { Random } from './random.js';
import { Stamper } from './sequence.js';
import type { Receipt } from './shard.js';
import type { SharedGroup } from './shards.js';

const LONGEST_BURST = 8;
const LONG_TASK_MS = 5;

export class GroupCaller {
  readonly #stamper = new Stamper(Thread.current.id);
  #tasks = 0;

  constructor(
    readonly seat: number,
    readonly shared: SharedGroup,
    readonly ledger: Ledger,
    readonly random: Random,
  ) {}

  /** Makes several calls at once, in one of the three ways. */
  async burst(): Promise<void> {
    const { random } = this;
    const call = random.pick([this.#callByKey, this.#callAny, this.#callAll]);
    const calls = Array.from({ length: 1 + random.below(LONGEST_BURST) }, () =>
      this.#judge((isCalm) => call.call(this, random.oneIn(10), isCalm)),
    );
    await Promise.all(calls);
  }

  /** `isCalm` says whether the group has been free of kills since just before the call. */
  async #judge(call: (isCalm: () => boolean) => Promise<void>): Promise<void> {
    const { ledger } = this;
    const deaths = ledger.countOf('groupDeaths');
    const isCalm = () => ledger.countOf('groupKills') === deaths;
    try {
      await call(isCalm);
      ledger.count('answered');
    } catch (error) {
      const hasExited = error instanceof ThreadLoopError && error.code === 'ERR_THREAD_EXITED';
      if (hasExited && !isCalm()) ledger.count('peerEnded');
      else reportFault(ledger, 'a call to the group failed', error);
    }
  }

  /** A post goes first, which must have run by the time of the answer. */
  async #callByKey(blocks: boolean, isCalm: () => boolean): Promise<void> {
    const [key, index] = this.random.pick(this.shared.keys);
    const calls = this.shared.group.for(key);
    const [posted, task] = [this.#nextTask(), this.#nextTask()];
    this.ledger.count('byKey');
    calls.post.workInOrder(posted, this.#stamper.next(false));
    const send = blocks ? calls.callSync : calls.call;
    this.#check(await send.workInOrder(task, this.#stamper.next(false)), { index, task });
    if (!this.ledger.hasRun(posted) && isCalm()) {
      reportFault(this.ledger, 'a post to the group was lost', posted);
    }
  }

  async #callAny(blocks: boolean): Promise<void> {
    const { any } = this.shared.group;
    const task = this.#nextTask();
    // The calls that wait behind a long one are moved to another thread.
    const duration = this.random.oneIn(50) ? LONG_TASK_MS : 0;
    this.ledger.count('toAny');
    const receipt = await (blocks ? any.callSync : any.call).work(task, duration);
    this.#check(receipt?.task, task);
  }

  async #callAll(blocks: boolean): Promise<void> {
    const { all, size } = this.shared.group;
    const tasks = Array.from({ length: size }, () => this.#nextTask());
    const expected = tasks.map((task, index) => ({ index, task }));
    this.ledger.count('toAll');
    this.#check(await (blocks ? all.callSync : all.call).workOnOwn(tasks), expected);
  }

  #nextTask(): Task {
    return { seat: this.seat, sender: Thread.current.id, number: ++this.#tasks };
  }

  #check<T extends Task | Receipt | Receipt[]>(reply: T, expected: T): void {
    if (isDeepStrictEqual(reply, expected)) return;
    reportFault(this.ledger, 'a call to the group got the wrong reply', { expected, reply });
  }
}
