// When an awaited call's promise settles. A reply does not overtake what its sender sent before it,
// if a cooperative run is about to handle that, and replies do not overtake each other.
import { type Linked, List } from '../base/list.js';
import type { Inbox } from '../links/inbox.js';
import { hasOpenQueueBefore } from '../links/mailbox.js';
import { nextStamp } from '../loop/stamp.js';
import { followUps, ownLoop, wake } from '../scheduler/scheduler.js';

export interface Settleable {
  /** False if the promise will settle only some microtasks later. */
  settle(): boolean;
}

interface Held extends Linked<Held> {
  readonly call: Settleable;
  readonly inbox: Inbox | undefined;
  readonly stamp: number;
}

const held = new List<Held>();
/** Whether a reply is held, or has yet to be seen to settle, so that later ones must wait too. */
export let isHolding = false;

export function settleInOrder(call: Settleable, inbox: Inbox | undefined): void {
  if (!isHolding && !hasMessages(inbox)) {
    if (call.settle()) return;
  } else held.push({ previous: undefined, next: undefined, call, inbox, stamp: nextStamp() });
  // Under a blocking run no turn may ever come, and no promise can be seen to settle.
  if (ownLoop?.innermost?.isBlocking) settleAll();
  else {
    isHolding = true;
    followUps.add(settleHeld);
  }
  wake();
}

function hasMessages(inbox: Inbox | undefined): inbox is Inbox {
  return inbox !== undefined && inbox.performQueues.length + inbox.otherQueues.length > 0;
}

function settleAll(): void {
  for (let reply = held.first; reply !== undefined; reply = held.first) {
    held.remove(reply);
    reply.call.settle();
  }
}

function settleHeld(): boolean {
  for (let reply = held.first; reply !== undefined; reply = held.first) {
    if (isBehind(reply)) return true;
    held.remove(reply);
    if (!reply.call.settle()) return true;
  }
  isHolding = false;
  followUps.delete(settleHeld);
  return true;
}

function isBehind({ inbox, stamp }: Held): boolean {
  const mode = ownLoop?.innermost?.mode;
  if (mode === undefined || !hasMessages(inbox)) return false;
  const { performQueues, otherQueues } = inbox;
  return (
    hasOpenQueueBefore(performQueues, stamp, mode) || hasOpenQueueBefore(otherQueues, stamp, mode)
  );
}
