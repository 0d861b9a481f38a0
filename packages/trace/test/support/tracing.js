import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { startProgram } from '../../../threadloop/test/support/programs.js';

const REGISTER = new URL('../../dist/register.js', import.meta.url).href;

export const fixture = (name) => new URL(`../fixtures/${name}`, import.meta.url);

/** A path in a folder that lasts as long as the test. */
export function scratchFile(name) {
  const folder = mkdtempSync(join(tmpdir(), 'threadloop-trace-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, name);
}

/** Starts one scene of a fixture under `--import`. */
export function startTraced(program, scene, { name = 'out.json', env } = {}) {
  const file = scratchFile(name);
  const options = { execArgv: ['--import', REGISTER], env: { THREADLOOP_TRACE: file, ...env } };
  return { file, ...startProgram(fixture(program), [scene], options) };
}

export async function runTraced(program, scene, options) {
  const { file, ended } = startTraced(program, scene, options);
  return { file, ...(await ended) };
}

export const readTrace = (file) => viewOf(JSON.parse(readFileSync(file, 'utf8')).traceEvents);

/** Trace events, with each one's thread named. */
export function viewOf(traceEvents) {
  const names = traceEvents.filter(({ name }) => name === 'thread_name');
  const threads = new Map(names.map(({ tid, args }) => [tid, args.name]));
  const events = traceEvents.map((event) => ({ ...event, thread: threads.get(event.tid) }));
  const spans = events.filter(({ ph }) => ph === 'X');
  const all = (name, thread) =>
    spans.filter((span) => span.name === name && (thread === undefined || span.thread === thread));
  return {
    events,
    spans,
    threads: [...threads.values()],
    all,
    first: (...args) => all(...args)[0],
  };
}
