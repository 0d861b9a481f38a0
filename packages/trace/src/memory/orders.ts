// How a trace's owner directs its saver thread, without the event loop of either.
//
//   word     written by   holds
//   GIVEN    the owner    the latest order
//   OBEYED   the saver    the order that is in force
const GIVEN = 0;
const OBEYED = 1;
/** The saver may be starting, or in the middle of a large file. It may also have failed. */
const PATIENCE_MS = 30_000;

export const Order = { catchInterrupt: 1, leaveInterrupt: 2, quit: 3 } as const;
export type Order = (typeof Order)[keyof typeof Order];

export class Orders {
  readonly buffer: SharedArrayBuffer;
  readonly #words: Int32Array;

  constructor(buffer = new SharedArrayBuffer(8)) {
    this.buffer = buffer;
    this.#words = new Int32Array(buffer);
  }

  /** Returns once the order is in force, or the saver has quit. */
  give(order: Order): void {
    const obeyed = Atomics.load(this.#words, OBEYED);
    Atomics.store(this.#words, GIVEN, order);
    Atomics.notify(this.#words, GIVEN);
    if (obeyed === order || obeyed === Order.quit) return;
    Atomics.wait(this.#words, OBEYED, obeyed, PATIENCE_MS);
  }

  /** Waits for the first order, if need be. */
  latest(): Order {
    Atomics.wait(this.#words, GIVEN, 0);
    return Atomics.load(this.#words, GIVEN) as Order;
  }

  confirm(order: Order): void {
    Atomics.store(this.#words, OBEYED, order);
    Atomics.notify(this.#words, OBEYED);
  }

  /** Whether `order` still stands after `ms`. Returns early if not. */
  standsAfter(order: Order, ms: number): boolean {
    return Atomics.wait(this.#words, GIVEN, order, ms) === 'timed-out';
  }
}
