// The command line, for any back end.
import { parseArgs } from 'node:util';
import type { Backend, BackendOptions } from './backend.js';
import { listen } from './http.js';
import { parseInteger } from './input.js';
import { log } from './log.js';

const USAGE = `Usage: npm run server -- [options]

  --port N        on 127.0.0.1; 0 picks a free one (default: 3000)
  --db FILE       the SQLite file (default: bank.db)
  --seed N        how many accounts a new file starts with (default: 100000)
  --rate N        requests a second for each client (default: 1000)
  --threads N     how many forecasts run at once (default: one for each core)
  --queue N       how many more may wait (default: 16)
  --allow-crash   let POST /crash kill the database's thread
  --help`;

const FLAGS = {
  port: { type: 'string', default: '3000' },
  db: { type: 'string', default: 'bank.db' },
  seed: { type: 'string', default: '100000' },
  rate: { type: 'string', default: '1000' },
  threads: { type: 'string' },
  queue: { type: 'string', default: '16' },
  'allow-crash': { type: 'boolean' },
  help: { type: 'boolean' },
} as const;

type OpenBackend = (options: BackendOptions) => Promise<Backend>;

/** Serves until SIGTERM or SIGINT. */
export async function runServer(openBackend: OpenBackend): Promise<void> {
  try {
    await serveUntilSignal(openBackend);
  } catch (error) {
    console.error(`server: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}

async function serveUntilSignal(openBackend: OpenBackend): Promise<void> {
  const { values } = parseArgs({ options: FLAGS });
  if (values.help) return console.log(USAGE);
  if (values.db === '') throw new Error('--db must name a file');
  const port = parseInteger('--port', values.port, 0, 65_535);
  const seed = parseInteger('--seed', values.seed, 0, 100_000_000);
  const rate = parseInteger('--rate', values.rate, 1);
  const threads =
    values.threads === undefined ? undefined : parseInteger('--threads', values.threads, 1, 256);
  const queue = parseInteger('--queue', values.queue, 0);
  // The listeners stay, since a terminal's Ctrl-C comes twice: directly, and through npm.
  const signalled = new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));

  const backend = await openBackend({ file: values.db, seed, rate, threads, queue });
  try {
    const server = await listen(
      values['allow-crash'] ? backend : { ...backend, crash: undefined },
      port,
    );
    log('listening', { url: server.url });
    await signalled;
    await server.close();
  } finally {
    await backend.close();
  }
}
