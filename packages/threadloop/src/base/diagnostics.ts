// What the runtime tells tools about itself. Callers test `hasSubscribers` before they build an event.
import { channel } from 'node:diagnostics_channel';

/** A message is known by its sender's id, its receiver's id and its number on that link. */
export interface MessageId {
  from: number;
  to: number;
  number: number;
}

export type MessageKind = 'perform' | 'port' | 'command';

/** Published on the `threadloop` diagnostics channel, synchronously, on the thread concerned. */
export type DiagnosticEvent =
  /** A span opens. Spans nest, and `end` closes the innermost. */
  | {
      type: 'begin';
      span: 'run' | 'sleep' | 'wait' | 'source' | 'timer' | 'observer' | 'block' | MessageKind;
      /** The mode of a run or sleep, what a wait is for, or the function that a callout runs. */
      name: string;
      /** The message that a callout handles. */
      message?: MessageId;
      /** The id of the thread that a wait is for. */
      thread?: number;
    }
  | { type: 'end' }
  /** The handler of this name has returned a promise, or that promise has settled. */
  | { type: 'await' | 'settle'; name: string }
  /** A message is about to leave. `modes` are a perform's. */
  | { type: 'send'; kind: MessageKind; name: string; message: MessageId; modes?: readonly string[] }
  /** A message will never be handled: it was cancelled, or its port or source is invalid. */
  | { type: 'drop'; message: MessageId }
  /** The thread with this id has ended. It is published by whichever thread finds out first. */
  | { type: 'exit'; thread: number; code: number };

export type Span = Extract<DiagnosticEvent, { type: 'begin' }>['span'];

export const diagnostics: { readonly hasSubscribers: boolean; publish(e: DiagnosticEvent): void } =
  channel('threadloop');

/** Opens a span if anyone listens. Pass the result to `endSpan`. */
export function beginSpan(
  span: Span,
  subject: string | { name: string },
  thread?: number,
): boolean {
  if (!diagnostics.hasSubscribers) return false;
  const name = typeof subject === 'string' ? subject : subject.name;
  diagnostics.publish({ type: 'begin', span, name, thread });
  return true;
}

export function endSpan(wasBegun: boolean): void {
  if (wasBegun) diagnostics.publish({ type: 'end' });
}
