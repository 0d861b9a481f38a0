// What the runtime needs from Node and has no documented way to get. Each function does nothing, or
// finds nothing, on a Node that has changed, and a test then fails.
import type { Agent } from 'node:http';
import {
  type BroadcastChannel,
  MessageChannel,
  MessagePort,
  receiveMessageOnPort,
  type Worker,
} from 'node:worker_threads';
import { structuredClone } from './clock.js';
import { nodeGlobals } from './sandbox.js';

/** A symbol of Node's own that is a key of `object`. */
export function hiddenKey(object: object, description: string): symbol | undefined {
  return Object.getOwnPropertySymbols(object).find((each) => each.description === description);
}

/** The property of `object` under such a key. */
export function hidden(object: object, description: string): unknown {
  const key = hiddenKey(object, description);
  return key && Reflect.get(object, key);
}

/** Has a Worker emit its waiting output and its `error` now, and not on a turn of the event loop. */
export function deliverWorkerEvents(worker: Worker): void {
  const port = hidden(worker, 'kPort');
  const deliver = hidden(Object.getPrototypeOf(worker), 'kOnMessage');
  if (!(port instanceof MessagePort) || typeof deliver !== 'function') return;
  for (;;) {
    const message: unknown = receiveMessageOnPort(port)?.message;
    if (message === undefined) return;
    deliver.call(worker, message);
  }
}

let closedPort: MessagePort | undefined;

/**
 * After `close()` alone, a channel remains a member, and keeps all that is sent, until the event
 * loop turns. Its port leaves at once if it is transferred in a message that goes nowhere.
 */
export function closeAtOnce(channel: BroadcastChannel): void {
  if (closedPort === undefined) {
    closedPort = new MessageChannel().port1;
    closedPort.close();
  }
  const port = hidden(channel, 'kHandle');
  if (port instanceof MessagePort) closedPort.postMessage(0, [port]);
  channel.close();
}

/** Whether a port has read its twin's close. An open one is sent nothing, since that would pile up. */
export function isPortClosed(port: MessagePort): boolean {
  let isOpen = false;
  const tripwire = {
    get value(): never {
      isOpen = true;
      throw undefined;
    },
  };
  try {
    // Node refuses a closed port before it reads the value. The throw keeps an open one from moving.
    structuredClone(tripwire, { transfer: [port] });
  } catch {}
  return !isOpen && (port.postMessage(0) as unknown) !== true;
}

/** This thread's sockets, servers and the like that have not been unref'd. */
export function activeHandles(): object[] {
  return (process as { _getActiveHandles?(): object[] })._getActiveHandles?.() ?? [];
}

/** What waits to use a socket: the streams of its HTTP/2 session, or the requests that its agent has queued. */
export function streamsBehind(socket: object): object[] {
  // Node means to keep the session under a symbol, but forgets to export that, and so uses `undefined`.
  const session = hidden(socket, 'kBoundSession') ?? Reflect.get(socket, 'undefined');
  const state: { streams?: Map<number, object> } | undefined = session && hidden(session, 'state');
  if (state?.streams !== undefined) return [...state.streams.values()];
  const { _httpMessage } = socket as { _httpMessage?: { agent?: Agent } };
  return Object.values(_httpMessage?.agent?.requests ?? {}).flatMap((queue) => queue ?? []);
}

const { _tickCallback } = nodeGlobals.process as { _tickCallback?: () => void };

/**
 * Runs the pending promise callbacks and ticks, as Node does between two timers. That is far less work
 * than returning to Node and being called again. Under `--pending-deprecation` Node wraps it in a
 * warning, and it is then not used.
 */
export const runPendingCallbacks =
  _tickCallback?.name === 'runNextTicks' ? _tickCallback : undefined;
