import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { MessageChannel } from 'node:worker_threads';
import { endpoint } from '@threadloop/comlink';
import { createEndpoint, expose, finalizer, proxy, releaseProxy, transfer, wrap } from 'comlink';
import { spawn, Thread } from 'threadloop';
import { describe, expect, onTestFinished, test } from 'vitest';

const fixture = (name) => new URL(`./fixtures/${name}.js`, import.meta.url);

function start(name, options) {
  const thread = spawn(fixture(name), options);
  onTestFinished(() => thread.terminate());
  return { thread, api: wrap(endpoint(thread)) };
}

const blocking = (build) => start('on-request', { entry: 'blockingEntry', data: build });

describe.each([
  ['a serving thread', () => start('serving')],
  ['a thread in a blocking run', () => blocking('comlink')],
  ["a blocking run on comlink's ES module build", () => blocking('comlink/dist/esm/comlink.mjs')],
])('into %s', (_, connect) => {
  test('calls, gets and sets, in order', async () => {
    const { api } = connect();
    const numbers = Array.from({ length: 500 }, (_, n) => n + 1);
    expect(await Promise.all(numbers.map((n) => api.append(n)))).toEqual(numbers);
    api.nested.value = new Map([[1n, new Date(0)]]);
    expect(await api.nested.value).toEqual(new Map([[1n, new Date(0)]]));
    expect(await api.echo(undefined)).toBeUndefined();
  });

  test('passes on what a method throws', async () => {
    const { api } = connect();
    await expect(api.fail()).rejects.toMatchObject({ name: 'RangeError', message: 'out of range' });
    await expect(api.missing()).rejects.toMatchObject({ name: 'TypeError' });
  });

  test('answers an async method that has nothing to wait for', async () => {
    const { api } = connect();
    expect(await api.asyncEcho([-0])).toEqual([-0]);
    await expect(api.asyncFail()).rejects.toMatchObject({ name: 'RangeError' });
  });

  test('rejects what cannot be cloned, and goes on', async () => {
    const { api } = connect();
    await expect(api.echo(() => {})).rejects.toMatchObject({ code: 'ERR_NOT_CLONEABLE' });
    await expect(api.uncloneable()).rejects.toMatchObject({ code: 'ERR_NOT_CLONEABLE' });
    expect(await api.add(1, 2)).toBe(3);
  });

  test('calls back through proxy()', async () => {
    const { api } = connect();
    const heard = [];
    const listener = proxy((value) => heard.push(value));
    await api.notify(listener, 'hello');
    expect(heard).toEqual(['hello']);
  });

  test('constructs, returns and releases proxies', async () => {
    const { api } = connect();
    const [first, second] = [await new api.Counter(10), await api.makeCounter(20)];
    expect([await first.increment(), await second.increment()]).toEqual([11, 21]);
    first[releaseProxy]();
    expect(await second.increment()).toBe(22);
    expect(await api.finalized).toEqual([11]);
  });

  test('moves what transfer() marks, both ways', async () => {
    const { api } = connect();
    const bytes = Uint8Array.of(1, 2, 3);
    const reversed = api.reverse(transfer(bytes, [bytes.buffer]));
    expect(bytes).toHaveLength(0);
    expect(await reversed).toEqual(Uint8Array.of(3, 2, 1));
    expect(await api.keptLength()).toBe(0);
  });

  test('leaves the exposed code its real promises', async () => {
    expect(await connect().api.getsRealPromises()).toBe(true);
  });

  test.each(['exit', 'terminate'])('rejects pending and later calls after %s', async (how) => {
    const { thread, api } = connect();
    const counter = await api.makeCounter(0);
    const pending = Promise.allSettled([api.never(), how === 'exit' ? api.exit() : api.never()]);
    if (how === 'terminate') await thread.terminate();
    const later = async () => Promise.allSettled([api.add(1, 2), counter.increment()]);
    const codes = [...(await pending), ...(await later())].map(({ reason }) => reason?.code);
    expect(codes).toEqual(Array(4).fill('ERR_THREAD_EXITED'));
  });
});

test("awaits a callback's results, and finalizes it on release", async () => {
  const { api } = start('serving');
  const double = proxy((n) => 2 * n);
  const released = new Promise((resolve) => (double[finalizer] = resolve));
  expect(await api.map([1, 2, 3], double)).toEqual([2, 4, 6]);
  await released;
});

test('hands a proxy on to a third thread', async () => {
  const [one, other] = [start('serving'), blocking('comlink')];
  expect(await one.api.map([1], other.api.threadId)).toEqual([other.thread.id]);
});

test('joins two workers directly', async () => {
  const [server, client] = [start('on-request').thread, start('on-request').thread];
  await Promise.all([server.call.load(), client.call.load()]);
  await server.call.exposeTo(client);
  expect(await client.call.callInto(server, 'threadId')).toBe(server.id);
});

test('makes a MessagePort for createEndpoint', async () => {
  const port = await start('serving').api[createEndpoint]();
  onTestFinished(() => port.close());
  expect(await wrap(port).add(1, 2)).toBe(3);
});

test("leaves proxies on comlink's other endpoints working", async () => {
  const { port1, port2 } = new MessageChannel();
  onTestFinished(() => port1.close());
  expose((callback) => callback(1).finally(() => callback[releaseProxy]()), port1);
  expect(await wrap(port2)(proxy((n) => n + 1))).toBe(2);
});

describe('before the other side listens', () => {
  test.each(['exposeTo', 'exposeAndBlock'])('calls wait in order for %s', async (selector) => {
    const { thread, api } = start('on-request');
    const beforeImport = api.append('a');
    await thread.call.load();
    const beforeExpose = api.append('b');
    await thread.call.ping();
    thread.post[selector]();
    expect(await Promise.all([beforeImport, beforeExpose, api.append('c')])).toEqual([1, 2, 3]);
  });

  test('a wrapper on the same endpoint does not swallow a call', async () => {
    const { thread, api } = start('on-request');
    await thread.call.load();
    const fromWorker = thread.call.callInto(Thread.current, 'greet');
    await thread.call.ping();
    const fromMain = api.add(1, 2);
    await thread.call.exposeTo();
    expect(await fromMain).toBe(3);
    expose({ greet: () => 'hello' }, endpoint(thread));
    expect(await fromWorker).toBe('hello');
  });

  test('plain messages wait too', async () => {
    const { thread } = start('on-request');
    const toWorker = endpoint(thread);
    toWorker.postMessage('early');
    await thread.call.load();
    const echoed = new Promise((resolve) => toWorker.addEventListener('message', resolve));
    await thread.call.listen();
    expect(await echoed).toEqual({ data: ['early'] });
  });
});

describe('a blocking run', () => {
  test('lasts until the object is released, after which calls reject', async () => {
    const { thread, api } = start('on-request');
    await thread.call.load();
    const run = thread.call.exposeAndBlock();
    expect(await api.add(1, 2)).toBe(3);
    api[releaseProxy]();
    expect(await run).toBe('finished');
    await expect(wrap(endpoint(thread)).add(1, 2)).rejects.toThrow('has been released');
    await thread.call.exposeTo();
    expect(await wrap(endpoint(thread)).add(1, 2)).toBe(3);
  });

  test('lasts until the other thread ends', async () => {
    const [server, client] = [start('on-request').thread, start('on-request').thread];
    await server.call.load();
    await server.call.exposeTo(client);
    const run = server.call.run();
    await server.call.ping();
    await client.terminate();
    expect(await run).toBe('finished');
  });

  test('is not kept going by a wrapper', async () => {
    const { thread } = start('on-request');
    expose({ greet: () => 'hello' }, endpoint(thread));
    await thread.call.load();
    expect(await thread.call.callInto(Thread.current, 'greet')).toBe('hello');
    expect(await thread.call.run()).toBe('finished');
  });

  test('holds a method that awaits until it ends', async () => {
    const { thread, api } = start('on-request');
    await thread.call.load();
    thread.post.exposeAndBlock();
    const later = api.later('late');
    expect(await Promise.race([later, api.echo('now')])).toBe('now');
    thread.post.stop();
    expect(await later).toBe('late');
  });
});

test('an unanswered call keeps the process alive, and nothing else does', () => {
  const program = fileURLToPath(fixture('unawaited-call'));
  const options = { encoding: 'utf8', timeout: 50_000 };
  expect(execFileSync(process.execPath, [program], options)).toBe('slept\n');
});

test('refuses what is no thread', () => {
  expect(() => endpoint({ postMessage() {} })).toThrow(/takes a Thread/);
});

test("answers on a thread's endpoint to itself", async () => {
  const api = wrap(endpoint(Thread.current));
  const early = api.add(1, 2);
  const object = { add: (a, b) => a + b, twice: (f) => proxy(async (n) => f(await f(n))) };
  expose(object, endpoint(Thread.current));
  onTestFinished(() => api[releaseProxy]());
  expect([await early, await api.add(3, 4)]).toEqual([3, 7]);
  const addTwo = await api.twice(proxy((n) => n + 1));
  expect(await addTwo(5)).toBe(7);
  await expect(api.missing()).rejects.toMatchObject({ name: 'TypeError' });
});

test('a blocking run keeps nothing of a released proxy', () => {
  const args = ['--expose-gc', fileURLToPath(fixture('released-proxies'))];
  const output = execFileSync(process.execPath, args, { encoding: 'utf8', timeout: 50_000 });
  const [before, after] = JSON.parse(output);
  expect(after.portsMade).toBe(before.portsMade);
  expect(after.mebibytes - before.mebibytes).toBeLessThan(10);
});

test("a port that one proxy did not need serves another on comlink's own endpoints", async () => {
  await start('serving').api.notify(proxy(() => 'first'));
  const { port1, port2 } = new MessageChannel();
  onTestFinished(() => port1.close());
  expose((callback) => callback().finally(() => callback[releaseProxy]()), port1);
  const second = proxy(async () => await 'second');
  expect(await wrap(port2)(second)).toBe('second');
});

test('refuses a MessagePort between siblings', async () => {
  const [server, client] = [start('on-request').thread, start('on-request').thread];
  await Promise.all([server.call.load(), client.call.load()]);
  await server.call.exposeTo(client);
  await expect(client.call.sendPortTo(server)).rejects.toMatchObject({ code: 'ERR_NOT_CLONEABLE' });
});
