// Values that structuredClone accepts, weighted towards the edges of an encoding.
import fc from 'fast-check';

const nearPowersOfTwo = fc
  .tuple(fc.integer({ min: 0, max: 54 }), fc.integer({ min: -1, max: 1 }), fc.constantFrom(1, -1))
  .map(([power, offset, sign]) => sign * (2 ** power + offset));

const numbers = fc.oneof(
  fc.integer(),
  fc.double(),
  nearPowersOfTwo,
  fc.constantFrom(-0, Number.NaN),
);

const bigints = fc.oneof(
  fc.bigInt(),
  nearPowersOfTwo.map((n) => BigInt(n) << 10n),
);

const codeUnits = (min, max) => fc.integer({ min, max }).map((unit) => String.fromCharCode(unit));

const shortStrings = fc.oneof(
  fc.string(),
  fc.string({ unit: 'binary' }),
  fc.string({ unit: codeUnits(0, 0xff) }),
  fc.string({
    unit: fc.oneof(codeUnits(0xd800, 0xdfff), fc.constantFrom('a', '\ufeff', '\ufffd')),
  }),
);

/** A long plain start, so that an odd character comes after an encoder has chosen its way. */
const longStrings = fc
  .tuple(fc.constantFrom(15, 31, 63, 127, 255, 1023, 20_000), shortStrings)
  .map(([length, end]) => 'x'.repeat(length) + end);

const strings = fc.oneof(
  { arbitrary: shortStrings, weight: 4 },
  { arbitrary: longStrings, weight: 1 },
);

const keys = fc.oneof(
  fc.constantFrom('a', 'b', 'c', '', '0', '7', '-1', '4294967295'),
  fc.constantFrom('__proto__', 'constructor', 'toString', 'length'),
  strings,
);

const viewClasses = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
  DataView,
];

/** A buffer and views of it, at any offset. */
const memory = fc
  .tuple(
    fc.uint8Array({ minLength: 32, maxLength: 32 }),
    fc.array(fc.tuple(fc.constantFrom(...viewClasses), fc.nat(2), fc.nat(2)), { maxLength: 3 }),
  )
  .map(([{ buffer }, views]) => [
    ...views.map(([View, words, length]) => new View(buffer, 8 * words, length)),
    buffer,
  ]);

const errors = fc
  .tuple(fc.constantFrom(Error, TypeError, RangeError, SyntaxError, URIError), shortStrings)
  .map(([ErrorClass, message]) => new ErrorClass(message));

const leaves = fc.oneof(
  fc.constantFrom(undefined, null, true, false),
  numbers,
  bigints,
  strings,
  fc.date({ noInvalidDate: true }),
  fc.oneof(numbers, bigints, shortStrings, fc.boolean()).map(Object),
  fc.subarray([...'dgimsuy']).map((flags) => new RegExp('a(?<b>.)\\/', flags.join(''))),
  fc.uint8Array(),
  memory,
  memory.map(([first]) => first),
  errors,
);

/** Defines, where assigning would let a `__proto__` key set the prototype. */
function withProperties(object, entries) {
  for (const [key, value] of entries) {
    if (key === 'length' && Array.isArray(object)) continue;
    const descriptor = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(object, key, descriptor);
  }
  return object;
}

class Instance {}

const { tree } = fc.letrec((tie) => {
  const few = (arbitrary) => fc.array(arbitrary, { maxLength: 4 });
  const entries = few(fc.tuple(keys, tie('tree')));
  const filled = (make) => entries.map((properties) => withProperties(make(), properties));
  return {
    tree: fc.oneof(
      { maxDepth: 4, depthSize: 'medium' },
      leaves,
      few(tie('tree')),
      fc.sparseArray(tie('tree'), { maxLength: 40, maxNumElements: 4 }),
      filled(() => ({})),
      fc.oneof(
        filled(() => Object.create(null)),
        filled(() => new Instance()),
        filled(() => [1, 2]),
      ),
      few(fc.tuple(tie('tree'), tie('tree'))).map((pairs) => new Map(pairs)),
      few(tie('tree')).map((members) => new Set(members)),
      fc.array(fc.record({ id: numbers, name: strings }, { requiredKeys: ['id'] })),
    ),
  };
});

export const trees = tree;

/** Containers that hold one another and some trees, so that they have cycles and shared parts. */
export const graphs = fc
  .tuple(
    fc.array(fc.constantFrom(Object, Array, Map, Set), { minLength: 1, maxLength: 5 }),
    fc.array(tree, { maxLength: 4 }),
    fc.array(fc.tuple(fc.nat(20), fc.nat(20)), { minLength: 3, maxLength: 20 }),
  )
  .map(([classes, values, edges]) => {
    const containers = classes.map((Container) => new Container());
    const nodes = [...containers, ...values];
    for (const [index, [from, to]] of edges.entries()) {
      const [container, node] = [containers[from % containers.length], nodes[to % nodes.length]];
      if (container instanceof Map) container.set(node, container);
      else if (container instanceof Set) container.add(node);
      else if (Array.isArray(container)) container.push(node);
      else container[`edge${index}`] = node;
    }
    return nodes;
  });
