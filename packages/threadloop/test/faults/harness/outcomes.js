import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { ThreadLoopError } from 'threadloop';

/** What a promise rejects with, or a function throws or rejects with. Success fails the test. */
export async function failureOf(attempt) {
  let value;
  try {
    value = await (typeof attempt === 'function' ? attempt() : attempt);
  } catch (error) {
    return error;
  }
  assert.fail(`Expected a failure, and got ${inspect(value)}`);
}

/** Checks for a ThreadLoopError with one of these codes and a message that fits each pattern. */
export function assertCode(error, codes, ...patterns) {
  assert.ok(error instanceof ThreadLoopError, `Expected ${codes}, and got ${inspect(error)}`);
  assert.ok([codes].flat().includes(error.code), `Expected ${codes}, and got ${inspect(error)}`);
  for (const pattern of patterns) assert.match(error.message, pattern);
  return error;
}

export async function failsWith(attempt, codes, ...patterns) {
  return assertCode(await failureOf(attempt), codes, ...patterns);
}

/** Checks that the target is alive and its link sound: the next reply answers the next call. */
export async function assertAnswers(form, target) {
  assert.deepEqual(await form.ask(target, 'echo', [{ still: 'here' }]), { still: 'here' });
}

export const range = (length) => Array.from({ length }, (_, index) => index);
