// How a message reaches another thread: as a perform, whose result is the reply. The runtime then
// keeps the process alive until it is answered, and fails it if that thread ends.

import type { Transferable } from 'node:worker_threads';
import { performOnThread, Thread } from 'threadloop';

type Receive = (from: Thread, channel: number, message: unknown) => unknown;

/** A thread's mailbox is global, because mail may come before the thread imports this package. */
interface Mailbox {
  receive?: Receive;
  early: ((receive: Receive) => void)[];
}
type Globals = Record<symbol, Mailbox | undefined>;

/** Sent as source, so it can use nothing else from this module. */
function comlinkMessage(from: Thread, channel: number, message: unknown): unknown {
  const key = Symbol.for('@threadloop/comlink');
  const mailbox = (globalThis as Globals)[key] ?? { early: [] };
  if (mailbox.receive) return mailbox.receive(from, channel, message);
  (globalThis as Globals)[key] = mailbox;
  return {
    // biome-ignore lint/suspicious/noThenProperty: unlike a promise, it settles under a blocking run.
    then(answer: (reply: unknown) => void) {
      mailbox.early.push((receive) => {
        const reply = receive(from, channel, message) as PromiseLike<unknown> | undefined;
        if (reply?.then) reply.then(answer);
        else answer(reply);
      });
    },
  };
}

export function send(
  to: Thread,
  channel: number,
  message: unknown,
  transfer: readonly Transferable[],
): Promise<unknown> {
  return performOnThread(to, comlinkMessage, {
    args: [Thread.current, channel, message],
    transfer,
  });
}

/** Hands `receive` the mail that has come to this thread so far, and all that follows. */
export function openMailbox(receive: Receive): void {
  const key = Symbol.for('@threadloop/comlink');
  const early = (globalThis as Globals)[key]?.early ?? [];
  (globalThis as Globals)[key] = { receive, early: [] };
  for (const deliver of early) deliver(receive);
}
