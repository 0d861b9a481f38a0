// The operations, for the peers that send an operation's name in their message.
import { add, echo, echoAfter, get, put, takeTally } from './operations.js';

const operations = { add, echo, echoAfter, get, put, takeTally };

export type Name = keyof typeof operations;

/** The name comes last, so that a blocking sum can be sent as its two numbers alone. */
export function perform(a: unknown, b: unknown, name: Name = 'add'): unknown {
  return operations[name](a as never, b as never);
}
