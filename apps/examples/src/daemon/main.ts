// A key-value daemon behind a published port, and its command-line client. Without arguments it
// plays a short session with both.
import { fileURLToPath } from 'node:url';
import { ask } from './client.js';
import { serve } from './daemon.js';
import { demo } from './demo.js';
import type { Command } from './protocol.js';

const usage = 'Usage: npm run example -- daemon [serve | set KEY VALUE | get KEY | list | stop]';
const argumentCounts = new Map(Object.entries({ serve: 0, set: 2, get: 1, list: 0, stop: 0 }));
const [command, ...args] = process.argv.slice(2);

try {
  if (command === undefined) await demo(fileURLToPath(import.meta.url));
  else if (argumentCounts.get(command) !== args.length) throw new Error(usage);
  else if (command === 'serve') serve();
  else ask(command as Command, args);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
