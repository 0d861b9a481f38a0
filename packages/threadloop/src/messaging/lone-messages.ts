// A message that comes alone, to a run that has nothing else to do, needs no place in a mailbox.
import { isClosing } from '../lifecycle/closing.js';
import { poller } from '../links/inbox.js';
import type { Handler, Message } from '../links/message.js';
import type { LoopMode } from '../loop/mode.js';
import { scheduler } from '../scheduler/scheduler.js';
import { tryToStart } from './answers.js';
import { targetItem } from './handles/refs.js';
import { methodFor } from './handles/remote-targets.js';
import type { PortReceiver } from './ports/port-receiver.js';
import { Kind } from './protocol.js';
import { isTask, tasks } from './tasks.js';

/** Takes up a perform or port message for `mode`, if that is all that has come. */
export function takeLoneMessage(mode: LoopMode): Message | undefined {
  if ((poller.hasRung && scheduler.answerBell()) || isClosing) return undefined;
  const { polled } = poller;
  for (let i = 0; i < polled.length; i++) {
    const inbox = polled[i];
    const at = inbox.ring.next();
    if (at === 0) continue;
    const message = inbox.decodeAt(at);
    let handler: Handler | undefined;
    const isHeldBack = !tasks.hasPlace && isTask(message);
    if (message.note === undefined && !isHeldBack && !poller.seemsToHaveInput()) {
      const isPerform = message.kind === Kind.perform && mode.isCommon;
      handler = isPerform
        ? (inbox.dictionary[message.target] as Handler)
        : handlerOf(message, mode);
    }
    if (handler === undefined) {
      scheduler.dispatch(message);
      return undefined;
    }
    message.handler = handler;
    inbox.noteTaken(message.weight, true);
    // Publish the port's free capacity first. Otherwise the sender that this wakes would still see it full.
    if (message.kind === Kind.portMessage) (handler as PortReceiver).didRemove();
    return message.terms === undefined || tryToStart(message, message.terms) ? message : undefined;
  }
  return undefined;
}

function handlerOf(message: Message, mode: LoopMode): Handler | undefined {
  if (message.kind === Kind.remoteCall) return mode.isCommon ? methodFor(message) : undefined;
  const port = message.kind === Kind.portMessage ? targetItem<PortReceiver>(message) : undefined;
  return port?.isValid && port.isIn(mode) ? port : undefined;
}
