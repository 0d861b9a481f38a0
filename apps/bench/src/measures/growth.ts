// The time for one operation among many. A contender's name is how many: "10,000".
import { RunLoop, Source, spawn, Timer } from 'threadloop';
import type { Measure } from '../job.js';
import { workerUrl } from '../peers/client.js';
import type * as gated from '../workers/gated.js';
import { expectResult, timeAsync, timeSync } from './timing.js';

export const sizeOf = (contender: string): number => Number(contender.replaceAll(',', ''));

/** Visits 0 to `size` - 1 in a scattered order, as no size is a multiple of this prime. */
export const scatter = (n: number, size: number): number => (n * 7919) % size;

export const timers: Measure = async ({ contender, time }) => {
  const size = sizeOf(contender);
  return timeSync(time, {
    operations: size,
    step() {
      let fired = 0;
      const fire = () => fired++;
      // All are due, in a scattered order, so that the run never sleeps.
      const now = performance.now();
      const all = Array.from({ length: size }, (_, n) =>
        Timer.schedule(fire, { at: now - scatter(n, size) / size }),
      );
      for (let n = 0; n < size; n += 2) all[n].invalidate();
      RunLoop.current.run();
      return fired;
    },
    check: (fired) => expectResult(fired, size / 2),
  });
};

/** The same operations on two timers at a time, among many that are not yet due. */
export const pendingTimers: Measure = async ({ contender, time }) => {
  const size = sizeOf(contender);
  let fired = 0;
  const fire = () => fired++;
  const later = (n: number) => ({ delay: 3_600_000 + scatter(n, size) });
  for (let n = 0; n < size; n++) Timer.schedule(fire, later(n));
  return timeSync(time, {
    operations: 2,
    step(n) {
      Timer.schedule(fire, later(n)).invalidate();
      Timer.schedule(fire, { at: 0 });
      RunLoop.current.run({ timeout: 0 });
      return fired;
    },
    check: (count, n) => expectResult(count, n + 1),
  });
};

export const sources: Measure = async ({ contender, time }) => {
  const size = sizeOf(contender);
  const loop = RunLoop.current;
  let fired = 0;
  const active = new Source(() => fired++);
  for (let n = 0; n < size; n++) loop.add(n === size / 2 ? active : new Source(() => fired--));
  return timeSync(time, {
    step() {
      active.signal();
      loop.run({ timeout: 0 });
      return fired;
    },
    check: (count, n) => expectResult(count, n + 1),
  });
};

export const queuedCalls: Measure = async ({ contender, time }) => {
  const size = sizeOf(contender);
  const thread = spawn<typeof gated>(workerUrl('gated'));
  await thread.call.add(0, 0);
  return timeAsync(time, {
    operations: size,
    async step() {
      const gate = new Int32Array(new SharedArrayBuffer(4));
      thread.post.waitAt(gate);
      const calls = Array.from({ length: size }, (_, n) => thread.call.add(n, 1));
      Atomics.store(gate, 0, 1);
      Atomics.notify(gate, 0);
      let sum = 0;
      for (const call of calls) sum += await call;
      return sum;
    },
    check: (sum) => expectResult(sum, (size * (size + 1)) / 2),
  });
};
