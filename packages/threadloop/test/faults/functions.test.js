// The rows Captured names and Selector names.
import assert from 'node:assert/strict';
import { spawn, ThreadLoopError } from 'threadloop';
import { fromEveryCaller, fromEveryThread } from './harness/callers.js';
import { bySelector, withOptions } from './harness/forms.js';
import { assertAnswers, failsWith, failureOf } from './harness/outcomes.js';
import { fixture, sharedTarget } from './harness/targets.js';

const plain = { thread: undefined };

/** A thread whose selectors are its module's exports. */
function plainTarget() {
  plain.thread ??= spawn(fixture('start-up/plain.js'));
  return plain;
}

const withSentFunctions = (name, body) => fromEveryCaller(name, body, bySelector, withOptions);

withSentFunctions('an outer variable is named, with the advice to use args', async (form) => {
  // Bun would write a constant into the functions.
  const taxRate = Number('0.2');
  const users = [
    (price) => price * taxRate,
    async (price) => (await price) * taxRate,
    (price) => [price].map((each) => each * taxRate),
  ];
  for (const user of users) {
    const call = form.ask(plainTarget(), user, [10]);
    await failsWith(call, 'ERR_CAPTURED_VARIABLE', /taxRate/, /args/);
  }
  await assertAnswers(form, plainTarget());
});

withSentFunctions("a ReferenceError of a function's own making stays one", async (form) => {
  const error = await failureOf(
    form.ask(plainTarget(), () => {
      throw new ReferenceError('no such row');
    }),
  );
  assert.ok(error instanceof ReferenceError && !(error instanceof ThreadLoopError));
  assert.equal(error.message, 'no such row');
});

class Doubler {
  double(n) {
    return 2 * n;
  }
  static async doubleLater(n) {
    return 2 * (await n);
  }
}

const doublers = {
  arrow: (n) => 2 * n,
  asyncArrow: async (n) => 2 * (await n),
  method(n) {
    return 2 * n;
  },
  async asyncMethod(n) {
    return 2 * n;
  },
  'quoted name'(n) {
    return 2 * n;
  },
  async(n) {
    return 2 * n;
  },
  recursive: function twice(n) {
    return n === 0 ? 0 : 2 + twice(n - 1);
  },
  classMethod: Doubler.prototype.double,
  staticMethod: Doubler.doubleLater,
  withGlobals: (n) => Buffer.alloc(Math.abs(2 * n)).length,
  withImport: async (n) => Number((await import('node:util')).format('%d', 2 * n)),
  mentionsNativeCode: (n) => ('{ [native code] }'.length > 0 ? 2 * n : 0),
};

withSentFunctions('methods and arrows work, the first time and again', async (form) => {
  for (const [name, double] of Object.entries(doublers)) {
    for (const n of [21, 4]) assert.equal(await form.ask(plainTarget(), double, [n]), 2 * n, name);
  }
});

withSentFunctions('bound and native functions cannot be sent', async (form) => {
  for (const fn of [doublers.arrow.bind(null), Math.max]) {
    await failsWith(form.ask(plainTarget(), fn, [1]), 'ERR_NOT_CLONEABLE');
  }
  await assertAnswers(form, plainTarget());
});

withSentFunctions('a function whose first send failed can be sent again', async (form) => {
  const target = await sharedTarget();
  const identity = new Function('value', `return value; // ${form.name}`);
  await failsWith(form.ask(target, identity, [Symbol()]), 'ERR_NOT_CLONEABLE');
  await failureOf(form.ask(target, identity, [1], { modes: ['never'], timeout: 1 }));
  assert.equal(await form.ask(target, identity, [2]), 2);
});

const inherited = ['constructor', 'toString', '__proto__', 'hasOwnProperty', 'valueOf'];

fromEveryCaller(
  'an unknown selector is named, with a list of the real ones',
  async (form) => {
    for (const target of [plainTarget(), await sharedTarget()]) {
      for (const name of ['ehco', 'notAFunction', ...inherited]) {
        await failsWith(form.ask(target, name), 'ERR_UNKNOWN_SELECTOR', new RegExp(name), /echo/);
      }
      await assertAnswers(form, target);
    }
    const { message } = await failureOf(form.ask(plainTarget(), 'ehco'));
    assert.match(message, /sayHello/);
    assert.doesNotMatch(message, /notAFunction/);
  },
  bySelector,
);

fromEveryThread('call, callSync and post are not thenables', async () => {
  const { thread } = plainTarget();
  for (const proxy of [thread.call, thread.callSync, thread.post]) {
    assert.equal(proxy.then, undefined);
    assert.ok((await proxy) === proxy);
  }
});
