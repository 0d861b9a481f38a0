// A getter may change what is being sent. What arrives is then what a structured clone would hold.
import { performOnThread } from 'threadloop';
import { expect, test } from 'vitest';
import { start } from './harness.js';

const echo = (...args) => performOnThread(start(), (...got) => got, { args, timeout: 30_000 });

const VALUES = {
  'empties an array that came before it': () => ({
    items: [1, 2, 3],
    get count() {
      return this.items.splice(0).length;
    },
  }),
  'hides the property after it': () => ({
    get a() {
      Object.defineProperty(this, 'b', { enumerable: false });
      return 'A';
    },
    b: 'B',
    c: 'C',
  }),
  'deletes itself': () => ({
    get a() {
      delete this.a;
      return 'A';
    },
    b: 'B',
  }),
};

test.for(Object.keys(VALUES))('a getter that %s', async (name) => {
  expect(await echo(VALUES[name](), 'next')).toEqual([structuredClone(VALUES[name]()), 'next']);
});

test('a getter that adds to the arguments', async () => {
  const args = [
    {
      get a() {
        return args.push('late');
      },
    },
  ];
  const options = { args, timeout: 30_000 };
  expect(await performOnThread(start(), (...got) => got, options)).toEqual([{ a: 2 }]);
});

test('an array that has no methods', async () => {
  expect(await echo(Object.setPrototypeOf([1, undefined], null))).toEqual([[1, undefined]]);
});
