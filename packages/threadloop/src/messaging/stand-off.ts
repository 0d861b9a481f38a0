// A blocks on B, whose async function awaits a call back to A. That is no sure deadlock, as B may
// give up. But it would hang in silence, so it is reported.
import { quote } from '../base/errors.js';
import type { Message } from '../links/message.js';
import { Peer, self } from '../links/peer.js';
import { chainFrom } from '../scheduler/deadlock.js';
import { Field } from '../shared-memory/slot.js';
import { warn } from '../threads/output.js';
import type { Destination } from './sending.js';

/** `since` is the stamp at which the wait began. True if it has reported one. */
export function reportStandOff(destination: Destination, since: number): boolean {
  const { peer } = destination;
  const chain = [peer, ...chainFrom(peer.slot).map(({ to }) => Peer.withKey(to))];
  const isCallBack = ({ id, stamp }: Message): boolean => id !== 0 && stamp > since;
  for (const other of chain) {
    const isIdle = other.slot.get(Field.isWaiting) === 1 && other !== self;
    const callBack = isIdle ? other.inbox?.findQueued(isCallBack) : undefined;
    if (callBack === undefined) continue;
    const { name } = callBack.handler;
    warn(
      `${self.label} has been blocked for over a second, waiting to ${destination.action()}, while ${other.label} waits for its call of ${quote(name)} here, which cannot run. Await the first call, or give it a replyMode in which the second can run.`,
    );
    return true;
  }
  return false;
}
