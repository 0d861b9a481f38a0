// This thread's calls and streams that have yet to be answered, and what ends them.

import type { Inbox } from '../links/inbox.js';
import type { Received } from '../links/message.js';
import type { Peer } from '../links/peer.js';
import { now } from '../node/clock.js';
import { counterOrigin } from '../threads/tables.js';
import type { CallTarget } from './calls.js';
import { reportStandOff } from './stand-off.js';

export type Outcome = 'result' | 'error' | 'abort';

export interface Unanswered {
  readonly target: CallTarget;
  readonly peer: Peer;
  /** While the thread is blocked on it: the stamp at which that began. Else -1. */
  readonly blockedSince: number;
  /** Once it has been seen to last: when it counts as hanging. */
  hangsAt: number | undefined;
  end(outcome: Outcome, value: unknown, inbox: Inbox | undefined): void;
}

const PATIENCE_MS = 1000;
/** How many of the oldest are looked at for one that hangs. */
const MAX_CHECKED = 1000;
const MAX_ID = 2 ** 30 - 1;

/** By id, oldest first. */
export const unanswered = new Map<number, Unanswered>();
let lastId = counterOrigin % MAX_ID;

export function nextCallId(): number {
  do lastId = (lastId % MAX_ID) + 1;
  while (unanswered.has(lastId));
  return lastId;
}

export function receiveReply({ inbox, id, values, note }: Received): void {
  if (note === undefined) unanswered.get(id)?.end('result', values[0], inbox);
  else unanswered.get(id)?.end('error', note.failure, inbox);
}

export function receiveFailure({ inbox, id, values, note }: Received): void {
  unanswered.get(id)?.end('error', note === undefined ? values[0] : note.failure, inbox);
}

export function failCallsTo(peer: Peer): void {
  for (const call of unanswered.values()) {
    if (call.peer === peer) call.end('error', peer.exitedError(call.target.action()), undefined);
  }
}

/** Says on stderr why a call hangs, where that is known but the call may yet end by itself. */
export function reportHangingCalls(): void {
  const time = now();
  let checked = 0;
  for (const call of unanswered.values()) {
    if (++checked > MAX_CHECKED) return;
    call.hangsAt ??= time + PATIENCE_MS;
    if (time < call.hangsAt) continue;
    call.target.hangs?.();
    if (call.blockedSince >= 0 && reportStandOff(call.target, call.blockedSince)) {
      call.hangsAt = Infinity;
    }
  }
}
