// Measures memory, and judges whether it stayed flat.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

export const MiB = 2 ** 20;

export interface MemorySample {
  /** The whole process, with garbage, and with whatever its allocator holds on to. */
  resident: number;
  /** What the threads that live through the whole soak still hold after a collection. */
  retained: number;
}

export interface Trend {
  measure: keyof MemorySample;
  early: number;
  late: number;
  isFlat: boolean;
}

/** Growth within these is noise: rings grow with their traffic, and threads come and go. */
const allowances: MemorySample = { resident: 128 * MiB, retained: 16 * MiB };

let collectGarbage: (() => void) | undefined;

/** Lets every thread collect its garbage on demand. For main, before it starts any other. */
export function exposeCollector(): void {
  setFlagsFromString('--expose-gc');
}

export function retainedBytes(): number {
  collectGarbage ??= runInNewContext('gc') as () => void;
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Compares the least of the last quarter with that of the second. The first is the warm-up. */
export function trendsOf(samples: readonly MemorySample[]): Trend[] {
  const quarter = Math.ceil(samples.length / 4);
  return (['resident', 'retained'] as const).map((measure) => {
    const values = samples.map((sample) => sample[measure]);
    const early = Math.min(...values.slice(quarter, 2 * quarter));
    const late = Math.min(...values.slice(-quarter));
    return { measure, early, late, isFlat: late - early <= allowances[measure] };
  });
}
