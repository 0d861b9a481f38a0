// The pool, as main sees it: main gives it random tasks, judges how each ends, and checks its figures.
import { setTimeout as delay } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { CallOptions } from 'threadloop';
import { type Pool, spawnPool } from 'threadloop/pool';
import { reportFault } from './faults.js';
import { type Counter, type Ledger, STALL } from './ledger.js';
import type * as thread from './pool-thread.js';
import type { Random } from './random.js';
import { TaskMarks } from './task-marks.js';

const LIMITS = { min: 1, max: 3, maxQueue: 12 };
const LANES = 3;
/** Two bursts at once can overfill the queue. */
const LONGEST_BURST = 12;
const PAYLOAD_SIZES = [0, 0, 0, 100, 100, 5000, 100_000];
/** Long enough that a task which heeds its signal is all but never killed. */
const KILL_AFTER = 100;
const RUN_TIMEOUT = 500;
/** Between reloads. It leaves time for threads to be recycled. */
const LONGEST_PAUSE = 3000;

interface Task {
  id: number;
  behaviour: thread.Behaviour;
  options: CallOptions;
}

function chooseBehaviour(random: Random): thread.Behaviour {
  if (random.oneIn(150)) return random.pick(['hang', 'exit', 'crash']);
  if (random.oneIn(50)) return 'heed';
  return random.pick(['return', 'return', 'return', 'returnLater', 'throw']);
}

/** One that never returns has a limit of its own more often, since `RUN_TIMEOUT` holds a thread for long. */
function chooseOptions(random: Random, behaviour: thread.Behaviour): CallOptions {
  const isEndless = behaviour === 'heed' || behaviour === 'hang';
  if (isEndless ? random.oneIn(10) : !random.oneIn(4)) return {};
  const ms = 1 + random.below(isEndless ? 50 : 5);
  if (random.oneIn(2)) return { timeout: ms };
  const controller = new AbortController();
  setTimeout(() => controller.abort(new Error('as planned')), ms);
  return { signal: controller.signal };
}

export class PoolOwner {
  readonly #pool: Pool<typeof thread>;
  readonly #marks = new TaskMarks();
  /** When each task that has not ended was made, oldest first. */
  readonly #open = new Map<number, number>();
  /** What `stats()` and `onTask` must come to, from the outcomes that the callers got. */
  readonly #seen = { completed: 0, failed: 0 };
  readonly #reported = { completed: 0, failed: 0 };
  #lanes: Promise<void>[] = [];
  #lastId = 0;
  #isClosing = false;

  constructor(
    readonly ledger: Ledger,
    readonly random: Random,
  ) {
    this.#pool = spawnPool<typeof thread>(new URL('pool-thread.js', import.meta.url), {
      ...LIMITS,
      name: 'pool',
      idleTimeout: 200,
      killAfter: KILL_AFTER,
      runTimeout: RUN_TIMEOUT,
      recycle: { tasks: 200 },
      data: { cells: ledger.cells, marks: this.#marks.cells } satisfies thread.PoolData,
      resourceLimits: { maxOldGenerationSizeMb: 64, maxYoungGenerationSizeMb: 8 },
      onTask: ({ outcome }) => this.#reported[outcome === 'result' ? 'completed' : 'failed']++,
    });
  }

  /** Whether a task has waited for so long that it will never end. */
  get isStalled(): boolean {
    const [since = Infinity] = this.#open.values();
    return performance.now() - since > STALL;
  }

  async start(): Promise<void> {
    await this.#pool.ready();
    this.#lanes = Array.from({ length: LANES }, () => this.#keepBusy());
  }

  async reloadSoon(): Promise<void> {
    await delay(this.random.below(LONGEST_PAUSE));
    await this.#pool.reload();
    this.ledger.count('poolReloads');
  }

  /** It closes while tasks run and wait, all of which must still end as they would have. */
  async close(): Promise<void> {
    this.#isClosing = true;
    await Promise.all([this.#pool.close(), ...this.#lanes]);
    const actual = { stats: this.#pool.stats(), onTask: this.#reported };
    const stats = { threads: 0, running: 0, queued: 0, ...this.#seen };
    const expected = { stats, onTask: this.#seen };
    if (isDeepStrictEqual(actual, expected)) return;
    reportFault(this.ledger, "the closed pool's figures do not add up", { actual, expected });
  }

  async #keepBusy(): Promise<void> {
    const { random } = this;
    while (!this.#isClosing) {
      const tasks = Array.from({ length: 1 + random.below(LONGEST_BURST) }, () => this.#runOne());
      await Promise.all(tasks);
      // A later turn, so that every refusal has been counted.
      await delay(random.below(5));
      this.#checkStats();
    }
  }

  #checkStats(): void {
    const stats = this.#pool.stats();
    const { running, queued, completed, failed } = stats;
    const accepted = this.#lastId - this.ledger.countOf('tasksRefused');
    const addsUp = running + queued + completed + failed === accepted;
    if (
      addsUp &&
      Math.min(running, queued) >= 0 &&
      running + queued <= LIMITS.max + LIMITS.maxQueue
    )
      return;
    reportFault(this.ledger, `the pool's figures are wrong for ${accepted} accepted tasks`, stats);
  }

  async #runOne(): Promise<void> {
    const { ledger, random } = this;
    const id = ++this.#lastId;
    const behaviour = chooseBehaviour(random);
    const options = chooseOptions(random, behaviour);
    const payload = Buffer.alloc(random.pick(PAYLOAD_SIZES), id);
    // A signal's timer cannot fire while main blocks.
    const blocks = !options.signal && random.oneIn(100);
    const calls = this.#pool.with(options);
    this.#open.set(id, performance.now());
    try {
      const reply = await (blocks ? calls.callSync : calls.call).run(id, behaviour, payload);
      const isRight = reply.id === id && payload.equals(reply.payload) && this.#marks.hasRun(id);
      if (!isRight) reportFault(ledger, `task ${id} got the wrong reply`, reply);
      this.#seen.completed++;
      ledger.count('tasksDone');
    } catch (error) {
      this.#judgeFailure(error, { id, behaviour, options });
    }
    this.#open.delete(id);
  }

  #judgeFailure(error: unknown, task: Task): void {
    const outcome = this.#explain(error, task);
    if (outcome) this.ledger.count(outcome);
    else reportFault(this.ledger, `task ${task.id} failed`, { ...task, error });
    if (outcome !== 'tasksRefused') this.#seen.failed++;

    const { stage } = Object(error);
    const saysNeverRuns = outcome === 'tasksRefused' || stage === 'unsent' || stage === 'queued';
    const fault = saysNeverRuns && this.#marks.markWithdrawn(task.id);
    if (fault) reportFault(this.ledger, fault, error);
  }

  /** The outcome that a failure counts as, if the task had a reason to fail so. */
  #explain(error: unknown, { id, behaviour, options }: Task): Counter | undefined {
    if (options.signal?.aborted && error === options.signal.reason) return 'tasksAborted';
    if (error instanceof RangeError && error.cause === id) return 'tasksThrew';
    const { code, stage } = Object(error);
    if (code === 'ERR_QUEUE_FULL') return 'tasksRefused';
    if (code === 'ERR_TIMEOUT' && (options.timeout || stage === 'running')) return 'tasksTimedOut';
    // A thread runs one task at a time, so its death must fail no task but the one that caused it.
    const hasKilled = (behaviour === 'exit' || behaviour === 'crash') && this.#marks.hasRun(id);
    return code === 'ERR_THREAD_EXITED' && hasKilled ? 'tasksCrashed' : undefined;
  }
}
