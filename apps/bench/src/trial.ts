// A contender's process: measures the trial in its argument, and prints the figures as JSON.
import { writeSync } from 'node:fs';
import type { Trial } from './job.js';
import { jobs } from './jobs.js';

const trial: Trial = JSON.parse(process.argv[2]);
const job = jobs.find(({ name }) => name === trial.job);
if (!job) throw new Error(`No job is named ${trial.job}`);
const figures = await job.measure(trial);
// After every other listener, so that a contender which hangs in its own has no result.
process.on('exit', () => writeSync(1, JSON.stringify(figures)));
process.exit();
