// Runs the program in its first argument, and answers each message with the CPU time used so far.
import { cpuMicros } from '../measures/timing.js';

process.on('message', () => process.send?.(cpuMicros()));
process.channel?.unref();
const [program] = process.argv.splice(2, 1);
await import(program);
