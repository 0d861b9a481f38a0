// Once a handler has returned a promise, the callbacks that are ready run before the next handler.
import { Thread } from 'threadloop';
import { describe, expect, test } from 'vitest';
import { blockUntilOpen, makeGate, open, timesOpened, untilOpen } from '../support/gates.js';
import { withKit } from './fixtures/helper.js';
import { on, shared, start, startEntry, untilAsleep } from './harness.js';

/** Longer than the backlog that a pass decodes ahead. */
const BATCH = 300;

/** Sets up a selector, a port and a command source that count the handlers which started too early. */
function makeReceivers({ add, blockUntilOpen, CommandSource, expose, open, Port }, depth, gates) {
  let isUnfinished = false;
  async function handle() {
    if (isUnfinished) open(gates.early);
    isUnfinished = true;
    open(gates.held);
    blockUntilOpen(gates.sent);
    for (let i = 0; i < depth; i++) await null;
    isUnfinished = false;
    open(gates.finished);
  }
  expose({ handle });
  return { port: add(new Port(handle)), source: add(new CommandSource(handle)) };
}

/** Sends messages of each of `kinds` in turn. With `gates`, it does so while the receiver is held. */
function send({ blockUntilOpen, open }, { thread, port, source }, kinds, total, gates) {
  // The test may end the receiver between its last handler and that one's reply.
  const unanswered = () => {};
  const senders = {
    post: () => thread.post.handle(),
    call: () => thread.call.handle().catch(unanswered),
    message: () => port.send({ id: 0 }),
    request: () => port.request({ id: 0 }).catch(unanswered),
    command: () => source.send(0),
  };
  if (gates) blockUntilOpen(gates.held);
  for (let i = 0; i < total; i++) senders[kinds[i % kinds.length]]();
  if (gates) open(gates.sent);
}

async function receiveOn(thread, depth, gates) {
  return { thread, ...(await on(thread, makeReceivers, depth, gates)) };
}

const PLACES = {
  'a spawned thread': (...args) => receiveOn(start(), ...args),
  'a thread under runAsync': (...args) =>
    receiveOn(
      startEntry(({ add, Source, RunLoop }) => {
        add(new Source(() => {}));
        return RunLoop.current.runAsync();
      }),
      ...args,
    ),
  main: (...args) => ({ thread: Thread.main, ...withKit(String(makeReceivers), ...args) }),
};

const KINDS = [
  ['post'],
  ['call'],
  ['message'],
  ['request'],
  ['command'],
  ['post', 'message', 'command', 'call', 'request'],
];

/** Keeps the receiver from its mail until `sent` is opened. */
function holdUntilSent({ thread }, { held, sent }) {
  if (thread !== Thread.main) return thread.post.hold(held, sent);
  open(held);
  blockUntilOpen(sent);
}

describe.each(Object.keys(PLACES))('on %s', (place) => {
  async function setUp(depth) {
    const gates = { held: makeGate(), sent: makeGate(), early: makeGate(), finished: makeGate() };
    return { gates, target: await PLACES[place](depth, gates), sender: shared() };
  }

  describe.each([1, 2000])('with a chain of %i callbacks', (depth) => {
    test.for(KINDS.map((kinds) => [kinds]))('in a queued batch: %s', async ([kinds]) => {
      const { gates, target, sender } = await setUp(depth);
      const sent = on(sender, send, target, kinds, BATCH, gates);
      holdUntilSent(target, gates);
      await sent;
      await untilOpen(gates.finished, BATCH);
      expect(timesOpened(gates.early)).toBe(0);
    });
  });

  test.for(KINDS.slice(0, -1))('after a lone message that wakes it: %s', async ([kind]) => {
    const { gates, target, sender } = await setUp(100);
    await untilAsleep(target.thread.runLoop);
    // The second message is sent while the first one's handler is still on the stack.
    await Promise.all([
      on(sender, send, target, [kind], 1),
      on(sender, send, target, [kind], 1, gates),
    ]);
    await untilOpen(gates.finished, 2);
    expect(timesOpened(gates.early)).toBe(0);
  });
});
