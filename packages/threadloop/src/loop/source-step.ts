import type { Run } from './run.js';
import type { Fireable } from './source.js';
import { latestStamp } from './stamp.js';

const NONE: readonly Fireable[] = [];

/** The step of a pass that fires sources. It can pause between two messages of a long batch. */
export class SourceStep {
  readonly #run: Run;
  readonly #onlyPerforms: readonly Fireable[];
  #batch = NONE;
  #index = 0;
  #horizon = 0;

  constructor(run: Run) {
    this.#run = run;
    this.#onlyPerforms = [run.loop.host.performs];
  }

  /** Takes the sources that are signalled now, by `order` and then by first signal. False if there is none. */
  collect(): boolean {
    const { loop, mode } = this.#run;
    const hasPerforms = loop.host.beginBatch(mode) && loop.host.performs.isPending(mode);
    const performs = hasPerforms ? this.#onlyPerforms : NONE;
    this.#batch = mode.signalled.size === 0 ? performs : this.#sortedWith(performs);
    if (this.#batch === NONE) return false;
    this.#index = 0;
    this.#horizon = latestStamp;
    return true;
  }

  /** False if it has paused, and must be called again. */
  fire(): boolean {
    const run = this.#run;
    for (; this.#index < this.#batch.length; this.#index++) {
      const source = this.#batch[this.#index];
      while (source.fire(run.mode, this.#horizon)) {
        run.hasHandledSource = true;
        if (!source.isQueue) break;
        if (run.shouldPause()) return false;
      }
      if (run.hasHandledSource && run.returnAfterSourceHandled) break;
    }
    return true;
  }

  #sortedWith(performs: readonly Fireable[]): Fireable[] {
    const { mode } = this.#run;
    const batch: Fireable[] = [...mode.signalled, ...performs];
    return batch.sort((a, b) => a.order - b.order || a.signalStamp(mode) - b.signalStamp(mode));
  }
}
