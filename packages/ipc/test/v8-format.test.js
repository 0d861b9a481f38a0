// What Bun uses in place of V8's serializer, checked against the real one.
import assert from 'node:assert';
import { deserialize, serialize } from 'node:v8';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { V8Reader } from '../dist/wire/v8-format/reader.js';
import { V8Writer } from '../dist/wire/v8-format/writer.js';

function write(value) {
  const writer = new V8Writer();
  writer.writeHeader();
  writer.writeValue(value);
  return writer.releaseBuffer();
}

function read(bytes) {
  const reader = new V8Reader(bytes);
  reader.readHeader();
  return reader.readValue();
}

const values = fc.anything({
  maxDepth: 3,
  stringUnit: 'binary',
  withBigInt: true,
  withBoxedValues: true,
  withMap: true,
  withSet: true,
  withSparseArray: true,
  withTypedArray: true,
});

describe.each([
  ['written for V8', (value) => deserialize(write(value))],
  ['read from V8', (value) => read(serialize(value))],
])('a value that is %s', (_, cross) => {
  const keepsExactly = (value) =>
    assert.deepStrictEqual(cross(value), deserialize(serialize(value)));

  test('is what V8 alone would make of it', () => {
    fc.assert(fc.property(values, keepsExactly), { seed: 7, numRuns: 1000 });
  });

  test.each([
    ['the ends of 32 bits', [-0, -(2 ** 31), 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1]],
    ['bigints', [0n, -1n, 2n ** 64n, Object(-(2n ** 64n - 1n))]],
    ['strings', ['', 'é', '\ud800', 'x'.repeat(70_000), 'ł'.repeat(300)]],
    ['dates and patterns', [new Date(-5), /a\/b/dgimsuy, /[a]/v]],
    [
      'bytes',
      [Buffer.from('pooled'), new DataView(new ArrayBuffer(9), 2), Uint8Array.of(7).buffer],
    ],
    ['64-bit arrays', [BigInt64Array.of(-1n), BigUint64Array.of(1n)]],
    ['a __proto__ key', JSON.parse('{"__proto__":{"a":1}}')],
    ['a named property of an array', Object.assign([1], { name: 'x' })],
    ['a huge, sparse array', Object.assign(new Array(2 ** 32 - 1), { 7: 1 })],
  ])('keeps %s', (_title, value) => keepsExactly(value));

  test('keeps a buffer resizable', () => {
    const buffer = cross(new ArrayBuffer(2, { maxByteLength: 300 }));
    expect([buffer.byteLength, buffer.maxByteLength]).toEqual([2, 300]);
  });

  test('keeps what is shared, after objects of every kind', () => {
    const parts = [new Date(), /x/, Object('s'), Buffer.of(1), new ArrayBuffer(1), new Error('e')];
    const value = { parts: [...parts, new Map(), new Set(), [], {}] };
    Object.assign(value, { again: [...value.parts], self: value });
    const copy = cross(value);
    expect(copy.self).toBe(copy);
    for (const [index, part] of copy.parts.entries()) expect(copy.again[index]).toBe(part);
  });

  test("keeps an error's class, message, stack and cause", () => {
    const error = new RangeError('outer', { cause: { why: 1 } });
    const copy = cross(error);
    expect(copy).toBeInstanceOf(RangeError);
    expect([copy.message, copy.stack, copy.cause]).toEqual(['outer', error.stack, { why: 1 }]);
  });
});

test('bytes that are cut short are refused, whatever length they claim', () => {
  const bytes = serialize({ list: [1, 'two', 3n], map: new Map([[new Date(0), Buffer.of(1)]]) });
  for (let length = 0; length < bytes.length; length++) {
    expect(() => read(bytes.subarray(0, length))).toThrow('too few bytes');
  }
  for (const tag of 'A"BZ') {
    const claim = Buffer.from([0xff, 15, tag.charCodeAt(0), 0xff, 0xff, 0xff, 0xff, 0x0f]);
    expect(() => read(claim)).toThrow('too few bytes');
  }
});
