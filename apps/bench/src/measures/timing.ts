// Times a step again and again: first to warm up, then to measure.
import type { Figures } from '../job.js';
import { summarize } from '../statistics.js';

/** A warm-up that is short of steps may take this many times as long. */
const LONGEST_WARM_UP = 5;

/** V8 has optimized a round trip of any contender after about this many. */
export const WARM_UP_STEPS = 15_000;

/** The CPU time that all threads of this process have used. */
export function cpuMicros(): number {
  const { user, system } = process.cpuUsage();
  return user + system;
}

/** Starts now. Its result gives the mean time and CPU time, in µs, of the `count` operations since. */
export function startStopwatch(): (count: number) => Figures {
  const [cpuBefore, start] = [cpuMicros(), performance.now()];
  return (count) => ({
    median: ((performance.now() - start) * 1000) / count,
    cpu: (cpuMicros() - cpuBefore) / count,
  });
}

/** Holds samples in one buffer, so that taking them adds no garbage to what is measured. */
class Stopwatch {
  readonly #samples = new Float64Array(2 ** 21);
  readonly #time: number;
  readonly #warmUpSteps: number;
  #count = 0;
  #isWarm = false;
  #start = performance.now();
  #deadline: number;
  #cpuWhenWarm = 0;

  constructor(time: number, warmUpSteps = 0) {
    this.#warmUpSteps = warmUpSteps;
    this.#time = time;
    this.#deadline = this.#start + time;
  }

  start(): void {
    this.#start = performance.now();
  }

  /** Takes a sample, and says whether another is wanted. */
  stop(): boolean {
    const now = performance.now();
    this.#samples[this.#count++] = now - this.#start;
    if (now < this.#deadline && this.#count < this.#samples.length) return true;
    if (this.#isWarm) return false;
    const canGoOn = now < this.#deadline + (LONGEST_WARM_UP - 1) * this.#time;
    if (this.#count < this.#warmUpSteps && canGoOn) return true;
    this.#isWarm = true;
    this.#count = 0;
    this.#cpuWhenWarm = cpuMicros();
    this.#deadline = now + this.#time;
    return true;
  }

  /** In microseconds for each of a step's `operations`. The CPU time includes the checks. */
  figures(operations: number): Figures {
    const cpu = (cpuMicros() - this.#cpuWhenWarm) / this.#count / operations;
    return { ...summarize(this.#samples.subarray(0, this.#count), 1000 / operations), cpu };
  }
}

export interface Steps<R> {
  /** Timed. `n` counts from 0. */
  step(n: number): R;
  /** Not timed. Throws if the result of step `n` is wrong. */
  check(result: Awaited<R>, n: number): void;
  /** How many operations one step makes. Default: 1. */
  operations?: number;
  /** V8 optimizes by the number of calls, so a warm-up that began slowly goes on to this many. */
  warmUpSteps?: number;
}

export function timeSync<R>(
  time: number,
  { step, check, operations = 1, warmUpSteps }: Steps<R>,
): Figures {
  const watch = new Stopwatch(time, warmUpSteps);
  for (let n = 0, more = true; more; n++) {
    watch.start();
    const result = step(n);
    more = watch.stop();
    check(result as Awaited<R>, n);
  }
  return watch.figures(operations);
}

/** `pause` is awaited before each step, and not timed. */
export async function timeAsync<R>(
  time: number,
  {
    step,
    check,
    operations = 1,
    warmUpSteps,
    pause,
  }: Steps<R> & { pause?: () => Promise<unknown> },
): Promise<Figures> {
  const watch = new Stopwatch(time, warmUpSteps);
  for (let n = 0, more = true; more; n++) {
    if (pause) await pause();
    watch.start();
    const result = await step(n);
    more = watch.stop();
    check(result, n);
  }
  return watch.figures(operations);
}

export function expectResult(actual: unknown, expected: unknown): void {
  if (actual !== expected) throw new Error(`Wrong result: ${actual} instead of ${expected}`);
}

/** The steps of a round trip that adds two numbers. */
export function additions<R>(add: (a: number, b: number) => R): Steps<R> {
  return {
    step: (n) => add(n, 7),
    check: (sum, n) => expectResult(sum, n + 7),
    warmUpSteps: WARM_UP_STEPS,
  };
}
