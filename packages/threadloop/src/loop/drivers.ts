// The two ways to drive the passes. They differ only in how they wait.
import type { Loop } from './loop.js';
import { COMMON, LoopMode } from './mode.js';
import { makePasses, type Passes } from './pass.js';
import { Run, type RunResult, type RunSettings } from './run.js';

/** Whether a run would end before it began. It also settles earlier stops and wake-ups. */
export function hasNothingToRun(loop: Loop, mode: string): boolean {
  loop.host.poll();
  return mode === COMMON || loop.isEmpty(loop.modes.get(mode) ?? new LoopMode(mode));
}

function step(run: Run, passes: Passes): RunResult | undefined {
  const { loop } = run;
  const outer = loop.executing;
  loop.executing = run;
  try {
    return passes.next().value;
  } finally {
    loop.executing = outer;
  }
}

/** Blocks the thread until the run ends. */
export function runBlocking(run: Run): RunResult {
  const { loop } = run;
  const passes = makePasses(run);
  loop.push(run);
  try {
    for (;;) {
      const result = step(run, passes);
      if (result !== undefined) return result;
      loop.host.sleep(run.wakeTime);
    }
  } finally {
    try {
      // If the sleep threw, the run has yet to notify `exit`.
      passes.return('stopped');
    } finally {
      loop.pop(run);
    }
  }
}

/** A run that shares its thread with Node's event loop, which calls `advance`. */
export class CooperativeRun extends Run {
  readonly result: Promise<RunResult>;
  readonly #passes = makePasses(this);
  #resolve!: (result: RunResult) => void;
  #reject!: (error: unknown) => void;

  constructor(loop: Loop, settings: RunSettings) {
    super(loop, settings, false);
    this.result = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    loop.push(this);
    loop.host.requestTurn();
  }

  /** Goes on until the run sleeps, pauses or ends. False if it slept through. */
  advance(): boolean {
    const { isAsleep, passes } = this;
    try {
      const result = step(this, this.#passes);
      if (result === undefined) return !isAsleep || !this.isAsleep || this.passes !== passes;
      this.#resolve(result);
    } catch (error) {
      this.#reject(error);
    }
    this.loop.pop(this);
    return true;
  }
}
