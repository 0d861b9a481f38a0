// Both sides remember the keys of the objects that they have met. No object may get another's.
import { performOnThread, spawn } from 'threadloop';
import { afterAll, expect, test } from 'vitest';

const thread = spawn(new URL('fixtures/mirror.js', import.meta.url));
afterAll(() => thread.close());

const objectWith = (keys) => Object.fromEntries(keys.map((key, index) => [key, index]));

function expectKeysToCross(shapes) {
  for (const keys of [...shapes, ...shapes]) {
    const { value } = thread.callSync.reflect(objectWith(keys));
    expect(Object.entries(value)).toEqual(keys.map((key, index) => [key, index]));
  }
}

test('the shapes of two senders, which number them alike', () => {
  const [first, second] = [spawn(), spawn()];
  const reflect = (to, key) => Object.keys(to.callSync.reflect({ [key]: 1 }).value);
  for (const [sender, key] of [
    [first, 'a'],
    [second, 'b'],
    [first, 'a'],
  ]) {
    expect(performOnThread(sender, reflect, { args: [thread, key], waitUntilDone: true })).toEqual([
      key,
    ]);
  }
  return Promise.all([first.close(), second.close()]);
});

test('more shapes than are remembered, many with the same last key', () => {
  expectKeysToCross(Array.from({ length: 1500 }, (_, n) => [`first${n}`, `last${n % 50}`]));
});

test.for(['a', ' ', 'é', '€', '😀', '\ud800', '"'])('keys of any length, made of %j', (unit) => {
  const counts = [0, 1, 2, 3, 4, 340, 341, 1021, 1022, 1023, 2043, 2044, 2045, 20_000];
  expectKeysToCross(counts.map((count) => [unit.repeat(count)]));
});
