import { expect, test } from 'vitest';
import { PATIENCE } from '../support/gates.js';
import { outputOf } from '../support/programs.js';
import { scaled } from '../support/scale.js';
import { fixture } from './harness/targets.js';

const MiB = 2 ** 20;
const timeout = scaled(2, 30) * PATIENCE;
const many = { warmUp: scaled(5000, 50_000), count: scaled(20_000, 1_000_000) };

test.for([
  { name: 'threads', warmUp: scaled(3, 60), count: scaled(18, 2000) },
  { name: 'ports', ...many },
  { name: 'timers', ...many },
  { name: 'aborted calls', ...many },
  { name: 'aborted calls for a mode that never runs', ...many },
  { name: 'distinct sent functions', ...many },
])('memory stays flat over $count $name', { timeout }, async ({ name, warmUp, count }) => {
  // V8 caches what it compiles, and ages that cache only in collections that it starts itself.
  const options = { execArgv: ['--expose-gc', '--no-compilation-cache'], timeout };
  const output = await outputOf(fixture('programs/leaks.js'), [name, warmUp, count], options);
  const growth = JSON.parse(output);
  // Rings and hash tables grow by up to about 2 MiB, whatever the count, and then stop.
  expect(growth.retained).toBeLessThan(3 * MiB);
  expect(growth.resident).toBeLessThan(192 * MiB);
  expect(growth.descriptors).toBeLessThanOrEqual(4);
});
