import assert from 'node:assert';
import { deserialize } from 'node:v8';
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

test('errors inside a value keep their class, their properties and their places', () => {
  const make = () => {
    const shared = { n: 1 };
    const error = Object.assign(new TypeError('inner', { cause: shared }), { code: 'E_INNER' });
    const all = new AggregateError([error], 'outer');
    return {
      shared,
      all,
      map: new Map([[error, new Set([all])]]),
      abort: new DOMException('m', 'AbortError'),
    };
  };
  const { shared, all, map, abort } = throughWire(make());
  const [error] = all.errors;
  expect(all).toBeInstanceOf(AggregateError);
  expect(error).toBeInstanceOf(TypeError);
  expect(error).toMatchObject({
    code: 'E_INNER',
    stack: expect.stringContaining('values.test.js'),
  });
  expect(error.cause).toBe(shared);
  expect(map.get(error).has(all)).toBe(true);
  expect(abort).toBeInstanceOf(DOMException);
  expect(abort.name).toBe('AbortError');
});

test('a reader that knows only v8.serialize still gets such a value', () => {
  const error = Object.assign(new RangeError('outer', { cause: 'why' }), { code: 'E' });
  const [read] = deserialize(encodeValue([error]));
  expect(read).toBeInstanceOf(RangeError);
  expect([read.message, read.cause]).toEqual(['outer', 'why']);
});

test("an error's stack never follows its cause, which Node 24 could not read", () => {
  const error = Object.assign(new Error('', { cause: '<cause>' }), { stack: '<stack>' });
  const payload = encodeValue(error);
  // V8 tags the two with `c` and `s`, and a string with a quote and its length.
  expect(payload.toString('latin1')).not.toContain('<cause>s"\x07<stack>');
  expect(decodeValue(payload)).toMatchObject({ cause: '<cause>', stack: '<stack>' });
});

test('a thrown list may hold itself, or be mostly holes', () => {
  const cyclic = [new Error('member')];
  cyclic.push(cyclic);
  const sparse = Object.assign(new Array(2 ** 32 - 1), { 7: new Error('seventh') });
  const error = restoreThrown(
    throughWire(flattenThrown(Object.assign(new Error(), { cyclic, sparse }))),
  );
  expect(error.cyclic[1][1][0].message).toBe('member');
  expect([error.sparse.length, error.sparse[7].message]).toEqual([2 ** 32 - 1, 'seventh']);
});

test('an error of the wrong shape is refused, whatever length it claims', () => {
  const huge = new Array(2 ** 32 - 1);
  for (const plain of [undefined, { errors: huge }, { errors: [], thrown: { list: huge } }]) {
    expect(() => restoreThrown(plain)).toThrow();
  }
});
