// Saying on stderr why a call hangs, where that is known but the call may yet end by itself.
import { quote } from '../base/errors.js';
import type { Message } from '../links/message.js';
import { Peer, self, watchedPeers } from '../links/peer.js';
import { now } from '../node/clock.js';
import { chainFrom } from '../scheduler/deadlock.js';
import { Field } from '../shared-memory/slot.js';
import { warn } from '../threads/output.js';
import type { Call } from './call.js';

const PATIENCE_MS = 1000;
/** How many of the oldest calls to each thread are looked at. */
const MAX_CHECKED = 1000;

export function reportHangingCalls(): void {
  const time = now();
  for (const peer of watchedPeers) {
    let checked = 0;
    for (const call of peer.calls.values() as Iterable<Call>) {
      if (++checked > MAX_CHECKED) break;
      call.hangsAt ??= time + PATIENCE_MS;
      if (time < call.hangsAt) continue;
      call.destination?.hangs();
      if (call.blockedSince >= 0 && reportCallBack(call, peer)) call.hangsAt = Infinity;
    }
  }
}

/**
 * This thread blocks on one whose async function awaits a call back to this one. That is no sure
 * deadlock, as the other may give up. True if it has reported one.
 */
function reportCallBack(call: Call, peer: Peer): boolean {
  const chain = [peer, ...chainFrom(peer.slot).map(({ to }) => Peer.withKey(to))];
  const isCallBack = ({ id, stamp }: Message): boolean => id !== 0 && stamp > call.blockedSince;
  for (const other of chain) {
    const isIdle = other.slot.get(Field.isWaiting) === 1 && other !== self;
    const callBack = isIdle ? other.inbox?.findQueued(isCallBack) : undefined;
    if (callBack === undefined) continue;
    const { name } = callBack.handler;
    warn(
      `${self.label} has been blocked for over a second, waiting to ${call.action()}, while ${other.label} waits for its call of ${quote(name)} here, which cannot run. Await the first call, or give it a replyMode in which the second can run.`,
    );
    return true;
  }
  return false;
}
