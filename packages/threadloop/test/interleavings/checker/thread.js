// One thread of a scenario, as a graph of the *points* that it can reach.
//
// A function cannot be paused and copied. So to learn what comes after a step, the thread is run from
// its start on the logged results, and stopped at the first step that the log does not cover. That is
// done once for each point and result, however many states share them.
import { SharedBuffer, VIEW } from './platform.js';
import { choice, joinWaiters, wakeFrom } from './steps.js';

const END_OF_LOG = Symbol('end of log');
const MAX_STEPS = 1000;

/** All that can be reached from `value`, as text. source.js sees to it that no field is private. */
function fingerprint(value) {
  return JSON.stringify(value, (_, part) => {
    if (part instanceof SharedBuffer) return `buffer ${part.id}`;
    if (part?.[VIEW]) return [part.buffer, part.byteOffset, part.length];
    if (part instanceof Map || part instanceof Set) return [...part];
    return typeof part === 'bigint' ? `${part}n` : part;
  });
}

export class Thread {
  /** What the thread has seen and done, for the scenario's `check`. */
  notes = {};
  #platform;
  #body;
  #points = new Map();
  #pointCount = 0;
  /** The present run from the start. */
  #run;

  constructor(platform, name, body, isMortal) {
    this.#platform = platform;
    this.name = name;
    this.#body = body;
    this.isMortal = isMortal;
  }

  // For the scheduler. A point has a `status` and `notes`, and its next `step` unless it is the end.

  start() {
    return this.#replay([]);
  }

  after(point, result) {
    const { next, log, step } = point;
    if (!next.has(result)) next.set(result, this.#replay([...log, { step, result }]));
    return next.get(result);
  }

  killedAt(point) {
    point.killed ??= this.#end({ status: 'killed', notes: point.notes });
    return point.killed;
  }

  // For the scenario.

  /**
   * Declares that what the thread does from here on depends only on its notes and on `locals`. Logs
   * that get here with the same values then share their future, which keeps the search small.
   */
  checkpoint(...locals) {
    const run = this.#run;
    if (run.taken < run.log.length) return;
    const tickets = run.asyncWaits.map(({ ticket }) => ticket);
    run.key = fingerprint([locals, this.notes, run.buffers, tickets]);
  }

  /** The search tries each of `options`. */
  choose(...options) {
    return options.length === 1 ? options[0] : this.take(choice(options));
  }

  /** Idles in the event loop until an async wait has been notified, and runs its callback. */
  runEventLoop() {
    const { asyncWaits } = this.#run;
    const index = this.take(wakeFrom(asyncWaits));
    asyncWaits.splice(index, 1)[0].callback('ok');
  }

  // For the platform.

  take(step) {
    const run = this.#run;
    if (run.taken >= MAX_STEPS) throw new Error(`livelock: ${this.name} goes on and on`);
    if (run.taken === run.log.length) {
      run.step ??= step;
      throw END_OF_LOG;
    }
    const logged = run.log[run.taken++];
    if (step.equals(logged.step)) return logged.result;
    throw new Error(`${this.name} keeps state between runs: "${logged.step}" became "${step}"`);
  }

  nextBufferName() {
    return `${this.name}.buffer${this.#run.buffers++}`;
  }

  wait(word, expected) {
    const ticket = `<${this.name}>`;
    if (!this.take(joinWaiters(word, expected, ticket))) return 'not-equal';
    this.take(wakeFrom([{ word, ticket }]));
    return 'ok';
  }

  waitAsync(word, expected) {
    const { asyncWaits } = this.#run;
    let ticket = `<${this.name}> async`;
    while (asyncWaits.some((wait) => wait.ticket === ticket)) ticket += '+';
    if (!this.take(joinWaiters(word, expected, ticket))) {
      return { async: false, value: 'not-equal' };
    }
    const then = (callback) => asyncWaits.push({ word, ticket, callback });
    return { async: true, value: { then } };
  }

  #replay(log) {
    const run = { log, taken: 0, buffers: 0, asyncWaits: [], step: undefined, key: undefined };
    this.#run = run;
    this.notes = {};
    this.#platform.runner = this;
    try {
      this.#body(this);
      if (run.taken < log.length) throw new Error(`${this.name} keeps state between runs`);
    } catch (error) {
      if (error !== END_OF_LOG) return this.#point(undefined, { status: 'failed', error });
      const { notes } = this;
      return this.#point(run.key, {
        status: 'asleep',
        notes,
        step: run.step,
        log,
        next: new Map(),
      });
    }
    return this.#end({ status: 'done', notes: this.notes });
  }

  #end(fields) {
    return this.#point(fingerprint(fields), fields);
  }

  /** Points with the same `key` are one point. */
  #point(key, { status, notes, error, step, log, next }) {
    if (this.#points.has(key)) return this.#points.get(key);
    const id = this.#pointCount++;
    const point = { id, status, notes, error, step, log, next, killed: undefined };
    if (key !== undefined) this.#points.set(key, point);
    return point;
  }
}
