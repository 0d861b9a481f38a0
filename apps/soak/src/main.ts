import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';
import { hasPassed, report } from './report.js';
import { type Settings, soak } from './soak.js';

const USAGE = `Usage: npm run soak -- [--seconds N] [--seed S]

Eight threads call one another at random while threads are closed, killed and spawned. They also
read streams, use remote handles, and call a group whose threads are killed, closed and reloaded,
and at times cannot load. Main gives a pool tasks that are aborted, time out, hang or crash, while
its threads are recycled and reloaded.

Exits with 1 if a call or an item never comes, comes twice, is damaged or is out of order, if a
failure has no cause, if a producer or a handle is not cleaned up, if a closing thread loses a line
that it was writing, if the pool's figures do not add up, or if memory grows.

  --seconds N  how long to run (default: 30)
  --seed S     a whole number below 2^31 that fixes the random choices (default: a random one)`;

function readSettings(): Settings | undefined {
  const { values } = parseArgs({
    options: {
      seconds: { type: 'string', default: '30' },
      seed: { type: 'string', default: String(randomInt(2 ** 31)) },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return undefined;
  const [seconds, seed] = [Number(values.seconds), Number(values.seed)];
  if (!(Number.isFinite(seconds) && seconds > 0)) {
    throw new RangeError(
      `--seconds must be a number above 0, not ${JSON.stringify(values.seconds)}`,
    );
  }
  if (!/^\d+$/.test(values.seed) || seed >= 2 ** 31) {
    throw new RangeError(
      `--seed must be a whole number below 2^31, not ${JSON.stringify(values.seed)}`,
    );
  }
  return { seconds, seed };
}

let settings: Settings | undefined;
try {
  settings = readSettings();
} catch (error) {
  console.error(`${(error as Error).message}\n\n${USAGE}`);
  process.exit(2);
}

if (settings) {
  console.log(`Soaking for ${settings.seconds} s with seed ${settings.seed}`);
  const result = await soak(settings);
  // After a fault, threads are still at work or stuck.
  process.stdout.write(`${report(result)}\n`, () => process.exit(hasPassed(result) ? 0 : 1));
} else {
  console.log(USAGE);
}
