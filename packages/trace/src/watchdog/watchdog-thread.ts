// Runs on a thread of its own, so that it can speak while any other is stuck.
import { type MessagePort, workerData } from 'node:worker_threads';
import { warn } from '../support/terminal.js';
import { type Beat, Patrol } from './patrol.js';
import { describe } from './stall.js';

export interface WatchdogJob extends Beat {
  print: boolean;
  /** Where reports go, if the owner wants them. */
  port: MessagePort | undefined;
}

const ROUNDS_PER_LIMIT = 8;
const SHORTEST_REST_MS = 5;
const LONGEST_REST_MS = 250;

const job: WatchdogJob = workerData.job;
const patrol = new Patrol(job);
const share = Math.min(job.calloutLimit, job.heldLimit) / ROUNDS_PER_LIMIT;
const rest = Math.min(Math.max(share, SHORTEST_REST_MS), LONGEST_REST_MS);

function makeRound(): void {
  const stalls = patrol.makeRound().map(describe);
  // Once the probes have stopped, what they last wrote only looks like a stall.
  if (Atomics.load(job.session.over, 0) !== 0) process.exit();
  for (const stall of stalls) {
    job.port?.postMessage(stall);
    if (job.print) warn(stall.message);
  }
  // A round wakes every thread, and the process can end only while they all rest.
  setTimeout(makeRound, rest);
}

makeRound();
