// What the soak knows in shared memory, so that it outlasts a killed thread and owes nothing to the
// runtime under test. Eight threads sit in eight seats, and each makes its calls in a few lanes.
//
//   counts[counter]       anyone adds
//   waits[seat][lane]     the seat's thread: when the lane's open call began, or 0
//   dismissed[seat]       main: the id of the last thread of this seat that it has begun to end

export const SEATS = 8;
export const LANES = 3;
/** A wait of this many milliseconds counts as one that will never end. */
export const STALL = 20_000;

const counters = [
  'awaited',
  'blocking',
  'oneWay',
  'handled',
  'answered',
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

const WAITS = counters.length;
const DISMISSED = WAITS + SEATS * LANES;

export class Ledger {
  constructor(readonly cells = new BigInt64Array(new SharedArrayBuffer(8 * (DISMISSED + SEATS)))) {}

  count(counter: Counter, amount = 1): void {
    Atomics.add(this.cells, counters.indexOf(counter), BigInt(amount));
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

  #read(index: number): number {
    return Number(Atomics.load(this.cells, index));
  }

  #write(index: number, value: number): void {
    Atomics.store(this.cells, index, BigInt(value));
  }
}
