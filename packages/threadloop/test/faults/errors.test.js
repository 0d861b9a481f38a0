import assert from 'node:assert/strict';
import { KnownError } from './fixtures/selectors/errors.js';
import { fromEveryCaller } from './harness/callers.js';
import { assertAnswers, failsWith, failureOf } from './harness/outcomes.js';
import { sharedTarget } from './harness/targets.js';

const thrownBy = async (form, selector, ...args) =>
  failureOf(form.ask(await sharedTarget(), selector, args));

function assertQuotaError(error) {
  assert.ok(error instanceof Error);
  assert.equal(error.name, 'QuotaError');
  assert.equal(error.message, 'over quota');
  assert.equal(error.code, 'E_QUOTA');
  assert.deepEqual(error.usage, { bytes: 12n, files: ['a', 'b'] });
  assert.ok(!('retry' in error), 'a function-valued property is dropped');
  assert.ok(error.cause instanceof TypeError);
  assert.equal(error.cause.message, 'disk is full');
  assert.equal(error.cause.code, 'E_DISK');
  assert.equal(error.cause.cause, 28);
  assert.match(error.cause.stack, /exceedQuota/);
}

fromEveryCaller('a subclass keeps its name, message, properties and cause', async (form) => {
  assertQuotaError(await thrownBy(form, 'exceedQuota'));
  assertQuotaError(await thrownBy(form, 'exceedQuotaLater'));
});

fromEveryCaller("the thrower's stack comes first, and then the caller's", async (form) => {
  const target = await sharedTarget();
  async function placeOrder(selector) {
    await form.start(target, selector);
  }
  for (const selector of ['exceedQuota', 'exceedQuotaLater']) {
    const { stack } = await failureOf(placeOrder(selector));
    assert.match(stack, /over quota.*exceedQuota.*placeOrder/s);
  }
});

fromEveryCaller('an error is whole after crossing as an argument and back', async (form) => {
  const error = await thrownBy(form, 'exceedQuota');
  assertQuotaError(await thrownBy(form, 'throwValue', error));
  const [returned] = await form.ask(await sharedTarget(), 'echo', [[error]]);
  assertQuotaError(returned);
  assert.equal(returned.stack, error.stack);
});

fromEveryCaller('an AggregateError keeps its errors', async (form) => {
  const error = await thrownBy(form, 'throwOdd', 'aggregate');
  assert.ok(error instanceof AggregateError);
  assert.equal(error.message, 'all');
  const [first, ...rest] = error.errors;
  assert.ok(first instanceof TypeError);
  assert.deepEqual([first.message, first.code, rest], ['first', 'E_1', ['second']]);
});

fromEveryCaller('a thrown value that is no error arrives as it is', async (form) => {
  for (const value of ['a string', '', undefined, null, 0, false, { message: 'plain' }]) {
    assert.deepEqual(await thrownBy(form, 'throwValue', value), value);
    assert.deepEqual(await thrownBy(form, 'rejectWith', value), value);
  }
});

fromEveryCaller('a property that cannot cross is dropped, not the error', async (form) => {
  const error = await thrownBy(form, 'throwOdd', 'awkward');
  assert.equal(error.message, 'awkward');
  assert.equal(error.kept, 1);
  const lost = [error.cause, error.symbol, error.getter, error.deep?.socket?.cache];
  assert.deepEqual(lost, [undefined, undefined, undefined, undefined]);
});

fromEveryCaller('a thrown function still fails the call', async (form) => {
  const target = await sharedTarget();
  await failsWith(form.ask(target, 'throwOdd', ['function']), 'ERR_NOT_CLONEABLE');
  await assertAnswers(form, target);
});

fromEveryCaller('a registered class arrives as itself, also as a cause', async (form) => {
  const error = await thrownBy(form, 'throwOdd', 'known');
  assert.ok(error instanceof KnownError);
  assert.ok(error.cause instanceof KnownError);
  assert.deepEqual([error.message, error.cause.message], ['registered', 'inner']);
});

fromEveryCaller("Node's errors, frozen ones and circular ones cross", async (form) => {
  const system = await thrownBy(form, 'readMissingFile');
  assert.deepEqual([system.code, system.syscall], ['ENOENT', 'open']);
  assert.match(system.path, /missing\.txt$/);
  const dom = await thrownBy(form, 'throwOdd', 'domException');
  assert.deepEqual([dom.name, dom.message], ['AbortError', 'gave up']);
  const frozen = await thrownBy(form, 'throwOdd', 'frozen');
  assert.deepEqual([frozen.message, frozen.code], ['frozen', 'E_ICE']);
  const circular = await thrownBy(form, 'throwOdd', 'ownCause');
  assert.equal(circular.cause, circular);
});
