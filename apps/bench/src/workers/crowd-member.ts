import { expectResult } from '../measures/timing.js';

/** Times are on the `performance.now()` clock, which all threads share. */
export interface Shift {
  isBlocking: boolean;
  countFrom: number;
  until: number;
}

type Add = (a: number, b: number) => number | Promise<number>;

/** Makes one call after another until the shift ends, and returns how many of them count. */
export async function keepCalling(add: Add, shift: Shift): Promise<number> {
  let counted = 0;
  for (let n = 0; ; n++) {
    expectResult(shift.isBlocking ? add(n, 7) : await add(n, 7), n + 7);
    const now = performance.now();
    if (now >= shift.until) return counted;
    if (now >= shift.countFrom) counted++;
  }
}
