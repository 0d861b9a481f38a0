// A round trip to another process. The server ends when this process does.
import { type ChildProcess, fork } from 'node:child_process';
import { join } from 'node:path';
import type { Measure } from '../job.js';
import { additions, timeAsync, timeSync } from './timing.js';

function startServer(program: string, ...args: string[]): Promise<ChildProcess> {
  const server = fork(new URL(`../programs/${program}.js`, import.meta.url), args);
  return new Promise((resolve, reject) => {
    server.once('message', () => resolve(server));
    server.once('exit', (code) => reject(new Error(`${program} ended with exit code ${code}`)));
  });
}

const throughFork: Measure = async ({ time }) => {
  const server = await startServer('fork-server');
  let answer: (sum: unknown) => void;
  server.on('message', (sum) => answer(sum));
  const add = (a: number, b: number) =>
    new Promise((resolve) => {
      answer = resolve;
      server.send([a, b]);
    });
  return timeAsync(time, additions(add));
};

const throughPort: Measure = async ({ time, scratch }) => {
  process.env.THREADLOOP_PORT_DIR = join(scratch, 'ports');
  const { lookup } = await import('@threadloop/ipc');
  const name = `adder-${process.pid}`;
  await startServer('ipc-server', name);
  const port = lookup(name);
  if (!port) throw new Error(`The port ${name} was published but cannot be found`);
  const add = (a: number, b: number) => port.requestSync({ id: 1, data: [a, b] });
  add(0, 0);
  return timeSync(time, additions(add));
};

/** Up to four threads compile on the same cores, so both sides get longer than in other jobs. */
export const request: Measure = async (trial) => {
  const longer = { ...trial, time: 10 * trial.time };
  const figures = await (trial.contender === 'fork' ? throughFork : throughPort)(longer);
  // This process's CPU time would leave out the server's half.
  return { ...figures, cpu: undefined };
};
