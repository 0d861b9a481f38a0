// A contender's process: measures the trial in its argument, and prints the figures as JSON.
import { writeSync } from 'node:fs';
import type { Trial } from './job.js';
import { jobs } from './jobs.js';

const trial: Trial = JSON.parse(process.argv[2]);
const job = jobs.find(({ name }) => name === trial.job);
if (!job) throw new Error(`No job is named ${trial.job}`);
writeSync(1, JSON.stringify(await job.measure(trial)));
process.exit();
