import { expect, test } from 'vitest';
import { outputOf } from '../support/programs.js';
import { scaled } from '../support/scale.js';
import { fixture } from './harness.js';

const COUNT = scaled(10_000, 1_000_000);
const TIMEOUT = scaled(55_000, 1_800_000);
/** The table of recent handles is swept in batches, so the heap swings by about this much. */
const SWING = 1_500_000;

const cases = ['streams', 'handles', 'callSignals', 'abortedSignals'].flatMap((thing) => [
  [thing, 'serving', 'awaiting'],
  [thing, 'blocking', 'blocking'],
]);
// A signal that never aborts is let go once its sender has collected it, which takes an event loop.
cases.push(['sentSignals', 'serving', 'awaiting'], ['sentSignals', 'blocking', 'awaiting']);

test.each(cases)(
  'many %s leave memory flat on a %s callee and its %s caller',
  async (...args) => {
    const options = { execArgv: ['--expose-gc'], timeout: TIMEOUT };
    const growth = JSON.parse(await outputOf(fixture('memory.js'), [...args, COUNT], options));
    expect(Math.max(growth.caller, growth.callee)).toBeLessThan(SWING);
  },
  TIMEOUT,
);
