// How well timers keep time. threadloop's fire under a blocking run.
import type { Measure, Trial } from '../job.js';
import { median, summarize } from '../statistics.js';

const DELAYS = [1, 1.5, 2, 2.5, 3, 5];
const PERIODS = 1000;
const INTERVAL = 1;

/** Sets a timer, and gives the time at which its callback ran. */
type Wait = (delay: number) => number | Promise<number>;

async function waiter(contender: string): Promise<Wait> {
  if (contender === 'setTimeout') {
    return (delay) => new Promise((resolve) => setTimeout(() => resolve(performance.now()), delay));
  }
  const { RunLoop, Timer } = await import('threadloop');
  return (delay) => {
    let firedAt: number | undefined;
    Timer.schedule(() => (firedAt = performance.now()), { delay });
    RunLoop.current.run();
    if (firedAt === undefined) throw new Error('The run ended before its timer fired');
    return firedAt;
  };
}

/** How many milliseconds late each timer was, after a warm-up. An early one is negative. */
async function latenesses({ contender, time }: Trial): Promise<number[]> {
  const wait = await waiter(contender);
  async function sample(duration: number): Promise<number[]> {
    const samples: number[] = [];
    const deadline = performance.now() + duration;
    do {
      for (const delay of DELAYS) {
        const due = performance.now() + delay;
        samples.push((await wait(delay)) - due);
      }
    } while (performance.now() < deadline);
    return samples;
  }
  await sample(time / 2);
  return sample(2 * time);
}

export const error: Measure = async (trial) =>
  summarize((await latenesses(trial)).map(Math.abs), 1000);

export const early: Measure = async (trial) => {
  const samples = await latenesses(trial);
  return { median: (samples.filter((lateness) => lateness < 0).length / samples.length) * 100 };
};

/**
 * How far past a point of the first grid the last tenth of the firings came. A timer that keeps its
 * grid shows its usual lateness. One that drifts lands anywhere, and shows about half an interval.
 */
export const drift: Measure = async () => {
  const { RunLoop, Timer } = await import('threadloop');
  const at = performance.now() + INTERVAL;
  const offsets: number[] = [];
  Timer.schedule(
    (timer) => {
      if (offsets.push((performance.now() - at) % INTERVAL) === PERIODS) timer.invalidate();
    },
    { at, interval: INTERVAL },
  );
  RunLoop.current.run();
  return { median: median(offsets.slice(-PERIODS / 10)) * 1000 };
};
