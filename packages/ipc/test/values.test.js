import assert from 'node:assert';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flattenThrown, restoreThrown } from '../dist/wire/errors.js';
import { decodeValue, encodeValue } from '../dist/wire/values.js';

const throughWire = (value) => decodeValue(encodeValue(value));
const keepsExactly = (value) => assert.deepStrictEqual(throughWire(value), structuredClone(value));

test('any value arrives as its structured clone, whichever encoding it gets', () => {
  const values = fc.anything({
    maxDepth: 1,
    stringUnit: 'binary',
    withBigInt: true,
    withBoxedValues: true,
    withMap: true,
    withSparseArray: true,
    withTypedArray: true,
  });
  fc.assert(fc.property(values, keepsExactly), { seed: 7, numRuns: 1000 });
});

test.each([
  ['negative zero', [-0]],
  ['a lone surrogate', { '\ud800': '\udc00' }],
  ['a byte order mark', '\ufeffx'],
  ['an undefined property', { a: undefined }],
  ['a __proto__ key', JSON.parse('{"__proto__":1}')],
  ['a named property of an array', Object.assign([1], { name: 'x' })],
  ['a hole beside a named property', Object.assign(new Array(1), { name: 'x' })],
])('%s survives', (_title, value) => keepsExactly(value));

test('an AggregateError keeps its members and their properties', () => {
  const member = Object.assign(new TypeError('inner'), { code: 'E_INNER' });
  const error = restoreThrown(throughWire(flattenThrown(new AggregateError([member, 1], 'outer'))));
  expect(error).toBeInstanceOf(AggregateError);
  expect(error.errors[0]).toBeInstanceOf(TypeError);
  expect(error.errors).toMatchObject([{ message: 'inner', code: 'E_INNER' }, 1]);
});

test('an error of the wrong shape is refused, whatever length it claims', () => {
  const huge = new Array(2 ** 32 - 1);
  for (const plain of [undefined, { errors: huge }, { errors: [], thrown: { list: huge } }]) {
    expect(() => restoreThrown(plain)).toThrow();
  }
});
