import { scaled } from '../support/scale.js';

/** Every run tries the same cases, unless THREADLOOP_SEED picks others. */
export const runs = (count) => ({
  seed: Number(process.env.THREADLOOP_SEED ?? 1),
  numRuns: scaled(count, 20 * count),
});

export const timeout = scaled(60_000, 600_000);
