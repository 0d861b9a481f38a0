// Gates force an order between threads. A gate is a counter in shared memory, so it crosses to any
// thread as an argument, and it works without the runtime that it helps to test.

/** How long a test waits for something that must happen before it gives up, in milliseconds. */
export const PATIENCE = 30_000;

export const makeGate = () => new Int32Array(new SharedArrayBuffer(4));

export const timesOpened = (gate) => Atomics.load(gate, 0);

export const isOpen = (gate) => timesOpened(gate) > 0;

export function open(gate) {
  Atomics.add(gate, 0, 1);
  Atomics.notify(gate, 0);
}

/** Blocks this thread until the gate has been opened `times` times in all. */
export function blockUntilOpen(gate, times = 1) {
  for (let seen = timesOpened(gate); seen < times; seen = timesOpened(gate)) {
    if (Atomics.wait(gate, 0, seen, PATIENCE) === 'timed-out') {
      throw new Error(`The gate was opened ${seen} of ${times} times`);
    }
  }
}

/** The same, while this thread's event loop goes on. */
export function untilOpen(gate, times = 1) {
  return until(() => timesOpened(gate) >= times, `the gate is opened ${times} times`);
}

/** Polls a condition that has no event of its own. */
export async function until(condition, description = String(condition)) {
  const deadline = performance.now() + PATIENCE;
  while (!(await condition())) {
    if (performance.now() > deadline) throw new Error(`Gave up waiting until ${description}`);
    await new Promise((resolve) => setTimeout(resolve, 1));
  }
}

/** Blocks this thread while time passes; by default, for good. */
export function blockFor(milliseconds = Number.POSITIVE_INFINITY) {
  Atomics.wait(makeGate(), 0, 0, milliseconds);
}

/** Keeps this thread busy, for spans too short to sleep. */
export function spinFor(milliseconds) {
  const end = performance.now() + milliseconds;
  while (performance.now() < end);
}
