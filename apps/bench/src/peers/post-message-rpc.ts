// RPC on postMessage as one would write it by hand for speed: flat arrays, and a bare number for a
// post. A blocking caller sleeps in Atomics.wait, then takes its reply off a port of its own.
import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { type Name, perform } from '../workers/by-name.js';
import { count } from '../workers/operations.js';
import type { Client } from './client.js';

type Request = [id: number, name: Name, a?: unknown, b?: unknown];
type BlockingRequest = Parameters<typeof perform>;

/** One end of a connection. `replies` counts the replies that were posted on `blockingPort`. */
export interface Line {
  port: MessagePort;
  blockingPort: MessagePort;
  replies: Int32Array;
}

export function openLine(): [client: Line, server: Line] {
  const [awaited, blocking] = [new MessageChannel(), new MessageChannel()];
  const replies = new Int32Array(new SharedArrayBuffer(4));
  return [
    { port: awaited.port1, blockingPort: blocking.port1, replies },
    { port: awaited.port2, blockingPort: blocking.port2, replies },
  ];
}

export const portsOf = (line: Line): MessagePort[] => [line.port, line.blockingPort];

export function serve({ port, blockingPort, replies }: Line): void {
  port.on('message', (message: Request | number) => {
    if (typeof message === 'number') return count(message);
    const [id, name, a, b] = message;
    port.postMessage([id, perform(a, b, name)]);
  });
  blockingPort.on('message', ([a, b, name]: BlockingRequest) => {
    blockingPort.postMessage(perform(a, b, name));
    Atomics.add(replies, 0, 1);
    Atomics.notify(replies, 0);
  });
}

export function clientOf({
  port,
  blockingPort,
  replies,
}: Line): Omit<Client, 'lastByte' | 'openPort' | 'openCommands'> {
  const pending = new Map<number, (result: unknown) => void>();
  let nextId = 0;
  port.on('message', ([id, result]: [number, unknown]) => {
    pending.get(id)?.(result);
    pending.delete(id);
  });

  function call<R>(request: Request): Promise<R> {
    return new Promise((resolve) => {
      pending.set(request[0], resolve as (result: unknown) => void);
      port.postMessage(request);
    });
  }

  function callSync<R>(request: BlockingRequest): R {
    const before = Atomics.load(replies, 0);
    blockingPort.postMessage(request);
    // The notify of the reply before may arrive only now.
    while (Atomics.wait(replies, 0, before) !== 'not-equal');
    return receiveMessageOnPort(blockingPort)?.message;
  }

  return {
    add: (a, b) => call([nextId++, 'add', a, b]),
    addSync: (a, b) => callSync([a, b]),
    echo: (value) => call([nextId++, 'echo', value]),
    echoAfter: (micros, value) => call([nextId++, 'echoAfter', micros, value]),
    put: (key, value) => call([nextId++, 'put', key, value]),
    putSync: (key, value) => callSync([key, value, 'put']),
    get: (key) => call([nextId++, 'get', key]),
    getSync: (key) => callSync([key, undefined, 'get']),
    post: (amount) => port.postMessage(amount),
    takeTally: () => call([nextId++, 'takeTally']),
  };
}
