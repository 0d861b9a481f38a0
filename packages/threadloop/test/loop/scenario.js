import { expect, test } from 'vitest';
import { resultOfWorker } from './worker-result.js';

const stage = new URL('./fixtures/stage.js', import.meta.url);

/**
 * Makes a test of `body` for each driver. It runs on a new thread, so it may use only its argument,
 * the kit of fixtures/stage.js. `expected` is all that it should log.
 */
export function scenario(name, body, expected, drivers = ['run', 'runAsync']) {
  for (const driver of drivers) {
    test.concurrent(`${name} (${driver})`, async () => {
      expect(await resultOfWorker(stage, { driver, source: String(body) })).toEqual(expected);
    });
  }
}

/** For what needs Node's event loop. */
export const asyncScenario = (name, body, expected) => scenario(name, body, expected, ['runAsync']);

/** For what does not depend on the driver, or needs a blocked thread. */
export const blockingScenario = (name, body, expected) => scenario(name, body, expected, ['run']);
