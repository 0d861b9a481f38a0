import type { Run } from './run.js';
import type { Fireable } from './source.js';
import { latestStamp } from './stamp.js';

const NONE: readonly Fireable[] = [];

/** The step of a pass that fires sources. It can pause between two messages of a long batch. */
export class SourceStep {
  hasFired = false;
  readonly #run: Run;
  readonly #onlyPerforms: readonly Fireable[];
  #batch = NONE;
  #index = 0;
  #horizon = 0;

  constructor(run: Run) {
    this.#run = run;
    this.#onlyPerforms = [run.loop.host.performs];
  }

  /** Takes the sources that are signalled now, by `order` and then by first signal. */
  collect(): void {
    const { loop, mode } = this.#run;
    loop.host.beginBatch();
    const performs = loop.host.performs.isPending(mode) ? this.#onlyPerforms : NONE;
    this.#batch = mode.signalled.size === 0 ? performs : this.#sortedWith(performs);
    this.#index = 0;
    this.#horizon = latestStamp();
    this.hasFired = false;
  }

  /** False if it has paused, and must be called again. */
  fire(): boolean {
    const run = this.#run;
    for (; this.#index < this.#batch.length; this.#index++) {
      const source = this.#batch[this.#index];
      while (source.fire(run.mode, this.#horizon)) {
        this.hasFired = true;
        if (!source.isQueue) break;
        if (run.shouldPause()) return false;
      }
      if (this.hasFired && run.returnAfterSourceHandled) break;
    }
    return true;
  }

  #sortedWith(performs: readonly Fireable[]): Fireable[] {
    const { mode } = this.#run;
    const batch: Fireable[] = [...mode.signalled, ...performs];
    return batch.sort((a, b) => a.order - b.order || a.signalStamp(mode) - b.signalStamp(mode));
  }
}
