// How many cores the process can keep busy. Node 20 does not count a cgroup's CPU quota.

import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { posix } from 'node:path';
import { platform } from '../node/platform.js';

type Reader = (path: string) => string;

const CGROUPS = '/sys/fs/cgroup';

export function usableCores(): number {
  const quota = platform.isLinux ? cpuQuota(readOrNothing) : Infinity;
  return Math.min(availableParallelism(), quota);
}

/** The lowest quota, in cores, of the process's cgroup and of those above it. */
export function cpuQuota(read: Reader): number {
  let lowest = Infinity;
  for (const line of read('/proc/self/cgroup').split('\n')) {
    const [, controllers, group] = /^\d+:([^:]*):(\/.*)/.exec(line) ?? [];
    const isVersion2 = controllers === '';
    if (!isVersion2 && !controllers?.split(',').includes('cpu')) continue;
    // A container may see its own group as the root, and none of the folders on its path.
    for (let folder = group; ; folder = posix.dirname(folder)) {
      const [quota, period] = isVersion2
        ? read(posix.join(CGROUPS, folder, 'cpu.max')).split(' ')
        : ['quota', 'period'].map((name) =>
            read(posix.join(CGROUPS, 'cpu', folder, `cpu.cfs_${name}_us`)),
          );
      const cores = Number(quota) / Number(period);
      if (cores > 0) lowest = Math.min(lowest, cores);
      if (folder === '/') break;
    }
  }
  return lowest;
}

function readOrNothing(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}
