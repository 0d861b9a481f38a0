import { closeThread, describeError, type Peer } from '../core.js';
import type { CloseOptions } from '../index.js';

/** Closing a group or a pool has no result, so an error that ends a thread meanwhile goes to stderr. */
export async function closeAll(peers: Peer[], options: CloseOptions): Promise<void> {
  const closings = peers.map(async (peer) => {
    const wasOpen = !peer.isClosing;
    const exit = await closeThread(peer, options);
    if (!wasOpen || !('error' in exit)) return;
    process.emitWarning(`${peer.label} failed as it closed`, { detail: describeError(exit.error) });
  });
  await Promise.allSettled(closings);
  await Promise.all(closings);
}
