// The heavy work: a Monte Carlo simulation. It is synchronous, and knows nothing of threads.
import type { Forecast } from './backend.js';

const YEARS = 30;
const [GOOD_YEAR, BAD_YEAR] = [1.25, 0.85];
/** A few milliseconds of work. */
const RUNS_BETWEEN_CHECKS = 10_000;

/** Invests `balance` in each of `runs` random futures. `check` is called often, and may throw to stop it. */
export function simulate(balance: number, runs: number, check: () => void): Forecast {
  let [total, losses] = [0, 0];
  for (let run = 0; run < runs; run++) {
    if (run % RUNS_BETWEEN_CHECKS === 0) check();
    let value = balance;
    for (let year = 0; year < YEARS; year++) value *= Math.random() < 0.5 ? GOOD_YEAR : BAD_YEAR;
    total += value;
    if (value < balance) losses++;
  }
  return { years: YEARS, mean: Math.round(total / runs), chanceOfLoss: losses / runs };
}
