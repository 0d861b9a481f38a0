import { escapeControls, quote, ThreadLoopError } from '../../base/errors.js';
import type { Peer } from '../../links/peer.js';

export const IN_NO_MODE =
  'The port is in no mode, so nothing receives its messages: call RunLoop.current.add(port) on its thread.';

export function describePort(owner: Peer, name: string | undefined, label?: string): string {
  if (label !== undefined) return escapeControls(label);
  return `${name === undefined ? 'a port' : `the port ${quote(name)}`} of ${owner.label}`;
}

/** `port` is what `describePort` gave. */
export function portInvalid(verb: string, port: string, owner: Peer): ThreadLoopError {
  const reason = owner.hasEnded ? 'its thread has ended' : 'it has been invalidated';
  const cause = owner.hasEnded && 'error' in owner.exit ? { cause: owner.exit.error } : undefined;
  return new ThreadLoopError(
    'ERR_PORT_INVALID',
    `Cannot ${verb} ${port}: ${reason}. Use onInvalidate to hear of that, and a new port from then on.`,
    cause,
  );
}
