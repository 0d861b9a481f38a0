// The checker itself, on programs whose answers are known.
import { expect, test } from 'vitest';
import { explore } from './checker/scheduler.js';
import { compile } from './checker/source.js';
import { records } from './scenarios/records.js';

const source = await compile();

/** Each body is a thread, and is given `Atomics`, four shared words and its notes. */
function run(bodies, setting = {}) {
  return explore(source(), ({ atomics, createWords }) => {
    const words = createWords(4);
    const threads = bodies.map((body) => (thread) => body(atomics, words, thread.notes));
    return { threads: { ...threads }, check: () => [], ...setting };
  });
}

const addThrice = (atomics, words) => {
  for (let i = 0; i < 3; i++) atomics.add(words, 0, 1);
};

test('three threads of three steps have 9! / 3!³ interleavings', () => {
  expect(run([addThrice, addThrice, addThrice]).interleavings).toBe(1680);
});

test('a mortal thread is killed before each of its steps', () => {
  const count = (atomics, words, notes) => {
    for (notes.steps = 0; notes.steps < 2; notes.steps++) atomics.add(words, 0, 1);
  };
  const check = (ends) => [`${ends[0].status} after ${ends[0].notes.steps}`];
  const { labels } = run([count], { mortal: ['0'], check });
  expect(labels).toEqual(['done after 2', 'killed after 0', 'killed after 1']);
});

test('two threads that each store and then load cannot both miss the other', () => {
  const flag = (own) => (atomics, words, notes) => {
    atomics.store(words, own, 1);
    notes.seen = atomics.load(words, 1 - own);
  };
  const check = (ends) => [`${ends[0].notes.seen}${ends[1].notes.seen}`];
  expect(run([flag(0), flag(1)], { check }).labels).toEqual(['01', '10', '11']);
});

test('a notify that comes before the wait is lost', () => {
  const wait = (atomics, words) => atomics.wait(words, 0, 0);
  const notify = (atomics, words) => atomics.notify(words, 0);
  const check = (ends) => [ends[0].status];
  expect(run([wait, notify], { check }).labels).toEqual(['asleep', 'done']);
});

test('a plain write beside an atomic access is a data race', () => {
  const write = (_, words) => {
    words[0] = 1;
  };
  expect(() => run([write, addThrice])).toThrow(/^data race/);
});

test('a thread that does not repeat itself is refused', () => {
  let runs = 0;
  expect(() => run([(atomics, words) => atomics.store(words, 0, runs++)])).toThrow(/keeps state/);
});

test.each(['blocking', 'mixed'])('checkpoints lose no interleaving of a %s sleeper', (sleeper) => {
  const scenario = records(sleeper, [{ lengths: [1, 1], ringWords: 4 }]);
  const withoutCheckpoints = (code) => {
    const { threads, ...setting } = scenario(code);
    const entries = Object.entries(threads).map(([name, body]) => [
      name,
      (thread) => body(Object.assign(thread, { checkpoint() {} })),
    ]);
    return { threads: Object.fromEntries(entries), ...setting };
  };
  const merged = explore(source(), scenario);
  const whole = explore(source(), withoutCheckpoints);
  expect(merged.states).toBeLessThan(whole.states);
  expect(merged.interleavings).toBe(whole.interleavings);
  expect(merged.labels).toEqual(whole.labels);
});

test('an edit that does not match the source is an error', async () => {
  const edit = { file: 'ring.ts', from: 'no such text', to: '' };
  await expect(compile([edit])).rejects.toThrow(/must match once, but matches 0 times/);
  await expect(compile([{ ...edit, file: 'none.ts' }])).rejects.toThrow(/no none.ts to edit/);
});
