// Where Bun and Deno differ from Node in the same way.
import { fstatSync } from 'node:fs';
import type { Platform } from './node.js';

export const unlikeNode: Partial<Platform> = {
  readsBroadcasts: false,
  isPortClosed: () => undefined,
  hasOwnConsole: true,
  readsWorkerOutput: false,
  stopForwarding: (stream) => stream.removeAllListeners('data'),

  isPipe(_stream, descriptor) {
    try {
      const stats = fstatSync(descriptor);
      return stats.isFIFO() || stats.isSocket();
    } catch {
      return false;
    }
  },
};
