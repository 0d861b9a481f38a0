// The part of comlink's wire format that an endpoint has to understand.

/** An argument or a result. One of type HANDLER was made by the transfer handler called `name`. */
export interface WireValue {
  type: string;
  name?: string;
  value?: unknown;
}

export interface Request {
  id: string;
  type: string;
  argumentList?: WireValue[];
  /** What a SET assigns. */
  value?: WireValue;
}

export interface Reply extends WireValue {
  id: string;
}

function isOfType(types: readonly string[], message: unknown): boolean {
  const { id, type } = (message ?? {}) as Request;
  return typeof id === 'string' && types.includes(type);
}

const REQUESTS = ['APPLY', 'GET', 'SET', 'CONSTRUCT', 'ENDPOINT', 'RELEASE'];
const REPLIES = ['RAW', 'HANDLER'];

export const isRequest = (message: unknown): message is Request => isOfType(REQUESTS, message);
export const isReply = (message: unknown): message is Reply => isOfType(REPLIES, message);

/** The wire values in a message. */
export function valuesIn(message: unknown): WireValue[] {
  if (isReply(message)) return [message];
  if (!isRequest(message)) return [];
  return message.argumentList ?? (message.value ? [message.value] : []);
}

export const isProxy = ({ type, name }: WireValue): boolean =>
  type === 'HANDLER' && name === 'proxy';

/** The reply that makes comlink reject a request with `error` itself. */
export function failure(id: string, error: unknown): Reply {
  return { id, type: 'HANDLER', name: 'throw', value: { isError: false, value: error } };
}
