// Finding out whether a thread can respond: ring its bell for no reason, and see whether it answers.
import { readFileSync } from 'node:fs';
import type { Peer } from '../links/peer.js';
import { now } from '../node/clock.js';
import { Field, type Slot } from '../shared-memory/slot.js';

/** A free thread answers in far less than this, unless it has to wait for a core. */
const ANSWER_MS = 20;
/** A busy thread that gets less than this share of a core is held up by the machine as well. */
const FAIR_SHARE = 1 / 4;
/** The time to answer where the system does not tell of a thread's CPU time. */
const BLIND_ANSWER_MS = 100;
/** Most pings are answered by now, and so cost no look at the system's files. */
const PROMPT_MS = 1;

const latest = new WeakMap<Peer, Ping>();

/** Rings the thread's bell, unless an earlier ping is still unanswered: then it returns that one. */
export function ping(peer: Peer): Ping {
  const earlier = latest.get(peer);
  if (earlier?.isAnswered === false) return earlier;
  const sent = new Ping(peer.slot);
  latest.set(peer, sent);
  return sent;
}

export class Ping {
  readonly #time = now();
  readonly #slot: Slot;
  readonly #answersBefore: number;
  #task: Task | undefined;
  #timeHad = 0;

  constructor(slot: Slot) {
    this.#slot = slot;
    this.#answersBefore = slot.get(Field.bellsAnswered);
    slot.bell.wakeWord.wake();
  }

  get isAnswered(): boolean {
    return this.#slot.get(Field.bellsAnswered) !== this.#answersBefore;
  }

  /** Whether a free thread would have answered by now, even on a loaded machine. */
  isOverdue(): boolean {
    this.#look();
    return this.#timeHad >= ANSWER_MS;
  }

  /** How long the thread could have answered and has not, or 0 until that is overdue. */
  ignoredFor(): number {
    // The second look is for an answer that came while the system's files were read.
    return !this.isAnswered && this.isOverdue() && !this.isAnswered ? this.#timeHad : 0;
  }

  /** Counts the time since the last look, less what the thread has lost in waiting for a core. */
  #look(): void {
    const elapsed = now() - this.#time;
    if (elapsed < PROMPT_MS) return;
    const before = this.#task;
    this.#task = readTask(this.#slot.get(Field.task));
    if (this.#task === undefined) this.#timeHad = elapsed < BLIND_ANSWER_MS ? 0 : elapsed;
    else if (before !== undefined) {
      this.#timeHad = Math.min(this.#timeHad + timeHad(before, this.#task), elapsed);
    }
  }
}

function timeHad(before: Task, after: Task): number {
  const elapsed = after.time - before.time;
  // A ping makes a free thread runnable, so one that stays otherwise is blocked in something else.
  if (!before.isRunnable && !after.isRunnable) return elapsed - (after.waitTime - before.waitTime);
  return (after.cpuTime - before.cpuTime) / FAIR_SHARE;
}

/** What Linux says of a thread. */
interface Task {
  time: number;
  isRunnable: boolean;
  /** How many ms it has spent on a core, and in line for one. */
  cpuTime: number;
  waitTime: number;
}

function readTask(id: number): Task | undefined {
  try {
    const stat = readFileSync(`/proc/self/task/${id}/stat`, 'latin1');
    const times = readFileSync(`/proc/self/task/${id}/schedstat`, 'latin1').split(' ');
    const [cpuTime, waitTime] = times.map((nanoseconds) => Number(nanoseconds) / 1e6);
    // A kernel that does not keep these times gives zeros.
    if (!(cpuTime > 0)) return undefined;
    return { time: now(), isRunnable: stat[stat.lastIndexOf(')') + 2] === 'R', cpuTime, waitTime };
  } catch {
    return undefined;
  }
}
