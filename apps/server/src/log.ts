import { AsyncLocalStorage } from 'node:async_hooks';
import { Thread } from 'threadloop';

export const requestId = new AsyncLocalStorage<string>();

/** One line of JSON, so that nothing from a client can pass for another line. */
export function log(event: string, details: object = {}): void {
  const line = { thread: Thread.current.name, request: requestId.getStore(), event, ...details };
  console.log(JSON.stringify(line));
}
