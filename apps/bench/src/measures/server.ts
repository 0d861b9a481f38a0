// A server in a process of its own, under load on loopback from its very first request.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { Figures, Trial } from '../job.js';
import { ACCOUNTS, accountOf, pointQueries, slowQueries } from './load.js';

const PROGRAMS: Record<string, string> = {
  threadloop: '@threadloop/server/dist/main.js',
  postMessage: '../programs/server-post-message.js',
  'main-thread': '../programs/server-main-thread.js',
};

/** The load lasts this many times the trial's time. */
const LENGTH = 10;
const MOST_REQUESTS = 100_000;
const CLIENT_WARM_UP_REQUESTS = 5000;

/** Against a stand-in, so that a slow start in the figures is the server's and not the client's. */
async function warmClientUp(time: number): Promise<void> {
  const standIn = createServer(({ url }, response) => {
    response.end(JSON.stringify(accountOf(Number(url?.split('/').pop()))));
  });
  await once(standIn.listen(0, '127.0.0.1'), 'listening');
  const { port } = standIn.address() as AddressInfo;
  await pointQueries(`http://127.0.0.1:${port}`, time, CLIENT_WARM_UP_REQUESTS);
  standIn.close();
}

/** The limiter counts every request, but its rate refuses none. */
async function startServer({ contender, scratch }: Trial) {
  const program = fileURLToPath(import.meta.resolve(PROGRAMS[contender]));
  const file = join(scratch, 'bank.db');
  const flags = ['--port=0', `--db=${file}`, `--seed=${ACCOUNTS}`, `--rate=${MOST_REQUESTS}`];
  const server = spawn(process.execPath, [program, ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  // A trial that fails, or is stopped, must not leave it running.
  process.on('exit', () => server.kill('SIGKILL'));
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

  async function stop(): Promise<void> {
    server.kill();
    await exited;
  }
  for await (const line of createInterface(server.stdout)) {
    const { event, url } = JSON.parse(line);
    if (event === 'listening') return { origin: url as string, stop };
  }
  throw new Error(`The server ended with exit code ${(await exited)[0]} before it listened`);
}

/** With a `pause`, one more client runs the slow query, and rests for that many ms after each. */
export async function underLoad(trial: Trial, pause?: number): Promise<Figures> {
  const time = LENGTH * trial.time;
  await warmClientUp(time / 2);
  const { origin, stop } = await startServer(trial);
  const [figures] = await Promise.all([
    pointQueries(origin, time, MOST_REQUESTS),
    pause !== undefined && slowQueries(origin, time, pause),
  ]);
  await stop();
  return figures;
}
