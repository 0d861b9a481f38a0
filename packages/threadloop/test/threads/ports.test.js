import { CHECK_IN, checkIn, Port, RunLoop } from 'threadloop';
import { describe, expect, test } from 'vitest';
import { isOpen, makeGate, open, until, untilOpen } from '../support/gates.js';
import {
  addToMain,
  occupy,
  on,
  shared,
  start,
  startEntry,
  thrownBy,
  untilAsleep,
  withCode,
} from './harness.js';

const ignore = () => {};

/** A port of `thread` that answers with the message. */
const echoPort = (thread, options) =>
  on(thread, ({ Port, add }, options) => add(new Port((message) => message, options)), options);

describe('a port', () => {
  test("of another thread reports its end between callouts, not inside a loop's getter", async () => {
    const port = await echoPort(shared());
    const order = [];
    port.onInvalidate(() => order.push('callback'));
    port.invalidate();
    RunLoop.current.nextFireTime();
    order.push('getter');
    await until(() => order.length === 2);
    expect(order).toEqual(['getter', 'callback']);
  });

  test('can be waited for while its thread checks in again and again', async () => {
    const stop = makeGate();
    const checkInForEver = ({ Port, checkIn }, stop) => {
      const ports = [new Port(() => {}, { capacity: 1 }), new Port(() => {})];
      for (let n = 0; Atomics.load(stop, 0) === 0; n++) checkIn(ports[n % 2]);
    };
    const thread = startEntry(checkInForEver, stop);
    const seen = new Set(Array.from({ length: 2000 }, () => thread.waitForCheckInSync()));
    expect([...seen].every((port) => port.isValid)).toBe(true);
    expect(seen.size).toBeLessThanOrEqual(2);
    open(stop);
  });

  test('delivers id, data and replyTo, and answers with what receive returns', async () => {
    const [remote, local] = [await echoPort(shared()), new Port(ignore)];
    expect([remote.isRemote, local.isRemote, remote.name]).toEqual([true, false, undefined]);
    expect(await remote.request({ id: -1.5 })).toStrictEqual({ id: -1.5 });
    const reply = remote.requestSync({ id: 2 ** 40, data: [null], replyTo: local });
    expect(reply).toMatchObject({ id: 2 ** 40, data: [null] });
    expect(reply.replyTo).toBe(local);
  });

  test('holds messages until it is in a running mode, and copies them on its own thread too', async () => {
    const port = new Port(({ data }) => data);
    const data = ['sent'];
    const reply = port.request({ id: 1, data });
    data.push('changed');
    await on(shared(), (_kit, port) => port.send({ id: 2 }), port);
    expect(port.pendingCount).toBe(2);
    addToMain(port);
    expect(await reply).toEqual(['sent']);
    await until(() => port.pendingCount === 0);
  });

  test('fails waiting and later messages once it is invalid, but not one in hand', async () => {
    const [thread, received, proceed] = [start(), makeGate(), makeGate()];
    const makePort = ({ Port, RunLoop, add, open, untilOpen }, received, proceed) => {
      const port = new Port(async () => {
        RunLoop.current.remove(port);
        open(received);
        await untilOpen(proceed);
        return 'in hand';
      });
      return add(port);
    };
    const port = await on(thread, makePort, received, proceed);
    const [inHand, waiting] = [port.request({ id: 1 }), port.request({ id: 2 })];
    await untilOpen(received);
    port.invalidate();
    const invalid = withCode('ERR_PORT_INVALID');
    await expect(waiting).rejects.toMatchObject(invalid);
    await expect(port.request({ id: 3 })).rejects.toMatchObject(invalid);
    expect(thrownBy(() => port.send({ id: 4 }))).toMatchObject(invalid);
    expect(thrownBy(() => port.requestSync({ id: 5 }))).toMatchObject(invalid);
    open(proceed);
    expect(await inHand).toBe('in hand');
  });

  test('that is portable refuses what could not leave the process', async () => {
    const port = await echoPort(shared(), { portable: true });
    for (const value of [new SharedArrayBuffer(1), port]) {
      expect(thrownBy(() => port.send({ id: 1, data: { value } }))).toMatchObject({
        ...withCode('ERR_NOT_CLONEABLE'),
        message: expect.stringContaining('data.value'),
      });
    }
    const message = { id: 1, data: new Map([[1n, new Date(0)]]) };
    expect(await port.request(message)).toEqual(message);
  });
});

describe('names', () => {
  test('find the same port from any thread, while its own is blocked', async () => {
    const owner = start();
    const port = await echoPort(owner, { name: 'café ☕', capacity: 1 });
    await occupy(owner);
    expect(Port.lookup('café ☕')).toBe(port);
    expect(port.name).toBe('café ☕');
    expect(Port.lookup('cafe')).toBeUndefined();
    const [found, code] = await on(shared(), ({ Port, codeOf }) => {
      const found = Port.lookup('café ☕');
      found.send({ id: 1 });
      return [found, codeOf(() => found.send({ id: 2 }))];
    });
    expect(found).toBe(port);
    expect(code).toBe('ERR_QUEUE_FULL');
  });

  test('belong to one port at a time, until it is renamed or invalid', async () => {
    const remote = await echoPort(shared(), { name: 'taken' });
    const port = addToMain(new Port(ignore, { name: 'first' }));
    const taken = withCode('ERR_NAME_TAKEN');
    expect(thrownBy(() => new Port(ignore, { name: 'taken' }))).toMatchObject(taken);
    expect(thrownBy(() => Object.assign(port, { name: 'taken' }))).toMatchObject(taken);
    port.name = 'first';
    expect(Port.lookup('first')).toBe(port);

    remote.invalidate();
    port.name = 'taken';
    expect([Port.lookup('first'), remote.name]).toEqual([undefined, undefined]);
    expect(await on(shared(), ({ Port }) => Port.lookup('taken'))).toBe(port);
    port.name = undefined;
    expect([Port.lookup('taken'), port.name]).toEqual([undefined, undefined]);
  });

  test.for(['', '__proto__', 'lone \ud800', '🙂'.repeat(250)])('can be any text (%#)', (name) => {
    const port = addToMain(new Port(ignore, { name }));
    expect(Port.lookup(name)).toBe(port);
    expect(Port.lookup(`${name}x`)).toBeUndefined();
    expect(port.name).toBe(name);
  });

  test('have at most 500 characters', () => {
    expect(() => new Port(ignore, { name: 'x'.repeat(501) })).toThrow(/500/);
  });

  test('go to exactly one of the threads that race for them', async () => {
    const [ready, racers] = [makeGate(), [start(), start(), start()]];
    const race = ({ Port, blockUntilOpen, codeOf, log, open }, ready) => {
      open(ready);
      blockUntilOpen(ready, 3);
      const numbers = [...Array(200).keys()];
      return numbers.filter((n) => codeOf(() => new Port(log, { name: `${n}` })) === 'no error');
    };
    const won = await Promise.all(racers.map((racer) => on(racer, race, ready)));
    expect(won.flat().sort((a, b) => a - b)).toEqual([...Array(200).keys()]);
  });
});

describe('capacity', () => {
  const full = withCode('ERR_QUEUE_FULL');

  /** A port of another thread that logs ids, is in no mode, and holds one message of its one. */
  async function fullPort() {
    const thread = start();
    const port = await on(
      thread,
      ({ Port, log }) => new Port(({ id }) => log(id), { capacity: 1 }),
    );
    port.send({ id: 0 });
    return { thread, port };
  }

  test('counts the waiting messages of all senders', async () => {
    const port = new Port(ignore, { capacity: 2 });
    await on(shared(), (_kit, port) => port.send({ id: 1 }), port);
    expect(thrownBy(() => port.send({ id: 2, data: ignore })).code).toBe('ERR_NOT_CLONEABLE');
    expect(port.isFull).toBe(false);
    port.send({ id: 2 });
    expect(port.isFull).toBe(true);
    expect(thrownBy(() => port.send({ id: 3 }))).toMatchObject(full);
    await expect(port.request({ id: 3 })).rejects.toMatchObject(full);
    port.send({ id: 3 }, { force: true });
    expect(port.pendingCount).toBe(3);
    addToMain(port);
    await until(() => port.pendingCount === 0);
    expect(port.isFull).toBe(false);
  });

  test('is given back by a request that is abandoned', async () => {
    const port = await on(shared(), ({ Port, log }) => new Port(log, { capacity: 1 }));
    await expect(port.request({ id: 1 }, { timeout: 1 })).rejects.toMatchObject({
      code: 'ERR_TIMEOUT',
    });
    await until(() => !port.isFull);
  });

  test('sendTimeout ends in ERR_TIMEOUT, no sooner, and sends nothing', async () => {
    const { thread, port } = await fullPort();
    for (const member of ['send', 'request', 'requestSync']) {
      const began = performance.now();
      const attempt = async () => port[member]({ id: 1 }, { sendTimeout: 10 });
      await expect(attempt()).rejects.toMatchObject({ code: 'ERR_TIMEOUT', cause: full });
      expect(performance.now() - began).toBeGreaterThanOrEqual(10);
    }
    thread.runLoop.add(port);
    expect(await thread.call.takeLog()).toEqual([0]);
  });

  test('sends that wait for room keep their order, blocking or not', async () => {
    const { thread, port } = await fullPort();
    const patient = { sendTimeout: Infinity };
    const requests = [1, 2, 3].map((id) => port.request({ id }, patient));
    thread.runLoop.add(port);
    for (let id = 4; id < 50; id++) port.send({ id }, patient);
    port.requestSync({ id: 50 }, patient);
    await Promise.all(requests);
    expect(await thread.call.takeLog()).toEqual([...Array(51).keys()]);
  });

  test('a request that waits for room sends its data as it was at the call', async () => {
    const thread = start();
    const port = await on(thread, ({ Port }) => new Port(({ data }) => data, { capacity: 1 }));
    port.send({ id: 0 });
    const data = ['as sent'];
    const reply = port.request({ id: 1, data }, { sendTimeout: Infinity });
    data[0] = 'changed later';
    thread.runLoop.add(port);
    expect(await reply).toEqual(['as sent']);
  });

  test('is never exceeded by senders that compete, and none of them is stranded', async () => {
    let most = 0;
    const received = [[], []];
    const receive = ({ id, data }) => {
      most = Math.max(most, port.pendingCount);
      received[id].push(data);
    };
    const port = addToMain(new Port(receive, { capacity: 3 }));
    const produce = (_kit, port, id) => {
      for (let data = 0; data < 100; data++) port.send({ id, data }, { sendTimeout: Infinity });
    };
    await Promise.all([0, 1].map((id) => on(start(), produce, port, id)));
    expect(received).toEqual(Array(2).fill([...Array(100).keys()]));
    expect(most).toBeLessThanOrEqual(3);
  });

  test('a wait for room ends with an abort, or when the port turns invalid', async () => {
    const { thread, port } = await fullPort();
    const controller = new AbortController();
    const aborted = port.request({ id: 1 }, { sendTimeout: Infinity, signal: controller.signal });
    const refused = port.request({ id: 2 }, { sendTimeout: Infinity }).catch((error) => error);
    controller.abort('enough');
    await expect(aborted).rejects.toBe('enough');
    await on(thread, (_kit, port) => port.invalidate(), port);
    expect(await refused).toMatchObject(withCode('ERR_PORT_INVALID'));
  });

  test('a request with a signal that is already aborted is not sent, though there is room', async () => {
    const port = addToMain(new Port(ignore), 'never');
    const options = { sendTimeout: 1000, signal: AbortSignal.abort('early') };
    await expect(port.request({ id: 1 }, options)).rejects.toBe('early');
    expect(port.pendingCount).toBe(0);
  });

  test('a wait for room under a replyMode lets the receiver call back', async () => {
    const thread = start();
    const entered = makeGate();
    const makePort = ({ Port, add, blockUntilOpen, open, performOnMainThread }, entered) => {
      const receive = ({ id }) => {
        if (id !== 0) return id;
        open(entered);
        blockUntilOpen(entered, 2);
        return performOnMainThread(() => {}, { modes: ['reply'], waitUntilDone: true });
      };
      return add(new Port(receive, { capacity: 1 }));
    };
    const port = await on(thread, makePort, entered);
    port.send({ id: 0 });
    await untilOpen(entered);
    port.send({ id: 1 });
    open(entered);
    expect(port.requestSync({ id: 2 }, { sendTimeout: Infinity, replyMode: 'reply' })).toBe(2);
  });
});

describe('onInvalidate', () => {
  test.for([
    ['its own thread', (owner, port) => on(owner, (_kit, port) => port.invalidate(), port)],
    ['another thread', (_owner, port) => port.invalidate()],
  ])('calls back once on each thread that asked, when %s invalidates', async ([, invalidate]) => {
    const [owner, holder] = [start(), start()];
    const port = await on(owner, ({ Port, log }) => new Port(log));
    const called = makeGate();
    const ask = ({ Thread, log, open }, port, called) =>
      port.onInvalidate(() => {
        log([Thread.current.id, port.isValid]);
        open(called);
      });
    await Promise.all([on(owner, ask, port, called), on(holder, ask, port, called)]);
    port.onInvalidate(() => open(called));
    await invalidate(owner, port);
    await untilOpen(called, 3);
    await on(holder, (_kit, port) => port.invalidate(), port);
    expect(await owner.call.takeLog()).toEqual([[owner.id, false]]);
    await owner.close();
    expect(await holder.call.takeLog()).toEqual([[holder.id, false]]);
    expect(called[0]).toBe(3);
  });

  test("calls back when the port's thread ends, also under a blocking run", async () => {
    const [owner, holder] = [start(), start()];
    const port = await echoPort(owner);
    const watch = ({ RunLoop, Source, add }, port) => {
      add(new Source(() => {}), 'watching');
      port.onInvalidate(() => RunLoop.current.stop());
      return [RunLoop.current.run({ mode: 'watching' }), port.isValid];
    };
    const result = on(holder, watch, port);
    await untilAsleep(holder.runLoop, 'watching');
    await owner.terminate();
    expect(await result).toEqual(['stopped', false]);
  });

  test('calls back at once for a port that is invalid', async () => {
    for (const port of [new Port(ignore), await echoPort(shared())]) {
      const called = makeGate();
      port.invalidate();
      port.onInvalidate(() => open(called));
      expect(isOpen(called)).toBe(true);
    }
  });
});

describe('check-in', () => {
  const checkInAndRun = ({ Port, RunLoop, add, checkIn }, to) => {
    checkIn(add(new Port(({ data }) => data * 2)), to);
    RunLoop.current.run();
  };

  test('gives the same port to every wait, early or late', async () => {
    const thread = startEntry(checkInAndRun);
    const early = thread.waitForCheckIn();
    const port = thread.waitForCheckInSync();
    expect(await early).toBe(port);
    expect(await thread.waitForCheckIn({ timeout: 0 })).toBe(port);
    expect(port.requestSync({ id: 1, data: 21 })).toBe(42);
    port.invalidate();
    expect(await thread.join()).toEqual({ code: 0 });
  });

  test('can go to a port, as a message', async () => {
    const messages = [];
    const mainPort = addToMain(new Port((message) => messages.push(message)));
    startEntry(checkInAndRun, mainPort);
    expect(RunLoop.current.run({ returnAfterSourceHandled: true })).toBe('handledSource');
    expect([CHECK_IN, messages]).toEqual([100, [{ id: 100, replyTo: expect.any(Port) }]]);
    expect(await messages[0].replyTo.request({ id: 1, data: 2 })).toBe(4);
    checkIn(mainPort, mainPort);
    await until(() => messages[1]?.replyTo === mainPort);
  });

  test('that never comes ends in a timeout, an abort or ERR_THREAD_EXITED', async () => {
    const thread = start();
    const timeout = withCode('ERR_TIMEOUT');
    expect(thrownBy(() => thread.waitForCheckInSync({ timeout: 5 }))).toMatchObject(timeout);
    await expect(thread.waitForCheckIn({ timeout: 5 })).rejects.toMatchObject(timeout);
    await expect(thread.waitForCheckIn({ signal: AbortSignal.timeout(5) })).rejects.toMatchObject({
      name: 'TimeoutError',
    });
    const wait = thread.waitForCheckIn().catch((error) => error);
    await thread.close();
    expect(await wait).toMatchObject(withCode('ERR_THREAD_EXITED'));
  });

  test('counts though the thread has ended since, and its slot has a new tenant', async () => {
    const thread = startEntry(({ Port, checkIn, log }) => checkIn(new Port(log)));
    const port = await thread.waitForCheckIn();
    await thread.terminate();
    await startEntry(checkInAndRun).waitForCheckIn();
    expect(await thread.waitForCheckIn()).toBe(port);
    expect(port.isValid).toBe(false);
  });
});
