// Runs one trial in a process of its own.
import { type ExecFileException, execFile, spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import type { Figures, Job, Trial } from './job.js';

const PATIENCE_MS = 120_000;
/** Node 24 can deadlock as it exits, after all JavaScript has run. Such a trial is killed. */
const EXIT_PATIENCE_MS = 3000;

/** The cores that this process may run on; none where there is no taskset to pin with. */
function allowedCores(): number[] {
  const { stdout, status } = spawnSync('taskset', ['-cp', String(process.pid)]);
  if (status !== 0) return [];
  const ranges = String(stdout).replace(/.*:/, '').split(',');
  return ranges.flatMap((range) => {
    const [first, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, n) => first + n);
  });
}

const cores = allowedCores();

/** Why this machine cannot run `job`, if it cannot. */
export function obstacle(job: Job): string | undefined {
  if (!job.cores || job.cores <= cores.length) return undefined;
  return cores.length === 0 ? 'needs taskset' : `needs ${job.cores} cores`;
}

function tracerFor(program: string): string {
  return pathToFileURL(createRequire(program).resolve('@threadloop/trace/register')).href;
}

/** `build` is a folder with the benchmark's own compiled modules. */
export async function launch(
  build: string,
  job: Job,
  trial: Trial,
  signal: AbortSignal,
): Promise<Figures> {
  const program = join(build, 'trial.js');
  const isTraced = trial.contender.endsWith('+trace');
  const [command, ...args] = [
    ...(job.cores ? ['taskset', '-c', cores.slice(0, job.cores).join()] : []),
    process.execPath,
    ...(isTraced ? ['--import', tracerFor(program)] : []),
    program,
    JSON.stringify(trial),
  ];
  const trace = isTraced ? join(trial.scratch, 'trace.json') : undefined;
  const env = { ...process.env, THREADLOOP_TRACE: trace };
  const timeout = PATIENCE_MS + 20 * trial.time;
  const running = promisify(execFile)(command, args, { env, signal, timeout });
  const { child } = running;
  child.stdout?.once('data', () => {
    setTimeout(() => child.kill('SIGKILL'), EXIT_PATIENCE_MS).unref();
  });
  try {
    return JSON.parse((await running).stdout);
  } catch (error) {
    const { killed, stdout, stderr, message } = error as ExecFileException;
    if (killed && stdout) return JSON.parse(stdout);
    throw new Error(killed ? `no result after ${timeout / 1000} s` : stderr?.trim() || message);
  }
}
