// What the soak knows in shared memory, so that it outlasts a killed thread and owes nothing to the
// runtime under test. Eight threads sit in eight seats, and each makes its calls in a few lanes.
//
//   counts[counter]       anyone adds
//   waits[seat][lane]     the seat's thread: when the lane's open call began, or 0
//   dismissed[seat]       main: the id of the last thread of this seat that it has begun to end
//   runs[seat][slot]      the group's threads: the seat's latest task to have run, of those in the slot

export const SEATS = 8;
const LANES = 6;
/** More than a seat has tasks in flight. */
const SLOTS = 64;
/** A wait of this many milliseconds counts as one that will never end. */
export const STALL = 20_000;

const counters = [
  'awaited',
  'blocking',
  'oneWay',
  'awaitedStreams',
  'blockingStreams',
  'items',
  'handles',
  'byKey',
  'toAny',
  'toAll',
  'groupKills',
  'groupDeaths',
  'groupCloses',
  'groupOutages',
  'groupRests',
  'groupReloads',
  'tasksDone',
  'tasksThrew',
  'tasksTimedOut',
  'tasksAborted',
  'tasksCrashed',
  'tasksRefused',
  'poolThreads',
  'poolReloads',
  'handled',
  'answered',
  'brokenOff',
  'threw',
  'peerEnded',
  'deadlock',
  'timedOut',
  'aborted',
  'lines',
  'faults',
] as const;

export type Counter = (typeof counters)[number];
export type Counts = Record<Counter, number>;

/** A call to the group. Its record is here since it may run on any thread, which may then be killed. */
export interface Task {
  seat: number;
  sender: number;
  number: number;
}

const WAITS = counters.length;
const DISMISSED = WAITS + SEATS * LANES;
const RUNS = DISMISSED + SEATS;
const CELLS = RUNS + SEATS * SLOTS;

const slotOf = ({ seat, number }: Task): number => RUNS + seat * SLOTS + (number % SLOTS);
/** Higher for a seat's later task. */
const serialOf = ({ sender, number }: Task): bigint => (BigInt(sender) << 32n) + BigInt(number);

export class Ledger {
  constructor(readonly cells = new BigInt64Array(new SharedArrayBuffer(8 * CELLS))) {}

  count(counter: Counter, amount = 1): void {
    Atomics.add(this.cells, counters.indexOf(counter), BigInt(amount));
  }

  countOf(counter: Counter): number {
    return this.#read(counters.indexOf(counter));
  }

  get counts(): Counts {
    return Object.fromEntries(counters.map((name, index) => [name, this.#read(index)])) as Counts;
  }

  beginWait(seat: number, lane: number): void {
    this.#write(WAITS + seat * LANES + lane, Math.ceil(performance.now()));
  }

  endWait(seat: number, lane: number): void {
    this.#write(WAITS + seat * LANES + lane, 0);
  }

  /** How long the seat's oldest open call has waited, in milliseconds. */
  longestWait(seat: number): number {
    const now = performance.now();
    const waitOf = (lane: number) => now - (this.#read(WAITS + seat * LANES + lane) || now);
    return Math.max(...Array.from({ length: LANES }, (_, lane) => waitOf(lane)));
  }

  /** Forgets the calls that were open when the seat's thread ended. */
  vacate(seat: number): void {
    for (let lane = 0; lane < LANES; lane++) this.endWait(seat, lane);
  }

  dismiss(seat: number, threadId: number): void {
    this.#write(DISMISSED + seat, threadId);
  }

  /** Thread ids only grow, so one number covers all the seat's earlier threads. */
  isDismissed(seat: number, threadId: number): boolean {
    return threadId <= this.#read(DISMISSED + seat);
  }

  /** False if the task has run before. */
  markRun(task: Task): boolean {
    const [slot, serial] = [slotOf(task), serialOf(task)];
    for (;;) {
      const latest = Atomics.load(this.cells, slot);
      // What a dead thread had sent can run after the tasks of the next one in its seat.
      if (latest >= serial) return latest !== serial;
      if (Atomics.compareExchange(this.cells, slot, latest, serial) === latest) return true;
    }
  }

  hasRun(task: Task): boolean {
    return Atomics.load(this.cells, slotOf(task)) === serialOf(task);
  }

  #read(index: number): number {
    return Number(Atomics.load(this.cells, index));
  }

  #write(index: number, value: number): void {
    Atomics.store(this.cells, index, BigInt(value));
  }
}
