// The two ways to drive the passes. They differ only in how they wait.
import type { Loop } from './loop.js';
import { COMMON, LoopMode } from './mode.js';
import { exit, makePasses } from './pass.js';
import { Run, type RunResult, type RunSettings } from './run.js';

/** Whether a run would end before it began. It also settles earlier stops and wake-ups. */
export function hasNothingToRun(loop: Loop, mode: string): boolean {
  loop.host.poll(loop.innermost?.mode);
  return mode === COMMON || loop.isEmpty(loop.modes.get(mode) ?? new LoopMode(mode));
}

/** Blocks the thread until the run ends. */
export function runBlocking(run: Run): RunResult {
  const { loop } = run;
  const outer = loop.executing;
  loop.push(run);
  loop.executing = run;
  try {
    for (;;) {
      const result = makePasses(run);
      if (result !== undefined) return result;
      loop.host.sleep(run);
    }
  } finally {
    finish(run, outer);
  }
}

function finish(run: Run, outer: Run | undefined): void {
  try {
    exit(run);
  } finally {
    run.loop.executing = outer;
    run.loop.pop(run);
  }
}

/** A run that shares its thread with Node's event loop, which calls `advance`. */
export class CooperativeRun extends Run {
  readonly result: Promise<RunResult>;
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
    const { loop, isAsleep, passes } = this;
    let result: RunResult | undefined;
    loop.executing = this;
    try {
      result = makePasses(this);
    } catch (error) {
      return this.#end(() => this.#reject(error));
    }
    if (result !== undefined) return this.#end(this.#resolve.bind(undefined, result));
    loop.executing = undefined;
    return !isAsleep || !this.isAsleep || this.passes !== passes;
  }

  #end(settle: () => void): true {
    try {
      finish(this, undefined);
      settle();
    } catch (error) {
      this.#reject(error);
    }
    return true;
  }
}
