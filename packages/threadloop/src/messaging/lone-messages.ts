// A message that comes alone, to a run that has nothing else to do, needs no place in a mailbox.
import { isClosing } from '../lifecycle/closing.js';
import { poller } from '../links/mail.js';
import type { Handler, Message } from '../links/message.js';
import type { LoopMode } from '../loop/mode.js';
import { answerBell, dispatch } from '../scheduler/scheduler.js';
import { targetItem } from './handles/refs.js';
import { methodFor } from './handles/remote-targets.js';
import type { PortReceiver } from './ports/port-receiver.js';
import { Kind } from './protocol.js';
import { takeTicketAtOnce } from './tickets.js';

/** Takes up a plain perform or port message for `mode`, if that is all that has come. */
export function takeLoneMessage(mode: LoopMode): Message | undefined {
  if ((poller.hasRung && answerBell()) || isClosing) return undefined;
  const { polled } = poller;
  for (let i = 0; i < polled.length; i++) {
    const inbox = polled[i];
    const at = inbox.ring.next();
    if (at === 0) continue;
    const message = inbox.decodeAt(at);
    let handler: Handler | undefined;
    if (message.note === undefined && !poller.seemsToHaveInput()) {
      const isPerform = message.kind === Kind.perform && mode.isCommon;
      handler = isPerform
        ? (inbox.dictionary[message.target] as Handler)
        : handlerOf(message, mode);
    }
    if (handler === undefined) {
      dispatch(message);
      return undefined;
    }
    message.handler = handler;
    inbox.noteTaken(message.weight, true);
    // After the room has been shown, or a sender that this wakes would find none.
    if (message.kind === Kind.portMessage) (handler as PortReceiver).didRemove();
    return message;
  }
  return undefined;
}

function handlerOf(message: Message, mode: LoopMode): Handler | undefined {
  if (message.kind === Kind.remoteCall) return mode.isCommon ? methodFor(message) : undefined;
  if (message.kind === Kind.withdrawable) {
    const mayStart = mode.isCommon && takeTicketAtOnce(message);
    return mayStart ? (message.inbox.dictionary[message.target] as Handler) : undefined;
  }
  const port = message.kind === Kind.portMessage ? targetItem<PortReceiver>(message) : undefined;
  return port?.isValid && port.isIn(mode) ? port : undefined;
}
