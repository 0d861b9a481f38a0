// When an awaited call's promise settles. A reply does not overtake what its sender sent before it,
// if a cooperative run is about to handle that, and replies do not overtake each other.
import { type Linked, List } from '../base/list.js';
import type { Inbox } from '../links/inbox.js';
import { hasOpenQueueBefore } from '../links/mailbox.js';
import { nextStamp } from '../loop/stamp.js';
import { scheduler } from '../scheduler/scheduler.js';

export interface Settleable {
  /** False if the promise will settle only some microtasks later. */
  settle(): boolean;
}

interface Held extends Linked<Held> {
  readonly call: Settleable;
  readonly inbox: Inbox | undefined;
  readonly stamp: number;
}

class ReplyOrder {
  /** Whether a reply is held, or has yet to be seen to settle, so that later ones must wait too. */
  isHolding = false;
  readonly #held = new List<Held>();

  /** Settles `call` now, or once the messages that came before it through `inbox` have been handled. */
  settle(call: Settleable, inbox: Inbox | undefined): void {
    const held = this.#held;
    if (!this.isHolding && !hasMessages(inbox)) {
      if (call.settle()) return;
    } else held.push({ previous: undefined, next: undefined, call, inbox, stamp: nextStamp() });
    // Under a blocking run no turn may ever come, and no promise can be seen to settle.
    if (scheduler.loop?.innermost?.isBlocking) {
      for (let reply = held.first; reply !== undefined; reply = held.first) {
        held.remove(reply);
        reply.call.settle();
      }
    } else {
      this.isHolding = true;
      scheduler.followUps.add(this.#settleHeld);
    }
    scheduler.wake();
  }

  readonly #settleHeld = (): boolean => {
    const held = this.#held;
    for (let reply = held.first; reply !== undefined; reply = held.first) {
      if (isBehind(reply)) return true;
      held.remove(reply);
      if (!reply.call.settle()) return true;
    }
    this.isHolding = false;
    scheduler.followUps.delete(this.#settleHeld);
    return true;
  };
}

export const replyOrder: ReplyOrder = new ReplyOrder();

function hasMessages(inbox: Inbox | undefined): inbox is Inbox {
  return inbox !== undefined && inbox.performQueues.length + inbox.otherQueues.length > 0;
}

function isBehind({ inbox, stamp }: Held): boolean {
  const mode = scheduler.loop?.innermost?.mode;
  if (mode === undefined || !hasMessages(inbox)) return false;
  const { performQueues, otherQueues } = inbox;
  return (
    hasOpenQueueBefore(performQueues, stamp, mode) || hasOpenQueueBefore(otherQueues, stamp, mode)
  );
}
