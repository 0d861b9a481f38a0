// Explores every interleaving of a few threads that run the real code of src/shared-memory/.
//
// Method
// - source.js compiles that folder, and gives it the stand-ins of platform.js for `Atomics` and for
//   arrays over shared memory. Each access to shared memory, atomic or plain, is then one *step*.
// - A thread is a plain function, and what it does depends only on what its steps returned. So it is
//   brought to any point by running it again on a log of those results (thread.js).
// - A *state* is the contents of memory and the point of each thread. From each state the search lets
//   every thread that can take a step do so, and kills every thread that is `mortal`. It remembers
//   the states that it has seen, and ends when there are no more. Preemptions are not bounded.
// - A scenario's *checkpoints* merge points at which a thread's objects have the same contents.
//
// It fails, with the steps that led there,
// - where a thread throws;
// - where no thread can move and the scenario's `check` throws, as it does for a lost wake-up;
// - where the threads can come back to an earlier state, which is a livelock;
// - where two threads are about to touch one word, at least one to write and at least one plainly.
//   Steps are sequentially consistent here. JavaScript promises that only to programs without such a
//   data race, so this check is what carries the result over to real processors.
//
// Bounds
// - The cases are small: two to four threads, a few records, rings of a few words. Counters do not wrap.
// - A sleep never times out and never ends by itself, so nothing can hide a lost wake-up.
// - The scenarios call shared-memory/ in the order that the layers above it do, but do not run those.
// - A scenario that sets `allowsRaces` is checked under sequential consistency only.
import { Thread } from './thread.js';

const MAX_STATES = 2_000_000;
/** In place of a count, for a state on the path that is being searched. */
const ON_PATH = -1;

export class Violation extends Error {
  constructor(reason, steps) {
    super(`${reason}\nafter these steps:\n${steps.map((step) => `  ${step}`).join('\n')}`);
    this.reason = reason;
  }
}

/**
 * Takes an instance from source.js. `scenario(code)` fills shared memory, and returns:
 * - `threads`: by name, a function that is given its `Thread`. It is run many times, so it must make
 *   its own objects over the shared memory;
 * - `check(ends)`: given each thread's `{ status, notes }` once none can move. It throws if that is
 *   wrong, and otherwise returns labels for what happened;
 * - `mortal`: the names of the threads that may be killed;
 * - `allowsRaces`: true to leave out the check for data races.
 *
 * Returns the numbers of states and of interleavings, and all the labels. Throws a `Violation`.
 */
export function explore({ code, platform }, scenario, overrides = {}) {
  const [setting, memory] = platform.setUp(() => scenario(code));
  return new Search(platform, { ...setting, ...overrides }).run(memory);
}

class Search {
  #setting;
  #threads;
  /** Where each thread is. */
  #points;
  /** For each state seen, how many interleavings lead on from it. */
  #counts = new Map();
  #labels = new Set();
  #path = [];

  constructor(platform, setting) {
    const { threads, mortal = [] } = setting;
    this.#setting = setting;
    this.#threads = Object.entries(threads).map(
      ([name, body]) => new Thread(platform, name, body, mortal.includes(name)),
    );
    this.#points = this.#threads.map((thread) => thread.start());
  }

  run(memory) {
    const interleavings = this.#visit(memory);
    return { states: this.#counts.size, interleavings, labels: [...this.#labels].sort() };
  }

  #visit(memory) {
    const key = this.#keyOf(memory);
    const known = this.#counts.get(key);
    if (known === ON_PATH) this.#fail('livelock: the threads can go round for ever');
    if (known !== undefined) return known;
    if (this.#counts.size >= MAX_STATES) throw new Error(`More than ${MAX_STATES} states`);
    this.#counts.set(key, ON_PATH);
    this.#checkPoints();
    let count = 0;
    for (let index = 0; index < this.#points.length; index++) count += this.#move(index, memory);
    if (count === 0) this.#checkEnd();
    this.#counts.set(key, count || 1);
    return count || 1;
  }

  #keyOf(memory) {
    const halves = [memory.id >>> 16, memory.id];
    for (const { id } of this.#points) halves.push(id >>> 16, id);
    return String.fromCharCode(...halves);
  }

  /** Counts the interleavings in which this thread is the next to move, or to be killed. */
  #move(index, memory) {
    const thread = this.#threads[index];
    const point = this.#points[index];
    if (point.step === undefined) return 0;
    let count = 0;
    for (const [result, next] of point.step.outcomes(memory)) {
      count += this.#follow(index, thread.after(point, result), next, result);
    }
    if (thread.isMortal) count += this.#follow(index, thread.killedAt(point), memory, 'KILLED');
    return count;
  }

  #follow(index, next, memory, result) {
    const point = this.#points[index];
    this.#path.push([this.#threads[index].name, point.step, result]);
    this.#points[index] = next;
    const count = this.#visit(memory);
    this.#points[index] = point;
    this.#path.pop();
    return count;
  }

  #checkPoints() {
    for (const { error, step } of this.#points) {
      if (error !== undefined) this.#fail(error.message);
      if (!step?.isPlain || this.#setting.allowsRaces) continue;
      const rival = this.#points.find((other) => other.step?.conflictsWith(step));
      if (rival !== undefined) this.#fail(`data race: ${step} beside ${rival.step}`);
    }
  }

  #checkEnd() {
    const ends = this.#threads.map(({ name }, index) => [name, this.#points[index]]);
    try {
      for (const label of this.#setting.check(Object.fromEntries(ends))) this.#labels.add(label);
    } catch (error) {
      this.#fail(error.message);
    }
  }

  #fail(reason) {
    const describe = ([name, step, result]) =>
      `${name}: ${step}${result === undefined ? '' : ` -> ${result}`}`;
    throw new Violation(reason, this.#path.map(describe));
  }
}
