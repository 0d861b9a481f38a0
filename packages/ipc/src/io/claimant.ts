// Whether the thread that made a socket is still there. macOS and the BSDs refuse a connection when
// a living owner's listen queue is full, exactly as when nobody listens, so the socket cannot say.

import { execFile } from 'node:child_process';
import { statSync } from 'node:fs';
import { promisify } from 'node:util';
import { Thread } from 'threadloop';

/** `ps` gives a process's age in whole seconds. */
const AGE_SLACK = 2000;
const PS_TIMEOUT = 1000;

/** Ends the file names of this thread's sockets. */
export const OWN_SUFFIX = `.${process.pid}.${Thread.current.id}`;

/** For a socket that has refused a connection. When in doubt, its claimant counts as alive. */
export async function isClaimantAlive(socketPath: string): Promise<boolean> {
  const [pid, threadId] = /\.(\d+)\.(\d+)$/.exec(socketPath)?.slice(1).map(Number) ?? [];
  const madeAt = statSync(socketPath, { throwIfNoEntry: false })?.mtimeMs;
  if (!pid || madeAt === undefined || !exists(pid)) return false;
  if (pid === process.pid && !Thread.all.some(({ id }) => id === threadId)) return false;

  const status = await statusOf(pid);
  if (!status) return exists(pid);
  // A process that is younger than the socket has only been given a dead one's id.
  return !status.isZombie && status.startedAt <= madeAt + AGE_SLACK;
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

async function statusOf(
  pid: number,
): Promise<{ isZombie: boolean; startedAt: number } | undefined> {
  // Read first, so that a slow `ps` makes the process seem older, never younger.
  const now = Date.now();
  try {
    const args = ['-o', 'stat=', '-o', 'etime=', '-p', String(pid)];
    const { stdout } = await promisify(execFile)('/bin/ps', args, { timeout: PS_TIMEOUT });
    // The age is [[days-]hours:]minutes:seconds.
    const [state, age] = stdout.trim().split(/\s+/);
    const [seconds, minutes, hours = 0, days = 0] = age.split(/[-:]/).map(Number).reverse();
    const startedAt = now - (((days * 24 + hours) * 60 + minutes) * 60 + seconds) * 1000;
    return Number.isNaN(startedAt) ? undefined : { isZombie: state.startsWith('Z'), startedAt };
  } catch {
    return undefined;
  }
}
