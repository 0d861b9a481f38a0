import { type Port, type PortMessage, ThreadLoopError } from 'threadloop';
import { flattenThrown } from '../wire/errors.js';
import { Kind, machineTime, type OutgoingFrame } from '../wire/frames.js';
import { encodeValue } from '../wire/values.js';

/**
 * Makes another process's request of a port of this one, and resolves with the frame that answers
 * it. The request is in the port, or refused, by the time this returns.
 */
export async function ask(
  port: Port | undefined,
  message: PortMessage,
  { deadline, signal }: { deadline: number; signal: AbortSignal },
): Promise<OutgoingFrame> {
  try {
    if (!port) throw new ThreadLoopError('ERR_PORT_INVALID', 'The port has been invalidated.');
    const timeout = deadline === Infinity ? undefined : deadline - machineTime();
    if (timeout !== undefined && timeout <= 0) {
      throw new ThreadLoopError('ERR_TIMEOUT', 'The request timed out on its way to the port.');
    }
    const result = await port.request(message, { timeout, signal, force: true });
    return { kind: Kind.result, payload: encodeValue(result, 'the reply') };
  } catch (error) {
    return { kind: Kind.error, payload: encodeThrown(error) };
  }
}

function encodeThrown(thrown: unknown): Uint8Array {
  try {
    return encodeValue(flattenThrown(thrown));
  } catch (whyNot) {
    return encodeValue(flattenThrown(whyNot));
  }
}
