import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { blockUntilOpen, makeGate, until, untilOpen } from '../support/gates.js';
import { occupy, on, serve, serveBlocking } from './harness.js';

async function nextLog(thread) {
  const lines = [];
  await until(async () => lines.push(...(await thread.call.takeLog())) > 0);
  return lines;
}

describe('currentCall().signal', () => {
  /** Each logs why its signal aborted. */
  const HANDLERS = {
    listener: String(({ currentCall, open, log }, begun, ended) => {
      const { signal } = currentCall();
      open(begun);
      signal.onabort = () => {
        log(signal.reason.name === 'AbortError' ? 'AbortError' : signal.reason.code);
        if (ended) open(ended);
      };
      // biome-ignore lint/suspicious/noThenProperty: a call that stays open under a blocking run
      return { then() {} };
    }),
    'busy loop': String(({ currentCall, open, log }, begun, ended) => {
      const { signal } = currentCall();
      open(begun);
      while (!signal.aborted);
      log(signal.reason.name === 'AbortError' ? 'AbortError' : signal.reason.code);
      if (ended) open(ended);
      return [];
    }),
  };
  const makePort = ({ Port, add, ...kit }, source) =>
    add(new Port(({ data }) => new Function(`return ${source}`)()(kit, ...data)));

  /** Each starts the handler whose source is given. They also run on other threads. */
  const KINDS = {
    call: (to, _port, options, ...args) => to.with(options).call.withKit(...args),
    stream: (to, _port, options, ...args) =>
      to
        .with(options)
        .stream.withKit(...args)
        .next(),
    request: (_to, port, options, _source, ...data) => port.request({ data }, options),
    post: (to, _port, _options, ...args) => to.post.withKit(...args),
  };

  describe.each([
    ['listener', 'serves', serve],
    ['listener', 'is in a blocking run', serveBlocking],
    ['busy loop', 'serves', serve],
  ])('seen by a %s on a thread that %s', (handler, _, startCallee) => {
    const source = HANDLERS[handler];

    test.each(['call', 'stream', 'request'])('aborts with the signal of a %s', async (kind) => {
      const [thread, begun, controller] = [startCallee(), makeGate(), new AbortController()];
      const port = await on(thread, makePort, source);
      const outcome = KINDS[kind](thread, port, { signal: controller.signal }, source, begun);
      await untilOpen(begun);
      controller.abort();
      await expect(outcome).rejects.toMatchObject({ name: 'AbortError' });
      expect(await nextLog(thread)).toEqual(['AbortError']);
    });

    test.each(Object.keys(KINDS))(
      'aborts within 1 s when the sender of a %s dies',
      async (kind) => {
        const [thread, caller, begun, ended] = [startCallee(), serve(), makeGate(), makeGate()];
        const port = await on(thread, makePort, source);
        const send = (_kit, how, ...args) => void new Function(`return ${how}`)()(...args);
        await on(caller, send, String(KINDS[kind]), thread, port, {}, source, begun, ended);
        await untilOpen(begun);
        const began = performance.now();
        caller.terminate();
        blockUntilOpen(ended);
        expect(performance.now() - began).toBeLessThan(1000);
        expect(await thread.call.takeLog()).toEqual(['ERR_THREAD_EXITED']);
      },
    );

    test('aborts with ERR_TIMEOUT when a blocked caller times out', async () => {
      const thread = startCallee();
      await thread.call.echo();
      const limited = thread.with({ timeout: 250 });
      expect(() => limited.callSync.withKit(source, makeGate())).toThrow(/within 250 ms/);
      expect(await nextLog(thread)).toEqual(['ERR_TIMEOUT']);
    });
  });

  test('is one signal for a call, and never aborts once that has been answered', async () => {
    const [thread, caller] = [serve(), serve()];
    const keep = ({ currentCall, state }) => {
      state.signal = currentCall().signal;
      return state.signal === currentCall().signal && state.signal instanceof AbortSignal;
    };
    const ask = (_kit, to, source) => to.call.withKit(source);
    expect(await on(caller, ask, thread, String(keep))).toBe(true);
    await caller.terminate();
    expect(await on(thread, ({ state }) => state.signal.aborted)).toBe(false);
  });

  test('has aborted if it is first read after the caller gave up', async () => {
    const [thread, begun, controller] = [serve(), makeGate(), new AbortController()];
    const readLate = async ({ currentCall, open, until, log }, begun) => {
      const call = currentCall();
      open(begun);
      await until(() => call.aborted);
      log(call.signal.aborted);
    };
    const outcome = thread
      .with({ signal: controller.signal })
      .call.withKit(String(readLate), begun);
    await untilOpen(begun);
    controller.abort();
    await expect(outcome).rejects.toThrow();
    expect(await nextLog(thread)).toEqual([true]);
  });

  test("is there in a generator's clean-up, and in a blocking call to the own thread", async () => {
    const thread = serve();
    function* watchful({ currentCall, log }) {
      try {
        for (;;) yield currentCall().signal.aborted;
      } finally {
        log(currentCall().signal.aborted);
      }
    }
    for await (const _ of thread.stream.withKit(String(watchful))) break;
    expect(await thread.call.takeLog()).toEqual([true]);
    const own = ({ Thread }, source) => Thread.current.streamSync.withKit(source).next().value;
    expect(await on(thread, own, String(watchful))).toBe(false);
  });
});

describe('an AbortSignal in a message', () => {
  const reasonOf = (_kit, signal) =>
    signal.aborted ? signal.reason : new Promise((r) => (signal.onabort = () => r(signal.reason)));

  test('arrives at any depth, as one signal, and aborts with a copy of the reason', async () => {
    const [thread, controller] = [serve(), new AbortController()];
    const { signal } = controller;
    const keep = ({ state }, { list }, again) => {
      state.signal = list[0].get('key');
      return [state.signal instanceof AbortSignal, state.signal === again, again.aborted];
    };
    const deep = { list: [new Map([['key', signal]])] };
    expect(await on(thread, keep, deep, signal)).toEqual([true, true, false]);
    controller.abort(new RangeError('enough'));
    expect(await on(thread, ({ state }) => state.signal.reason)).toEqual(new RangeError('enough'));
  });

  test("stops Node's own waits, and the signals that are made from it", async () => {
    const [thread, controller] = [serve(), new AbortController()];
    const wait = (_kit, signal) => {
      const { setTimeout } = process.getBuiltinModule('node:timers/promises');
      const waits = [signal, AbortSignal.any([signal])].map((each) =>
        setTimeout(1e9, 0, { signal: each }).catch(({ cause }) => cause.name),
      );
      return Promise.all(waits);
    };
    const outcome = on(thread, wait, controller.signal);
    await thread.call.echo();
    controller.abort();
    expect(await outcome).toEqual(['AbortError', 'AbortError']);
  });

  test('is seen by a busy loop, and by a listener under a blocking run', async () => {
    const [controller, begun, heard] = [new AbortController(), makeGate(), makeGate()];
    const listen = ({ open }, signal, heard) => signal.addEventListener('abort', () => open(heard));
    await on(serveBlocking(), listen, controller.signal, heard);
    const spin = ({ open }, signal, begun) => {
      for (open(begun); ; ) signal.throwIfAborted();
    };
    const outcome = on(serve(), spin, controller.signal, begun);
    await untilOpen(begun);
    controller.abort('enough');
    blockUntilOpen(heard);
    await expect(outcome).rejects.toBe('enough');
  });

  test('may have aborted already, time out, or have a reason that cannot be sent', async () => {
    const [thread, controller] = [serve(), new AbortController()];
    expect(await on(thread, reasonOf, AbortSignal.abort('before'))).toBe('before');
    const timedOut = await on(thread, reasonOf, AbortSignal.timeout(20));
    expect(timedOut).toBeInstanceOf(DOMException);
    expect(timedOut.name).toBe('TimeoutError');
    const outcome = on(thread, reasonOf, controller.signal);
    controller.abort(Symbol('unsendable'));
    expect(await outcome).toMatchObject({ name: 'AbortError' });
  });

  test('comes back in a result or an item, and goes to the own thread', async () => {
    const [thread, controller] = [serve(), new AbortController()];
    const list = String((_kit, signal) => [signal]);
    const signals = [
      await thread.call.echo(controller.signal),
      (await thread.stream.withKit(list, controller.signal).next()).value,
    ];
    const toSelf = ({ Thread }, source, signal) => Thread.current.call.withKit(source, signal);
    const own = on(thread, toSelf, String(reasonOf), controller.signal);
    const heard = Promise.all(signals.map((signal) => once(signal, 'abort')));
    await thread.call.echo();
    controller.abort('enough');
    expect(await own).toBe('enough');
    await heard;
    expect(signals.map(({ reason }) => reason)).toEqual(['enough', 'enough']);
  });

  test.each(['call', 'callSync'])('is passed on by a thread that waits in %s', async (way) => {
    const [last, begun, controller] = [serve(), makeGate(), new AbortController()];
    const spin = ({ open }, signal, begun) => {
      for (open(begun); !signal.aborted; );
      return signal.reason;
    };
    const forward = (_kit, to, way, ...args) => to[way].withKit(...args);
    const outcome = on(serve(), forward, last, way, String(spin), controller.signal, begun);
    await untilOpen(begun);
    controller.abort('enough');
    expect(await outcome).toBe('enough');
  });

  test('is passed on without a look at the mail, which could hold the reply', async () => {
    const [last, controller] = [serve(), new AbortController()];
    const forward = async (_kit, to, signal) => {
      const limited = to.with({ timeout: 10_000 });
      for (let i = 0; i < 3000; i++) await limited.call.add(1, 2, signal);
      return 'all answered';
    };
    expect(await on(serve(), forward, last, controller.signal)).toBe('all answered');
  });

  test('ends a blocking stream to which it is given as an option', async () => {
    const [producer, begun, controller] = [serve(), makeGate(), new AbortController()];
    const read = ({ open }, from, signal, begun) => {
      for (const _ of from.with({ signal }).streamSync.count()) open(begun);
    };
    const outcome = on(serve(), read, producer, controller.signal, begun);
    await untilOpen(begun);
    controller.abort('enough');
    await expect(outcome).rejects.toBe('enough');
  });

  test.each([
    ['read first', ({ Thread }) => void Thread.current.data],
    ['not read until afterwards', () => {}],
  ])("works in a thread's data that is %s", async (_, before) => {
    const controller = new AbortController();
    const thread = serve('child', { data: { signal: controller.signal } });
    await on(thread, before, controller.signal);
    controller.abort('enough');
    expect(await on(thread, ({ Thread }) => Thread.current.data.signal.reason)).toBe('enough');
  });

  test('works in a request that had to wait for room', async () => {
    const [thread, controller] = [serve(), new AbortController()];
    const makePort = ({ Port, add, state }) =>
      add(new Port(({ data }) => void Object.assign(state, { signal: data }), { capacity: 1 }));
    const port = await on(thread, makePort);
    const release = await occupy(thread);
    port.send({});
    const request = port.request({ data: controller.signal }, { sendTimeout: 30_000 });
    release();
    await request;
    controller.abort();
    await until(() => on(thread, ({ state }) => state.signal.aborted));
  });
});
