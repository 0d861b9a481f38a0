// The rows Values and Not cloneable.
import assert from 'node:assert/strict';
import {
  withCallingGetter,
  withThrowingGetter,
  withUncloneable,
} from './fixtures/selectors/values.js';
import { thisTarget } from './fixtures/selectors.js';
import { fromEveryCaller, fromEveryThread } from './harness/callers.js';
import { oneWayForms } from './harness/forms.js';
import { assertAnswers, assertCode, failsWith, failureOf } from './harness/outcomes.js';
import { sharedTarget } from './harness/targets.js';

const echoed = async (form, value) => form.ask(await sharedTarget(), 'echo', [value]);

class Point {
  x = 1;
  get y() {
    return 2;
  }
}

const samples = {
  numbers: [-0, 0, Number.NaN, -Infinity, 2 ** 31, -(2 ** 31) - 1, 2 ** 53, 5e-324, 0.1],
  bigints: [0n, -1n, 2n ** 63n, -(2n ** 63n) - 1n, 7n ** 300n],
  strings: ['', '\0', 'é', '\ud800', 'a\udc00b', '\ufeffmark', '😀', `${'x'.repeat(5000)}\ud83d`],
  blanks: [undefined, null, { present: undefined }, [undefined]],
  'sparse arrays': [
    new Array(3),
    Object.assign([], { 1: 'a', 5: undefined }),
    Object.assign([1, 2], { label: 'extra' }),
    Object.assign(new Array(2), { 0: 'as many keys as elements', label: 'extra' }),
  ],
  collections: [new Map([[{ key: 1 }, new Set([-0, Number.NaN, 'a'])]]), new Map(), new Set()],
  leaves: [new Date(1e12), /a.b/giu, Object(-0), Object('text'), Object(1n), Object(false)],
  views: [new Float64Array([-0, Number.NaN]), new BigInt64Array([-1n]), new Uint8Array(0)],
  objects: [new Point(), Object.create(null), { [Symbol('skipped')]: 1, 2: 'b', 1: 'a' }],
};

fromEveryCaller('values arrive as structuredClone gives them', async (form) => {
  for (const values of Object.values(samples)) {
    for (const value of [...values, values]) {
      assert.deepEqual(await echoed(form, value), structuredClone(value));
    }
  }
  // By its entries, since Bun's deepEqual visits every index.
  const far = await echoed(form, Object.assign([], { 4000000000: 'far' }));
  assert.deepEqual([far.length, Object.entries(far)], [4000000001, [['4000000000', 'far']]]);
  assert.ok(Number.isNaN((await echoed(form, new Date(Number.NaN))).getTime()));
});

fromEveryCaller('cycles, and objects that appear twice, keep their identity', async (form) => {
  const twice = [{}, [], new Map(), new Date(0), /x/, new Uint8Array(2), new Error('twice')];
  const value = { first: twice, second: [...twice], map: new Map() };
  value.self = value;
  value.map.set(value, value.map);
  const copy = await echoed(form, value);
  assert.equal(copy.self, copy);
  assert.equal(copy.map.get(copy), copy.map);
  for (const index of twice.keys()) assert.equal(copy.first[index], copy.second[index]);
});

fromEveryCaller('a __proto__ key stays a key', async (form) => {
  const copy = await echoed(form, JSON.parse('{ "__proto__": { "admin": true }, "a": 1 }'));
  assert.equal(Object.getPrototypeOf(copy), Object.prototype);
  assert.deepEqual(Object.entries(copy), [
    ['__proto__', { admin: true }],
    ['a', 1],
  ]);
});

fromEveryCaller('a getter is read once', async (form) => {
  let reads = 0;
  const value = {
    get counted() {
      return ++reads;
    },
    outgrowsAnyBuffer: 'x'.repeat(2 ** 21),
    leaf: /needs structured clone/,
  };
  assert.equal((await echoed(form, value)).counted, 1);
  assert.equal(reads, 1);
});

fromEveryCaller('a getter that throws fails the call with its own error', async (form) => {
  const target = await sharedTarget();
  for (const request of [['record', [withThrowingGetter()]], ['withThrowingGetter']]) {
    const error = await failureOf(form.ask(target, ...request));
    assert.ok(error instanceof RangeError, error);
    assert.equal(error.message, 'from the getter');
    await assertAnswers(form, target);
  }
  assert.deepEqual(await form.ask(target, 'takeRecord'), []);
});

const fetchedByGetter = { before: 'first', fetched: { from: ['the', 'getter'] }, after: 'last' };

fromEveryCaller('a getter in an argument may call the same thread', async (form) => {
  const { thread } = await sharedTarget();
  assert.deepEqual(await echoed(form, withCallingGetter(thread)), fetchedByGetter);
});

fromEveryCaller('a getter in a result may make a call', async (form) => {
  const { thread } = form.blocks ? await sharedTarget('third') : thisTarget();
  const result = await form.ask(await sharedTarget(), 'withCallingGetter', [thread]);
  assert.deepEqual(result, fetchedByGetter);
});

const pathToIt = /jobs\W+1\W+onDone/;

fromEveryCaller('what cannot be cloned is named by its path', async (form) => {
  const target = await sharedTarget();
  for (const kind of ['function', 'symbol', 'WeakMap', 'Promise']) {
    const argument = withUncloneable(kind);
    await failsWith(form.ask(target, 'record', [argument]), 'ERR_NOT_CLONEABLE', pathToIt);
    await failsWith(form.ask(target, 'withUncloneable', [kind]), 'ERR_NOT_CLONEABLE', pathToIt);
    const inCollections = new Map([['key', new Set([argument])]]);
    await failsWith(form.ask(target, 'record', [inCollections]), 'ERR_NOT_CLONEABLE', pathToIt);
  }
  assert.deepEqual(await form.ask(target, 'takeRecord'), []);
});

for (const [name, send] of Object.entries(oneWayForms)) {
  fromEveryThread(`a failed ${name} throws, and its neighbours arrive`, async () => {
    const target = await sharedTarget();
    send(target, 'record', ['before']);
    assert.throws(
      () => send(target, 'record', [withUncloneable('function')]),
      (error) => Boolean(assertCode(error, 'ERR_NOT_CLONEABLE', pathToIt)),
    );
    assert.throws(() => send(target, 'record', [withThrowingGetter()]), /from the getter/);
    send(target, 'record', ['after']);
    await target.thread.drained();
    assert.deepEqual(await target.thread.call.takeRecord(), ['before', 'after']);
  });
}
