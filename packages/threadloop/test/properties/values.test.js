import fc from 'fast-check';
import { spawn } from 'threadloop';
import { afterAll, describe, expect, test } from 'vitest';
import { watched } from '../support/watchdog.js';
import { graphs, trees } from './arbitraries.js';
import { describeValue } from './describe-value.js';
import { Boxed, Fields } from './fixtures/classes.js';
import { runs, timeout } from './settings.js';

const thread = spawn(new URL('fixtures/mirror.js', import.meta.url));
const port = await thread.waitForCheckIn();
afterAll(() => thread.close());

const ways = {
  call: (value) => thread.call.reflect(value),
  callSync: (value) => thread.callSync.reflect(value),
  request: (value) => port.request({ id: 1, data: value }),
  requestSync: (value) => port.requestSync({ id: 1, data: value }),
};

async function arrivesAsCloned(way, value) {
  const expected = describeValue(structuredClone(value));
  const reflection = await ways[way](value);
  expect(reflection.description).toBe(expected);
  expect(describeValue(reflection.value)).toBe(expected);
}

/** Large enough that what comes with it is written as the ring grows, or goes beside the ring. */
const ballast = fc.integer({ min: 8000, max: 400_000 }).map((length) => 'x'.repeat(length));

describe('arrives as structuredClone gives it', () => {
  test.for([
    ['any tree', trees, 600],
    ['any graph', graphs, 200],
    ['any value within a large message', fc.tuple(trees, ballast, graphs), 40],
  ])('%s', { timeout }, ([name, values, count]) => {
    const property = fc.asyncProperty(
      fc.constantFrom(...Object.keys(ways)),
      values,
      arrivesAsCloned,
    );
    return watched(name, timeout, () => fc.assert(property, runs(count)));
  });
});

/** Instances that hold one another and some trees. A box is only inside others, which may share it. */
const instanceGraphs = fc
  .tuple(
    fc.array(fc.constantFrom(Fields, Fields, Object), { minLength: 1, maxLength: 5 }),
    fc.array(trees, { maxLength: 3 }),
    fc.array(fc.nat(20), { maxLength: 3 }),
    fc.array(fc.tuple(fc.nat(20), fc.nat(20)), { minLength: 3, maxLength: 20 }),
  )
  .map(([classes, values, boxed, edges]) => {
    const holders = classes.map((Holder) => new Holder());
    const leaves = values.map((value) => structuredClone(value));
    const nodes = [...holders, ...leaves];
    // A box may hold the root, which is a cycle that its fromData can close.
    for (const n of boxed)
      nodes.push(
        new Boxed(
          [holders[0], ...nodes.slice(holders.length)].at(n % (nodes.length - holders.length + 1)),
        ),
      );
    for (const [index, [from, to]] of edges.entries()) {
      holders[from % holders.length][`edge${index}`] = nodes[to % nodes.length];
    }
    return holders[0];
  });

test('registered classes arrive as instances, in cycles and shared between places', () => {
  const property = fc.property(instanceGraphs, (value) => {
    const reflection = thread.callSync.reflect(value);
    expect(reflection.description).toBe(describeValue(value));
    expect(describeValue(reflection.value)).toBe(describeValue(value));
  });
  fc.assert(property, runs(300));
});

test('so does any list of arguments, whether or not all are numbers and constants', () => {
  const constant = fc.constantFrom(undefined, null, false, true, -0, 2 ** 26, -(2 ** 26) - 1);
  const scalars = fc.array(fc.oneof(constant, fc.integer(), fc.double()), { size: 'medium' });
  const property = fc.property(scalars, fc.array(trees, { maxLength: 1 }), (first, last) => {
    const args = [...first, ...last];
    expect(thread.callSync.describeAll(...args)).toBe(describeValue(structuredClone(args)));
  });
  fc.assert(property, runs(300));
});

test('the description tells apart what an encoding could confuse', () => {
  const shared = {};
  const lookalikes = [
    [0, -0],
    [1, 1n],
    ['\ud800', '\ufffd'],
    [new Array(1), [undefined]],
    [
      [shared, shared],
      [{}, {}],
    ],
    [
      { a: 1, b: 2 },
      { b: 2, a: 1 },
    ],
    [new Uint8Array(2).subarray(1), new Uint8Array(1)],
    [new Uint8Array(1), Buffer.alloc(1)],
    [JSON.parse('{ "__proto__": {} }'), {}],
  ];
  for (const [one, other] of lookalikes) expect(describeValue(one)).not.toBe(describeValue(other));
});
