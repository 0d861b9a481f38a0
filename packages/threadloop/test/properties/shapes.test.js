// Both sides remember the keys of the objects that they have met. No object may get another's.
import { spawn } from 'threadloop';
import { afterAll, expect, test } from 'vitest';
import { signatureOf } from '../../src/codec/shapes.ts';

const thread = spawn(new URL('fixtures/mirror.js', import.meta.url));
afterAll(() => thread.close());

const objectWith = (keys) => Object.fromEntries(keys.map((key, index) => [key, index]));

function expectKeysToCross(shapes) {
  for (const keys of [...shapes, ...shapes]) {
    const { value } = thread.callSync.reflect(objectWith(keys));
    expect(Object.entries(value)).toEqual(keys.map((key, index) => [key, index]));
  }
}

test('shapes whose signatures have the same hash and length', () => {
  const byHash = new Map();
  for (let n = 0; ; n++) {
    const keys = [`key${(Math.imul(n, 0x2545f491) >>> 0).toString(16).padStart(8, '0')}`];
    const [hash] = signatureOf(keys);
    if (byHash.has(hash)) return expectKeysToCross([byHash.get(hash), keys]);
    byHash.set(hash, keys);
  }
});

test('more shapes than are remembered, many with the same last key', () => {
  expectKeysToCross(Array.from({ length: 1500 }, (_, n) => [`first${n}`, `last${n % 50}`]));
});

test.for(['a', ' ', 'é', '€', '😀', '\ud800', '"'])('keys of any length, made of %j', (unit) => {
  const counts = [0, 1, 2, 3, 4, 340, 341, 1021, 1022, 1023, 2043, 2044, 2045, 20_000];
  expectKeysToCross(counts.map((count) => [unit.repeat(count)]));
});
