// Eight threads that call one, each straight to it and one call at a time.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Measure } from '../job.js';
import { workerUrl } from '../peers/client.js';
import { startServer } from '../peers/post-message.js';
import { openLine, portsOf } from '../peers/post-message-rpc.js';
import type { Shift } from '../workers/crowd-member.js';
import { cpuMicros } from './timing.js';

const CALLERS = 8;

/** Works a shift, and returns how many calls it counted. */
type Caller = (shift: Shift) => Promise<number>;

async function threadloopCallers(): Promise<Caller[]> {
  const { spawn } = await import('threadloop');
  const server = spawn(workerUrl('operations'));
  return Array.from({ length: CALLERS }, () => {
    const thread = spawn(workerUrl('crowd-threadloop'));
    return (shift) => thread.call.work(server, shift);
  });
}

function postMessageCallers(): Caller[] {
  const lines = Array.from({ length: CALLERS }, openLine);
  startServer(lines.map(([, server]) => server));
  return lines.map(([line]) => {
    const options = { workerData: line, transferList: portsOf(line) };
    const worker = new Worker(workerUrl('crowd-post-message'), options);
    return async (shift) => {
      worker.postMessage(shift);
      return (await once(worker, 'message'))[0];
    };
  });
}

function crowd(isBlocking: boolean): Measure {
  return async ({ contender, time }) => {
    const callers = contender === 'threadloop' ? await threadloopCallers() : postMessageCallers();
    const work = (shift: Shift) => Promise.all(callers.map((caller) => caller(shift)));
    await work({ isBlocking, countFrom: 0, until: 0 });

    // Nine threads compile on two cores, so their warm-up is longer than one thread's.
    const span = 2 * time;
    const countFrom = performance.now() + 10 * time;
    const [counts, cpuBefore] = await Promise.all([
      work({ isBlocking, countFrom, until: countFrom + span }),
      sleep(countFrom - performance.now()).then(cpuMicros),
    ]);
    const calls = counts.reduce((sum, count) => sum + count);
    return { median: (span * 1000) / calls, cpu: (cpuMicros() - cpuBefore) / calls };
  };
}

export const awaited = crowd(false);
export const blocking = crowd(true);
