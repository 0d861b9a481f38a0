// Stopping a thread's timers from holding its event loop, without knowing which they are.
//
// Node has no list of timers, only a count of those that are ref'd, and holds the event loop while
// that is above 0. A timer that is unref'd again and again, with its flag put back each time, takes
// the count down. The other timers still fire for as long as something else holds the event loop.
import { syncBuiltinESMExports } from 'node:module';
import { hiddenKey } from './internals.js';

export class TimerCount {
  readonly #lever: NodeJS.Timeout;
  readonly #ref: () => void;
  readonly #isRefKey: symbol | undefined;
  readonly #listResources = process.getActiveResourcesInfo;
  /** How far Node's count is below the truth. */
  #dropped = 0;
  #isListGuarded = false;

  /** `lever` is an unref'd timer that stays active. */
  constructor(lever: NodeJS.Timeout) {
    this.#lever = lever;
    this.#ref = lever.ref.bind(lever);
    this.#isRefKey = hiddenKey(lever, 'refed');
  }

  /** Takes the count to 0. It rises again with each new timer, and falls below 0 as old ones end. */
  drop(): void {
    if (this.#isRefKey === undefined) return;
    this.#restore();
    for (const type of this.#listResources.call(process)) {
      if (type !== 'Timeout') continue;
      Reflect.set(this.#lever, this.#isRefKey, true);
      this.#lever.unref();
      this.#dropped++;
    }
    if (this.#dropped > 0 && !this.#isListGuarded) this.#guardList();
  }

  #restore(): void {
    for (; this.#dropped > 0; this.#dropped--) {
      this.#ref();
      Reflect.set(this.#lever, this.#isRefKey as symbol, false);
    }
  }

  /** Node aborts the process if it is asked for its resources while the count is negative. Metrics agents ask. */
  #guardList(): void {
    this.#isListGuarded = true;
    process.getActiveResourcesInfo = () => {
      this.#restore();
      const types = this.#listResources.call(process);
      this.drop();
      return types;
    };
    syncBuiltinESMExports();
  }
}
