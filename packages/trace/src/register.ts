// `node --import @threadloop/trace/register`: a trace or a watchdog, as the environment asks.
//
// Tracing does not load the runtime, because the first thread to do so becomes `Thread.main`.
import { createRequire } from 'node:module';
import { format, parse } from 'node:path';
import { isMainThread } from 'node:worker_threads';
import { check } from './support/checks.js';
import { warn } from './support/terminal.js';
import { checkMaxEvents, Trace } from './timeline/trace.js';

const { env } = process;

function trace(file: string): void {
  const limit = env.THREADLOOP_TRACE_EVENTS;
  const maxEvents = limit ? Number(limit) : undefined;
  if (maxEvents !== undefined) checkMaxEvents(maxEvents, 'THREADLOOP_TRACE_EVENTS', limit);
  // A child process inherits the flag and the variable, and must not write over its parent's file.
  const { dir, name, ext } = parse(file);
  const isChild = env.THREADLOOP_TRACE_TAKEN === file;
  env.THREADLOOP_TRACE_TAKEN = file;
  const own = isChild ? format({ dir, name: `${name}.${process.pid}`, ext }) : file;
  new Trace({ file: own, maxEvents }, []);
}

function watch(text: string): void {
  const limit = Number(text);
  check(limit > 0, 'THREADLOOP_WATCHDOG', 'a number of milliseconds above 0', text);
  // Not `await import()`, which would keep this file from being required.
  const load = createRequire(import.meta.url);
  const { startWatchdog }: typeof import('./index.js') = load('@threadloop/trace');
  startWatchdog({ calloutLimit: limit, heldLimit: limit });
}

// Most Workers inherit the flag too, but the runtime brings the probes to all of them.
if (isMainThread) {
  if (env.THREADLOOP_TRACE) trace(env.THREADLOOP_TRACE);
  if (env.THREADLOOP_WATCHDOG) watch(env.THREADLOOP_WATCHDOG);
  if (!env.THREADLOOP_TRACE && !env.THREADLOOP_WATCHDOG) {
    warn('nothing is traced. Set THREADLOOP_TRACE to a file, such as out.json or out.html.');
  }
}
