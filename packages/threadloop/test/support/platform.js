import { existsSync } from 'node:fs';

/** Under wine the folder can be there, but lists none of the program's threads. */
export const hasProc = process.platform === 'linux' && existsSync('/proc/thread-self');

export const engine = ['bun', 'deno'].find((name) => name in process.versions) ?? 'node';

/** What a shell must put between the runtime and a program. */
export const runFlags = engine === 'deno' ? 'run -A' : '';
