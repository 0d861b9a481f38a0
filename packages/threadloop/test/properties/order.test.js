import fc from 'fast-check';
import { spawn } from 'threadloop';
import { expect, test } from 'vitest';
import { blockUntilOpen, makeGate, open, until } from '../support/gates.js';
import { watched } from '../support/watchdog.js';
import { carryOut, digestOf, payloads, sends } from './fixtures/peer.js';
import { runs, timeout } from './settings.js';

const KiB = 1024;
const startPeer = () => spawn(new URL('fixtures/peer.js', import.meta.url));

/** A ring starts at 16 KiB and grows to 1 MiB. Values above 64 to 256 KiB go beside it. */
const edges = [8, 16, 32, 64, 128, 256, 512, 1024].map((size) => size * KiB);

const sizes = fc.oneof(
  { weight: 6, arbitrary: fc.nat(200) },
  { weight: 3, arbitrary: fc.nat(20 * KiB) },
  {
    weight: 2,
    arbitrary: fc
      .tuple(fc.constantFrom(...edges), fc.integer({ min: -160, max: 16 }))
      .map(([edge, offset]) => edge + offset),
  },
);

const allKinds = Object.keys(sends);
const oneWayKinds = ['post', 'send', 'command'];
const nonBlockingKinds = allKinds.filter((kind) => !kind.endsWith('Sync'));

const plansOf = (kinds) =>
  fc.array(
    fc.record({
      kind: fc.constantFrom(...kinds),
      payload: fc.constantFrom(...Object.keys(payloads)),
      size: sizes,
    }),
    { minLength: 1, maxLength: 50, size: 'max' },
  );

const digestsOf = (plan) =>
  plan.map(({ payload, size }, number) => digestOf(payloads[payload](size, number)));

/**
 * Performs keep their place among everything. Between commands and port messages the pass decides:
 * it fires sources first, and then delivers one message.
 */
function expectOnceAndInOrder(plan, received, sender) {
  const sent = digestsOf(plan).map((digest, number) => ({ sender, number, digest }));
  const arrived = received.filter((letter) => letter.sender === sender);
  for (const leftOut of [['command'], ['send', 'request', 'requestSync']]) {
    const counts = ({ number }) => !leftOut.includes(plan[number].kind);
    expect(arrived.filter(counts)).toEqual(sent.filter(counts));
  }
}

function expectReplies(plan, replies) {
  const isOneWay = (number) => oneWayKinds.includes(plan[number].kind);
  expect(replies).toEqual(digestsOf(plan).map((digest, n) => (isOneWay(n) ? undefined : digest)));
}

/** Each case has a new receiver, whose rings are at their first size. */
function testWithReceiver(name, count, arbitrary, body) {
  const property = fc.asyncProperty(arbitrary, async (value) => {
    const receiver = startPeer();
    try {
      await body(value, await receiver.call.openInlets());
    } finally {
      await receiver.terminate();
    }
  });
  test(name, { timeout }, () => watched(name, timeout, () => fc.assert(property, runs(count))));
}

function hold({ thread }) {
  const [entered, release] = [makeGate(), makeGate()];
  thread.post.hold(entered, release);
  blockUntilOpen(entered);
  return release;
}

testWithReceiver(
  'any mix of sends arrives once and in order',
  6,
  fc.array(plansOf(allKinds), { minLength: 1, maxLength: 3 }),
  async (plans, inlets) => {
    for (const plan of plans) {
      expectReplies(plan, await carryOut(plan, inlets, 'main', makeGate()));
      expectOnceAndInOrder(plan, await inlets.thread.call.takeReceived(), 'main');
    }
  },
);

testWithReceiver(
  'so it does when it all queues before the receiver reads',
  6,
  plansOf(nonBlockingKinds),
  async (plan, inlets) => {
    expectReplies(plan, await carryOut(plan, inlets, 'main', hold(inlets)));
    expectOnceAndInOrder(plan, await inlets.thread.call.takeReceived(), 'main');
  },
);

const siblings = [startPeer(), startPeer()];

testWithReceiver(
  'each of two sibling senders keeps its order',
  4,
  fc.tuple(plansOf(allKinds), plansOf(allKinds)),
  async (plans, inlets) => {
    const replies = await Promise.all(
      plans.map((plan, sender) => siblings[sender].call.carryOut(plan, inlets, sender, makeGate())),
    );
    const received = await inlets.thread.call.takeReceived();
    for (const [sender, plan] of plans.entries()) {
      expectReplies(plan, replies[sender]);
      expectOnceAndInOrder(plan, received, sender);
    }
  },
);

testWithReceiver(
  'it all arrives though the sender is killed before the receiver reads',
  4,
  plansOf(oneWayKinds),
  async (plan, inlets) => {
    const [sender, sent, release] = [startPeer(), makeGate(), hold(inlets)];
    sender.post.carryOut(plan, inlets, 'killed', sent);
    blockUntilOpen(sent);
    await sender.terminate();
    open(release);
    const received = [];
    await until(async () => {
      received.push(...(await inlets.thread.call.takeReceived()));
      return received.length >= plan.length;
    });
    expectOnceAndInOrder(plan, received, 'killed');
  },
);
