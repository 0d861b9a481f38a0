// Stands in for the `vitest` package on the other platforms. vitest itself needs Vite and its native
// parts, but its runner, `expect` and spies are plain JavaScript, so these are the real ones.

import FakeTimers from '@sinonjs/fake-timers';
import {
  ASYMMETRIC_MATCHERS_OBJECT,
  chai,
  GLOBAL_EXPECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
} from '@vitest/expect';
import { getCurrentTest } from '@vitest/runner';
import { fn, restoreAllMocks, spyOn } from '@vitest/spy';

export * from '@vitest/runner';

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);

export const expect = (value, message) => chai.expect(value, message).withTest(getCurrentTest());
Object.assign(expect, chai.expect, globalThis[ASYMMETRIC_MATCHERS_OBJECT]);
globalThis[GLOBAL_EXPECT] = expect;
setState({ assertionCalls: 0 }, expect);

async function waitFor(check, options = {}) {
  const { timeout = 1000, interval = 10 } =
    typeof options === 'number' ? { timeout: options } : options;
  for (const deadline = performance.now() + timeout; ; ) {
    try {
      return await check();
    } catch (error) {
      if (performance.now() > deadline) throw error;
    }
    await new Promise((resolve) => setTimeout(resolve, interval));
  }
}

function waitUntil(condition, options) {
  return waitFor(
    async () => (await condition()) || chai.assert.fail(`Not so: ${condition}`),
    options,
  );
}

const originalEnv = new Map();

function setEnv(name, value) {
  if (value === undefined) delete process.env[name];
  else process.env[name] = value;
}

function stubEnv(name, value) {
  if (!originalEnv.has(name)) originalEnv.set(name, process.env[name]);
  setEnv(name, value);
}

function unstubAllEnvs() {
  for (const [name, value] of originalEnv) setEnv(name, value);
  originalEnv.clear();
}

let clock;

function useFakeTimers() {
  const toFake = [
    'setTimeout',
    'clearTimeout',
    'setInterval',
    'clearInterval',
    'setImmediate',
    'clearImmediate',
    'Date',
  ];
  clock = FakeTimers.install({ toFake });
}

const useRealTimers = () => clock?.uninstall();

export const vi = {
  useFakeTimers,
  useRealTimers,
  fn,
  spyOn,
  restoreAllMocks,
  waitFor,
  waitUntil,
  stubEnv,
  unstubAllEnvs,
};
