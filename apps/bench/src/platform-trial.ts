// One contender's process on Bun or Deno: measures one kind of call, and prints the median in µs.
import { writeSync } from 'node:fs';
import type { Trial } from './job.js';
import { awaited, blocking, inFlight } from './measures/calls.js';

const [measure, contender] = process.argv.slice(2) as ['awaited', string];
const { median } = await { awaited, blocking, inFlight }[measure]({
  contender,
  time: 200,
} as Trial);
writeSync(1, String(median));
process.exit();
