import { quote, ThreadLoopError } from '../base/errors.js';
import type { Peer } from '../threads/peer.js';

export function describePort(name: string | undefined): string {
  return name === undefined ? 'a port' : `the port ${quote(name)}`;
}

export function portInvalid(verb: string, owner: Peer, name?: string): ThreadLoopError {
  const reason = owner.hasEnded ? 'its thread has ended' : 'it has been invalidated';
  const cause = owner.hasEnded && 'error' in owner.exit ? { cause: owner.exit.error } : undefined;
  return new ThreadLoopError(
    'ERR_PORT_INVALID',
    `Cannot ${verb} ${describePort(name)} of ${owner.label}: ${reason}. Use onInvalidate to hear of that, and a new port from then on.`,
    cause,
  );
}
