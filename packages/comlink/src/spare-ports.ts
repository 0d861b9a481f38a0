// comlink makes a MessageChannel for each `proxy(object)`, which our endpoints do not use. Closing
// it frees nothing until Node's event loop turns, and under a blocking run that may be never. So an
// unused channel is not closed, but handed to comlink again for the next proxy.
import { getEventListeners } from 'node:events';
import { MessageChannel, type MessagePort } from 'node:worker_threads';

const spares: MessageChannel[] = [];
/** The channels that comlink has been given, by the port that it sends. */
const lent = new WeakMap<MessagePort, MessageChannel>();

function lendChannel(): MessageChannel {
  const channel = spares.pop() ?? new MessageChannel();
  lent.set(channel.port2, channel);
  return channel;
}

/** While `serialize` runs, `new MessageChannel()` gives a spare channel if there is one. */
export function withSpareChannels<T>(serialize: () => T): T {
  const original = globalThis.MessageChannel;
  // `new` gives what a plain function returns.
  Reflect.set(globalThis, 'MessageChannel', lendChannel);
  try {
    return serialize();
  } finally {
    Reflect.set(globalThis, 'MessageChannel', original);
  }
}

/** Takes back a port that will not be sent, and lets go of the object that was exposed on it. */
export function discardPort(port: MessagePort): void {
  const channel = lent.get(port);
  if (!channel) {
    port.close();
    return;
  }
  lent.delete(port);
  for (const listener of getEventListeners(channel.port1, 'message')) {
    channel.port1.removeEventListener('message', listener as () => void);
  }
  spares.push(channel);
}
