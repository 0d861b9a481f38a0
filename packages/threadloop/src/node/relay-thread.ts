// The hidden thread that introduces threads to each other, where a blocked one cannot read a
// BroadcastChannel. It runs nothing else, so its event loop is always free. links/relay.ts uses it.
//
// Each thread that `spawn` did not make starts one, which also serves its spawned descendants.
import { type MessagePort, type Transferable, Worker } from 'node:worker_threads';

/** Asks the relay to serve a thread. It sets `isServed` to 1 once it does. */
export interface Member {
  /** Of the BroadcastChannel on which other relays reach the thread. */
  name: string;
  port: MessagePort;
  isServed: Int32Array;
}

/** The relay sets `receipt` to one of `Receipt` once the letter is in the receiver's port. */
export interface Letter<T> {
  to: string;
  content: T;
  receipt: Int32Array;
  /** For the sender's later letters. It cannot pass from one relay to another. */
  port?: MessagePort;
}

export const Receipt = { none: 0, withoutPort: 1, withPort: 2 } as const;

/** Its source is the relay's whole program, so it uses nothing from outside itself. */
function relay(receipts: typeof Receipt): void {
  const { BroadcastChannel, workerData } = process.getBuiltinModule('node:worker_threads');
  const ports = new Map<string, MessagePort>();

  function serve({ name, port, isServed }: Member): void {
    const fromAfar = new BroadcastChannel(name);
    fromAfar.onmessage = (event) => deliver((event as { data: Letter<unknown> }).data, port);
    port.on('message', (request: Member | Letter<unknown>) =>
      'to' in request ? route(request) : serve(request),
    );
    port.once('close', () => {
      ports.delete(name);
      fromAfar.close();
    });
    ports.set(name, port);
    isServed[0] = 1;
  }

  function route(letter: Letter<unknown>): void {
    const receiver = ports.get(letter.to);
    if (receiver === undefined) sendAfar(letter);
    else deliver(letter, receiver);
  }

  function sendAfar({ port, ...letter }: Letter<unknown>): void {
    port?.close();
    const channel = new BroadcastChannel(letter.to);
    channel.postMessage(letter);
    channel.close();
  }

  function deliver({ content, port, receipt }: Letter<unknown>, receiver: MessagePort): void {
    receiver.postMessage({ content, port }, port === undefined ? [] : [port]);
    receipt[0] = port === undefined ? receipts.withoutPort : receipts.withPort;
  }

  serve(workerData);
}

export function startRelay(first: Member): Worker {
  const worker = new Worker(`(${relay})(${JSON.stringify(Receipt)})`, {
    eval: true,
    name: 'threadloop relay',
    execArgv: [],
    workerData: first,
    transferList: [first.port as Transferable],
  });
  worker.unref();
  return worker;
}
