import { existsSync } from 'node:fs';

/** Under wine the folder can be there, but lists none of the program's threads. */
export const hasProc = process.platform === 'linux' && existsSync('/proc/thread-self');

export const engine = ['bun', 'deno'].find((name) => name in process.versions) ?? 'node';

/** What a shell must put between the runtime and a program. */
export const runFlags = engine === 'deno' ? 'run -A' : '';

const LATE_STOP = /^threadloop: .* has been terminated, but this platform cannot interrupt .*\n/m;

/**
 * For a program that terminates a busy thread. On Deno it gets a warning if it then lasts for another
 * second, and whether it does depends on the machine's load.
 */
export const withoutLateStop = (result) =>
  engine === 'deno' ? { ...result, stderr: result.stderr.replace(LATE_STOP, '') } : result;
