import { type Port, type PortMessage, ThreadLoopError } from 'threadloop';
import { flattenThrown } from '../wire/errors.js';
import { Kind, machineTime, type OutgoingFrame } from '../wire/frames.js';
import { encodeValue } from '../wire/values.js';

/** Timers count whole milliseconds, so one can fire this much before its deadline. */
const TIMER_SLACK = 1;

interface Request {
  /** What the caller knows the port as. */
  label: string;
  deadline: number;
  signal: AbortSignal;
}

/**
 * Makes another process's request of a port of this one, and resolves with the frame that answers
 * it. The request is in the port, or refused, by the time this returns.
 */
export async function ask(
  port: Port | undefined,
  message: PortMessage,
  request: Request,
): Promise<OutgoingFrame> {
  const { label, deadline, signal } = request;
  const timeout = deadline === Infinity ? undefined : deadline - machineTime();
  if (!port) return failure(portEnded(label), label);
  if (timeout !== undefined && timeout <= 0) {
    const text = `A request to ${label} timed out on its way. It never ran, so it is safe to send again.`;
    return failure(new ThreadLoopError('ERR_TIMEOUT', text), label);
  }

  let result: unknown;
  try {
    result = await port.request(message, { timeout, signal, force: true });
  } catch (thrown) {
    return failure(inCallersTerms(thrown, port, request), label);
  }
  try {
    return { kind: Kind.result, payload: encodeValue(result, 'the reply') };
  } catch (error) {
    return failure(cannotAnswer(label, error), label);
  }
}

/** For a request that has left its caller's process. */
export function timedOut(label: string, options?: ErrorOptions): ThreadLoopError {
  return new ThreadLoopError(
    'ERR_TIMEOUT',
    `A request to ${label} timed out. It may have run, so send it again only if it is safe to repeat.`,
    options,
  );
}

/** The runtime's errors about `port` name a thread of this process, which means nothing to the caller. */
function inCallersTerms(thrown: unknown, port: Port, { label, deadline }: Request): unknown {
  if (!(thrown instanceof ThreadLoopError)) return thrown;
  const { code } = thrown;
  if (code === 'ERR_TIMEOUT' && machineTime() >= deadline - TIMER_SLACK) {
    return timedOut(label, { cause: thrown });
  }
  const isEnding = code === 'ERR_PORT_INVALID' || code === 'ERR_THREAD_EXITED';
  return isEnding && !port.isValid ? portEnded(label, thrown) : thrown;
}

function portEnded(label: string, cause?: ThreadLoopError): ThreadLoopError {
  const code = cause?.code ?? 'ERR_PORT_INVALID';
  const reason = code === 'ERR_THREAD_EXITED' ? 'its thread has ended' : 'it has been invalidated';
  return new ThreadLoopError(
    code,
    `Cannot get an answer from ${label}: ${reason}. Use onInvalidate to hear of that, and a new port from then on.`,
    cause && { cause },
  );
}

function cannotAnswer(label: string, error: unknown): ThreadLoopError {
  const { code, message } = error as ThreadLoopError;
  return new ThreadLoopError(code, `The request ran, but ${label} cannot answer it. ${message}`);
}

function failure(thrown: unknown, label: string): OutgoingFrame {
  try {
    return { kind: Kind.error, payload: encodeValue(flattenThrown(thrown)) };
  } catch (error) {
    return { kind: Kind.error, payload: encodeValue(flattenThrown(cannotAnswer(label, error))) };
  }
}
