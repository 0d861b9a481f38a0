import { once } from 'node:events';
import { performOnThread, transfer } from 'threadloop';
import { describe, expect, test } from 'vitest';
import { on, shared, start, startWorker, threadOf } from './harness.js';

/** Moves a buffer to `to` in every way, and returns what arrived and what is left of each. */
async function moveEveryWay({ performOnThread, transfer }, to, size) {
  const sum = (_kit, bytes) => bytes.reduce((a, b) => a + b, 0);
  const makeReceivers = ({ CommandSource, Port, add, log }) => [
    add(new Port(({ data }) => data.reduce((a, b) => a + b, 0))),
    add(new CommandSource((bytes) => log(bytes.reduce((a, b) => a + b, 0)))),
  ];
  const [port, commands] = await to.call.withKit(String(makeReceivers));
  const marked = (bytes) => transfer(bytes, [bytes.buffer]);
  const ways = {
    call: (bytes) => to.call.withKit(String(sum), marked(bytes)),
    callSync: (bytes) => to.callSync.withKit(String(sum), marked(bytes)),
    option: (bytes) =>
      performOnThread(to, 'withKit', { args: [String(sum), bytes], transfer: [bytes.buffer] }),
    data: (bytes) => port.request({ id: 1, data: marked(bytes) }),
    message: (data) => port.requestSync(transfer({ id: 1, data }, [data.buffer])),
    command(bytes) {
      commands.send(marked(bytes));
      return to.callSync.takeLog()[0];
    },
  };
  const outcomes = {};
  for (const [name, send] of Object.entries(ways)) {
    const bytes = new Uint8Array(size).fill(1);
    outcomes[name] = [await send(bytes), bytes.length];
  }
  const makeResult = ({ state, transfer }, size) => {
    state.bytes = new Uint8Array(size).fill(1);
    return transfer({ bytes: state.bytes }, [state.bytes.buffer]);
  };
  const { bytes } = await to.call.withKit(String(makeResult), size);
  outcomes.result = [sum(0, bytes), await to.call.withKit('({ state }) => state.bytes.length')];
  return outcomes;
}

const spawnChild = (parent) => on(parent, ({ spawn, helperUrl }) => spawn(helperUrl));

describe('an ArrayBuffer', () => {
  test.for([
    ['to a child', async (parent) => [parent, await spawnChild(parent)]],
    ['to a spawner', async (parent) => [await spawnChild(parent), parent]],
    ['to a sibling', (thread) => [thread, start()]],
    [
      'to a plain Worker',
      async (thread) => [thread, await threadOf(startWorker((kit) => kit.RunLoop.current.serve()))],
    ],
  ])('is moved %s', async ([, makePair]) => {
    const [from, to] = await makePair(start());
    const ways = ['call', 'callSync', 'option', 'data', 'message', 'command', 'result'];
    for (const size of [8, 300_000]) {
      expect(await on(from, moveEveryWay, to, size)).toEqual(
        Object.fromEntries(ways.map((way) => [way, [size, 0]])),
      );
    }
  });

  test('is moved with the data of a new thread', async () => {
    const [listed, marked] = [Uint8Array.of(1, 2), Uint8Array.of(3)];
    const data = [listed, transfer(marked, [marked.buffer])];
    const thread = start({ data, transfer: [listed.buffer] });
    expect([listed.length, marked.length]).toEqual([0, 0]);
    expect(await on(thread, ({ Thread }) => Thread.current.data)).toEqual([
      Uint8Array.of(1, 2),
      Uint8Array.of(3),
    ]);
  });

  test('is copied unless it is listed, and cannot be moved twice', async () => {
    const thread = start();
    const [moved, copied] = [new ArrayBuffer(4), new ArrayBuffer(4)];
    const value = { moved, copied };
    expect(transfer(value, [moved])).toBe(value);
    await thread.call.echo(value);
    expect([moved.byteLength, copied.byteLength]).toEqual([0, 4]);
    await expect(thread.call.echo(transfer(moved, [moved]))).rejects.toMatchObject({
      code: 'ERR_NOT_CLONEABLE',
    });
    expect(await thread.call.echo('sound')).toBe('sound');
  });
});

describe('a MessagePort', () => {
  const greet = (_kit, port) => port.postMessage('hello');

  test('is moved to a child, as an argument or as data', async () => {
    const [first, second] = [new MessageChannel(), new MessageChannel()];
    const thread = start({ data: first.port2, transfer: [first.port2] });
    await on(thread, ({ Thread }) => Thread.current.data.postMessage('hello'));
    const args = [String(greet), second.port2];
    performOnThread(thread, 'withKit', { args, transfer: [second.port2], waitUntilDone: true });
    for (const { port1 } of [first, second]) {
      expect(await once(port1, 'message')).toEqual(['hello']);
      port1.close();
    }
  });

  test('is moved to a spawner that is blocked', async () => {
    const makeChannel = ({ transfer }) => {
      const { port1, port2 } = new MessageChannel();
      port1.postMessage('hello');
      return transfer(port2, [port2]);
    };
    const port = shared().callSync.withKit(String(makeChannel));
    expect(await once(port, 'message')).toEqual(['hello']);
    port.close();
  });

  test('that cannot go to a sibling fails clearly, and stays usable', async () => {
    const attempt = ({ codeOf, transfer }, sibling) => {
      const { port1, port2 } = new MessageChannel();
      const code = codeOf(() => sibling.callSync.log(transfer(port2, [port2])));
      port1.postMessage('usable');
      const { receiveMessageOnPort } = process.getBuiltinModule('node:worker_threads');
      return [code, receiveMessageOnPort(port2)?.message, sibling.callSync.takeLog()];
    };
    expect(await on(shared(), attempt, start())).toEqual(['ERR_NOT_CLONEABLE', 'usable', []]);
  });
});
