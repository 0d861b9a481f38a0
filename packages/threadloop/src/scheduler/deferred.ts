// Work that arrives with the mail but can run code of the user's, and so must wait for a safe point.
import { type Linked, List } from '../base/list.js';
import { captureContext } from '../node/async-context.js';

interface Job extends Linked<Job> {
  readonly run: () => void;
}

export class DeferredWork {
  size = 0;
  readonly #changes = new List<Job>();
  readonly #callbacks = new List<Job>();

  /** Another thread's change to the loop. It is made before this thread next looks at the loop. */
  addChange(run: () => void): void {
    this.#add(this.#changes, run);
  }

  /** News for a callback of the user's. It waits until the thread is between callouts. */
  addCallback(run: () => void): void {
    // A scope of its own, so that a store which it enters goes no further.
    this.#add(this.#callbacks, () => captureContext().runInAsyncScope(run));
  }

  makeChanges(): void {
    this.#runAll(this.#changes);
  }

  run(): void {
    while (this.size > 0) {
      this.#runAll(this.#changes);
      this.#runAll(this.#callbacks);
    }
  }

  #add(list: List<Job>, run: () => void): void {
    list.push({ previous: undefined, next: undefined, run });
    this.size++;
  }

  #runAll(list: List<Job>): void {
    for (let job = list.first; job !== undefined; job = list.first) {
      list.remove(job);
      this.size--;
      job.run();
    }
  }
}
