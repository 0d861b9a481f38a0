import {
  CommandSource,
  Observer,
  Port,
  performOnThread,
  propagate,
  RunLoop,
  remote,
  Source,
  Timer,
} from 'threadloop';
import { describe, expect, onTestFinished, test } from 'vitest';
import { outputOf } from '../support/programs.js';
import { start } from '../threads/harness.js';
import { inSpan, see, startTracing, stopTracing, storage, takeSpans } from './fixtures/contexts.js';
import { addToMain, fixture, on, serve, withCode } from './harness.js';

describe('a callout runs in the context in which its item was made', () => {
  const fromAnotherThread = (body, handle) => performOnThread(serve(), body, { args: [handle] });

  /** Each makes something that calls `callback`, and may return what sets it off. */
  const MAKERS = {
    timer: (callback) => void Timer.schedule(callback),
    block: (callback) => void RunLoop.current.enqueue(callback),
    observer(callback) {
      const observer = new Observer(callback);
      return () => {
        addToMain(observer);
        RunLoop.current.wakeUp();
      };
    },
    source(callback) {
      const source = new Source(callback);
      return () => {
        addToMain(source).signal();
        RunLoop.current.wakeUp();
      };
    },
    'command source'(callback) {
      const commands = new CommandSource(callback);
      return () => fromAnotherThread((to) => to.send(1), addToMain(commands));
    },
    port(callback) {
      const port = new Port(callback);
      return () => fromAnotherThread((to) => to.request({}), addToMain(port));
    },
    'remote function'(callback) {
      const handle = remote(callback);
      return () => fromAnotherThread((to) => to.call(), handle);
    },
    'remote function of the own thread': (callback) => remote(callback).callSync,
    'stream of a remote object'(callback) {
      const handle = remote({
        *items() {
          yield 'x'.repeat(300_000);
          callback();
        },
      });
      return () => fromAnotherThread((from) => [...from.streamSync.items()], handle);
    },
    onInvalidate(callback) {
      const handle = remote({});
      handle.onInvalidate(callback);
      return () => fromAnotherThread((held) => held.invalidate(), handle);
    },
  };

  test.each(Object.keys(MAKERS))('%s', async (kind) => {
    let setOff;
    const seen = new Promise((resolve) => {
      setOff = storage.run('maker', MAKERS[kind], () => resolve(see()));
    });
    RunLoop.current.wakeUp();
    await storage.run('another', () => setOff?.());
    expect(await seen).toBe('maker');
  });

  test('also in a blocking run that another request started', () => {
    const seen = [];
    const schedule = () => Timer.schedule(() => seen.push(see()), { modes: ['private'] });
    storage.run('maker', schedule);
    schedule();
    storage.run('runner', () => RunLoop.current.run({ mode: 'private' }));
    expect(seen).toEqual(['maker', 'none']);
  });
});

test("a selector gets no request's context, though the runtime was loaded inside one", async () => {
  expect(JSON.parse(await outputOf(fixture('first-import.js')))).toEqual({
    selector: 'none',
    own: 'none',
    nested: 'none',
    afterwards: 'first request',
  });
});

describe('propagate', () => {
  const startOther = (options) => start(options, fixture('contexts.js'));

  async function registered(options) {
    const thread = startOther(options);
    await thread.call.register();
    return thread;
  }

  function registerHere() {
    const cancel = propagate('request', storage);
    onTestFinished(cancel);
    return cancel;
  }

  test.each([
    ['serves', {}],
    ['is in a blocking run', { entry: 'runBlocking' }],
  ])('carries a store with each kind of message, to a thread that %s', async (_, options) => {
    registerHere();
    const thread = await registered(options);
    const { port, commands, handle } = await thread.call.makeHandles();
    const sends = {
      call: () => thread.call.note(),
      callSync: () => thread.callSync.note(),
      post: () => thread.post.note(),
      with: () => thread.with({ timeout: 30_000 }).call.note(),
      send: () => port.send({}),
      request: () => port.request({}),
      requestSync: () => port.requestSync({}),
      command: () => commands.send(1),
    };
    for (const [name, send] of Object.entries(sends)) await storage.run(name, send);
    thread.post.note();
    await port.request({});
    expect(await thread.call.takeSeen()).toEqual([...Object.keys(sends), 'none', 'maker']);
    expect([await storage.run('caller', handle.call), await handle.call()]).toEqual([
      'caller',
      'maker',
    ]);
    expect(await storage.run('own', thread.call.callOwnHandle)).toEqual(['own', 'maker']);
  });

  test.each(['stream', 'streamSync'])('keeps it for all of a %s, and its clean-up', async (way) => {
    registerHere();
    const thread = await registered();
    const seen = [];
    for await (const [store] of storage.run('opener', thread[way].seeEach)) {
      if (seen.push(store) === 3) break;
    }
    expect([...seen, ...(await thread.call.takeSeen())]).toEqual(Array(4).fill('opener'));
  });

  test('keeps concurrent requests apart, across awaits and over two hops', async () => {
    registerHere();
    const [first, second] = [await registered(), await registered()];
    const stores = Array.from({ length: 200 }, (_, id) => ({ id }));
    const ask = ({ id }) => (id % 2 === 0 ? first.call.seeLater() : first.call.relay(second));
    expect(await Promise.all(stores.map((store) => storage.run(store, ask, store)))).toEqual(
      stores,
    );
  });

  test('needs both threads to have registered the name, and ends when it is cancelled', async () => {
    const [taker, stranger] = [await registered(), startOther()];
    const ask = (thread) => storage.run('request', thread.call.see);
    expect(await ask(taker)).toBe('none');
    const cancel = registerHere();
    expect([await ask(taker), await ask(stranger)]).toEqual(['request', 'none']);
    cancel();
    cancel();
    expect(await ask(taker)).toBe('none');
  });

  test('says so if the value cannot be sent', async () => {
    registerHere();
    await expect(storage.run({ log() {} }, serve().call.echo)).rejects.toMatchObject({
      ...withCode('ERR_NOT_CLONEABLE'),
      message: expect.stringMatching(/propagated context.*"request".*\.log is a function/),
    });
  });

  test('fails the call, and not the thread, if `run` throws', async () => {
    registerHere();
    const thread = serve();
    await on(thread, ({ propagate }) => {
      propagate('request', { capture() {}, run: () => JSON.parse('{') });
    });
    await expect(storage.run(1, thread.call.echo)).rejects.toThrow(SyntaxError);
    expect(await thread.call.add(1, 2)).toBe(3);
  });

  test('refuses what is no context', () => {
    expect(() => propagate(1, storage)).toThrow(/name must be a string/);
    expect(() => propagate('a', { run() {} })).toThrow(/context must be an AsyncLocalStorage/);
  });

  test("makes OpenTelemetry's spans on another thread children of the caller's", async () => {
    startTracing();
    onTestFinished(stopTracing);
    const thread = startOther();
    await thread.call.startTracing();
    const names = ['first', 'second'];
    await Promise.all(names.map((name) => inSpan(name, () => thread.call.inSpan(name))));
    await thread.call.inSpan('alone');
    const parents = takeSpans();
    expect(parents.map(({ name }) => name)).toEqual(names);
    expect(await thread.call.takeSpans()).toMatchObject([
      ...parents.map(({ name, traceId, id }) => ({ name, traceId, parent: id })),
      { name: 'alone', parent: undefined },
    ]);
  });
});
