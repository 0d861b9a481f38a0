// What a thread sends to a sibling before the two have a channel of their own.
import { afterEach, expect, test } from 'vitest';
import { makeGate, open, untilOpen } from '../support/gates.js';
import { range } from './harness/outcomes.js';
import { endThreads, occupy, startThread } from './harness/targets.js';

const SENDERS = 3;
const COUNT = 50;

afterEach(endThreads);

// Node refuses these while any other sender is a member of the receiver's channel. So this also
// shows that a blocked sender does not stay one, and keep copies of what the others send.
test.for(['Blob', 'SecretKeyObject', 'CryptoKey'])(
  'a %s arrives from several blocked senders at once, while the receiver is busy',
  async (kind) => {
    const [thread, ...senders] = range(1 + SENDERS).map(() => startThread('first-messages.js'));
    const free = await occupy({ thread });
    const gates = { ready: makeGate(), go: makeGate(), sent: makeGate(), release: makeGate() };
    const replies = senders.map((sender) => sender.call.sendTo(thread, kind, COUNT, gates));
    await untilOpen(gates.ready, SENDERS);
    open(gates.go);
    await untilOpen(gates.sent, SENDERS);
    free();
    open(gates.release);
    expect((await Promise.all(replies)).flat()).toEqual(Array(SENDERS * COUNT).fill(kind));
  },
);
