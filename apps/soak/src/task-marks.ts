// What has become of each recent task of the pool. It is in shared memory, so it outlasts a killed thread.

/** Far more than there are tasks in flight. */
const SLOTS = 2 ** 16;

/** A task's slot holds its id once it has run, or minus its id once it must not. Each mark gives any fault. */
export class TaskMarks {
  constructor(readonly cells = new BigInt64Array(new SharedArrayBuffer(8 * SLOTS))) {}

  markRun(id: number): string | undefined {
    const before = this.#exchange(id, id);
    if (before === id) return `task ${id} ran twice`;
    return before === -id ? `task ${id} ran after its error said that it never would` : undefined;
  }

  markWithdrawn(id: number): string | undefined {
    const hasRun = this.#exchange(id, -id) === id;
    return hasRun ? `task ${id} had run, though its error said that it had not` : undefined;
  }

  hasRun(id: number): boolean {
    return Number(Atomics.load(this.cells, id % SLOTS)) === id;
  }

  #exchange(id: number, mark: number): number {
    return Number(Atomics.exchange(this.cells, id % SLOTS, BigInt(mark)));
  }
}
