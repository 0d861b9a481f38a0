// Judges a failure: each one needs a cause that the soak itself brought about.
import { isDeepStrictEqual } from 'node:util';
import { ThreadLoopError } from 'threadloop';
import { reportFault } from './faults.js';
import type { Counter, Ledger } from './ledger.js';
import type { Peer } from './letter.js';
import type { Stamp } from './sequence.js';

export interface Options {
  timeout?: number;
  signal?: AbortSignal;
  replyMode?: string;
}

/** What was asked of a peer. */
export interface Attempt {
  what: string;
  peer: Peer;
  blocks: boolean;
  options?: Options;
  /** The `cause` of the error that the peer was asked to throw. */
  stamp?: Stamp;
}

export function judgeFailure(ledger: Ledger, error: unknown, attempt: Attempt): void {
  const { peer, what, ...details } = attempt;
  const outcome = explain(ledger, error, attempt);
  if (outcome) ledger.count(outcome);
  else reportFault(ledger, `${what} of thread ${peer.thread.id} failed`, { ...details, error });
}

/** The outcome that a failure counts as, if the attempt had a reason to fail so. */
function explain(
  ledger: Ledger,
  error: unknown,
  { peer, blocks, options = {}, stamp }: Attempt,
): Counter | undefined {
  if (options.signal?.aborted && error === options.signal.reason) return 'aborted';
  if (!(error instanceof ThreadLoopError)) {
    const isItsOwn = stamp && error instanceof RangeError && isDeepStrictEqual(error.cause, stamp);
    return isItsOwn ? 'threw' : undefined;
  }
  switch (error.code) {
    case 'ERR_TIMEOUT':
      return options.timeout === undefined ? undefined : 'timedOut';
    case 'ERR_DEADLOCK':
      return blocks ? 'deadlock' : undefined;
    case 'ERR_THREAD_EXITED':
    case 'ERR_PORT_INVALID':
      return ledger.isDismissed(peer.seat, peer.thread.id) ? 'peerEnded' : undefined;
    default:
      return undefined;
  }
}
