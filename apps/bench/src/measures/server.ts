// A server in a process of its own, under load on loopback.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import type { Figures, Trial } from '../job.js';
import { ACCOUNTS, accountOf, pointQueries, slowQueries } from './load.js';

const PROGRAMS: Record<string, string> = {
  threadloop: '@threadloop/server/dist/main.js',
  postMessage: '../programs/server-post-message.js',
  'main-thread': '../programs/server-main-thread.js',
};

/** The load lasts this many times the trial's time. */
const LENGTH = 10;
/** A warm server has first had the same load for this many times as long. */
const WARM_UP = 3;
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
  const program = import.meta.resolve(PROGRAMS[contender]);
  const file = join(scratch, 'bank.db');
  const flags = ['--port=0', `--db=${file}`, `--seed=${ACCOUNTS}`, `--rate=${MOST_REQUESTS}`];
  const server = fork(new URL('../programs/metered.js', import.meta.url), [program, ...flags], {
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const exited = once(server, 'exit');
  // A trial that fails, or is stopped, must not leave it running.
  process.on('exit', () => server.kill('SIGKILL'));
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

  async function cpuMicros(): Promise<number> {
    server.send('cpu');
    return (await once(server, 'message'))[0];
  }
  async function stop(): Promise<void> {
    server.kill();
    await exited;
  }
  for await (const line of createInterface(server.stdout as Readable)) {
    const { event, url } = JSON.parse(line);
    if (event === 'listening') return { origin: url as string, cpuMicros, stop };
  }
  throw new Error(`The server ended with exit code ${(await exited)[0]} before it listened`);
}

export interface Load {
  /** Otherwise it is measured from its very first request. */
  isWarm: boolean;
  /** One more client runs the slow query, and rests for this many ms after each. */
  pause?: number;
}

/** The CPU time is the server's alone, for each point query. */
export async function underLoad(trial: Trial, { isWarm, pause }: Load): Promise<Figures> {
  const time = LENGTH * trial.time;
  if (!isWarm) await warmClientUp(time / 2);
  const { origin, cpuMicros, stop } = await startServer(trial);
  const load = (span: number) =>
    Promise.all([
      pointQueries(origin, span, MOST_REQUESTS),
      pause !== undefined && slowQueries(origin, span, pause),
    ]);
  if (isWarm) await load(WARM_UP * time);
  const before = await cpuMicros();
  const [{ requests, ...figures }] = await load(time);
  const cpu = ((await cpuMicros()) - before) / 1000 / requests;
  await stop();
  return { ...figures, cpu };
}
