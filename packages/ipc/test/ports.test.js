import { createHash, randomBytes } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { MessageChannel } from 'node:worker_threads';
import { lookup, publish } from '@threadloop/ipc';
import { CHECK_IN, checkIn, Port, RunLoop, registerError, Thread } from 'threadloop';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { Id, QuotaError } from './fixtures/protocol.js';
import { freshFolder, invalidation, localPort, start, startServer, thrownBy } from './helpers.js';

const MiB = 2 ** 20;
const upTo = (count) => Array.from({ length: count }, (_, index) => index);

let folder;
beforeEach(() => {
  folder = freshFolder();
});

async function connected(options) {
  const server = await startServer('server', options);
  return { server, port: lookup('server') };
}

describe('messages', () => {
  test.each([false, true])('requests are answered (blocking run: %s)', async (blocking) => {
    const { port } = await connected({ blocking });
    expect(port).toBeInstanceOf(Port);
    expect(port.isRemote).toBe(true);
    expect(port.requestSync({ id: Id.echo, data: 'sync' })).toBe('sync');
    expect(await port.request({ id: Id.echo, data: 'async' })).toBe('async');
    expect(await port.request({ id: Id.echo })).toBeUndefined();
    expect(lookup('server')).toBe(port);
  });

  test('values arrive as structured clones', async () => {
    const { port } = await connected();
    const data = {
      numbers: [-0, NaN, 2n ** 80n],
      text: 'é\ud800',
      map: new Map([[new Date(5), new Set([/x/g])]]),
      buffer: Buffer.from('pooled'),
      floats: new Float64Array([1.5, 2.5]),
      bytes: new Uint8Array([1, 2, 3]),
    };
    data.self = data;
    const echoed = port.requestSync({ id: Id.echo, data });
    expect(echoed).toStrictEqual(data);
    expect(echoed.self).toBe(echoed);
    expect(echoed.bytes.buffer.byteLength).toBe(3);
  });

  test('an error that is its own cause arrives', async () => {
    const { port } = await connected();
    const data = Object.assign(new Error('again'), { code: 'E_AGAIN' });
    data.cause = data;
    const echoed = port.requestSync({ id: Id.echo, data });
    expect(echoed.cause).toBe(echoed);
    expect(echoed.code).toBe('E_AGAIN');
  });

  test('a request that grows past the limit on its way out fails alone', async () => {
    const { port } = await connected();
    // Small between threads, where the rows share their key, and 10 GB without that.
    const key = 'k'.repeat(100_000);
    const data = upTo(100_000).map(() => ({ [key]: 0 }));
    const error = thrownBy(() => port.requestSync({ id: Id.echo, data }));
    expect(error).toMatchObject({
      code: 'ERR_LIMIT',
      message: expect.stringContaining('"server"'),
    });
    expect(port.requestSync({ id: Id.echo, data: 1 })).toBe(1);
  });

  test('a plain message that does is reported, and those before it arrive', async () => {
    const { port } = await connected();
    const { code, stderr } = await start('client.js', 'sendTooLarge').exited;
    expect(code).toBe(0);
    expect(stderr).toMatch(/Cannot send to the port "server".* above the limit .* dropped/);
    await vi.waitUntil(() => port.requestSync({ id: Id.recorded }).length >= 100, 20_000);
    expect(port.requestSync({ id: Id.recorded })).toEqual(upTo(100));
  });

  test('100,000 messages keep their order, and a request comes after them', async () => {
    const { port } = await connected();
    for (let index = 0; index < 100_000; index++) port.send({ id: Id.record, data: index });
    expect(port.requestSync({ id: Id.recorded })).toEqual(upTo(100_000));
  });

  test('a 50 MiB message goes there and back', async () => {
    const { port } = await connected();
    const data = Buffer.alloc(50 * MiB, randomBytes(65_537));
    const digest = createHash('sha256').update(data).digest('hex');
    expect(port.requestSync({ id: Id.digest, data })).toBe(digest);
    expect(data.equals(await port.request({ id: Id.echo, data }))).toBe(true);
  });

  test('what cannot leave the process is refused at the send, and the port lives on', async () => {
    const { port } = await connected();
    const { port1 } = new MessageChannel();
    for (const inner of [new SharedArrayBuffer(1), port1, localPort(), Thread.current, () => {}]) {
      const error = thrownBy(() => port.send({ id: Id.record, data: { inner } }));
      expect(error.code).toBe('ERR_NOT_CLONEABLE');
      expect(error.message).toContain('inner');
    }
    for (const data of ['port', 'shared memory']) {
      const error = thrownBy(() => port.requestSync({ id: Id.unportable, data }));
      expect(error.code).toBe('ERR_NOT_CLONEABLE');
      expect(error.message).toContain('inner');
    }
    expect(port.requestSync({ id: Id.recorded })).toEqual([]);
  });

  test('errors keep their class, properties, cause and both stacks', async () => {
    const { port } = await connected();
    registerError(QuotaError);
    const error = thrownBy(() => port.requestSync({ id: Id.fail, data: 'quota' }));
    expect(error).toBeInstanceOf(QuotaError);
    expect(error).toMatchObject({ name: 'QuotaError', message: 'over', code: 'E_Q' });
    expect(error.cause).toBeInstanceOf(RangeError);
    expect(error.stack).toContain('server.js');
    expect(error.stack).toContain('ports.test.js');
    expect(error).not.toHaveProperty('memory');
    expect(error.related).toEqual([error, 'text']);
    await expect(port.request({ id: Id.fail, data: 'text' })).rejects.toBe('text');
    await expect(port.request({ id: Id.fail })).rejects.toBeUndefined();
  });
});

describe('timeouts and aborts', () => {
  test('a request that times out while queued never runs', async () => {
    const { server, port } = await connected();
    port.send({ id: Id.gate });
    await server.line();
    const late = () => port.requestSync({ id: Id.record, data: 'late' }, { timeout: 20 });
    expect(thrownBy(late).code).toBe('ERR_TIMEOUT');
    server.child.stdin.write('\n');
    expect(port.requestSync({ id: Id.recorded })).toEqual([]);
  });

  test('a late reply answers no other request', async () => {
    const { server, port } = await connected();
    const request = port.request({ id: Id.gate }, { timeout: 20 });
    await expect(request).rejects.toMatchObject({ code: 'ERR_TIMEOUT' });
    const next = port.request({ id: Id.echo, data: 'mine' });
    server.child.stdin.write('\n');
    expect(await next).toBe('mine');
  });

  test('an abort reaches the running handler', async () => {
    const { server, port } = await connected();
    const controller = new AbortController();
    const request = port.request({ id: Id.hang }, { signal: controller.signal });
    expect(await server.line()).toBe('hanging');
    controller.abort('enough');
    await expect(request).rejects.toBe('enough');
    expect(await server.line()).toBe('aborted');
  });
});

describe('replyTo', () => {
  test('a child checks in, and is then asked through the port that it gave', async () => {
    const checkedIn = new Promise((resolve) => publish('server', localPort(resolve)));
    const client = start('client.js', 'checkIn');
    const { id, replyTo } = await checkedIn;
    expect(id).toBe(CHECK_IN);
    expect(replyTo.requestSync({ id: 1, data: 'hello' })).toBe('hello from the child');
    expect(await replyTo.request({ id: 1, data: 'stop' })).toBe('stop from the child');
    expect(replyTo.isValid).toBe(false);
    expect(await client.line()).toBe('finished');
    expect(await client.exited).toMatchObject({ code: 0, stderr: '' });
  });

  test('a port is the same object each time, and itself when it comes home', async () => {
    const { port } = await connected();
    const received = [];
    const own = localPort((message) => void received.push(message));
    checkIn(own, port);
    port.send({ id: Id.returnReplyTo, replyTo: own });
    await vi.waitUntil(() => received.length === 2, 30_000);
    expect(received[0].data).toBe('welcome');
    expect(received[0].replyTo).toBe(port);
    expect(received[1].replyTo).toBe(own);
    expect(port.requestSync({ id: Id.isOwnPort, replyTo: port })).toBe(true);
  });

  test('a blocked caller is called back in its replyMode', async () => {
    const { port } = await connected();
    const replyTo = localPort(({ data }) => data * 2);
    RunLoop.current.add(replyTo, 'reply');
    expect(port.requestSync({ id: Id.callBack, data: 21, replyTo }, { replyMode: 'reply' })).toBe(
      42,
    );
  });

  test('a port of a third process can be passed on', async () => {
    const { port } = await connected();
    await startServer('third');
    expect(await port.request({ id: Id.callBack, data: 7, replyTo: lookup('third') })).toBe(7);
  });

  test('a reply does not overtake the messages sent before it', async () => {
    const { port } = await connected();
    const received = [];
    const replyTo = localPort(({ data }) => void received.push(data));
    expect(port.requestSync({ id: Id.stream, data: 10_000, replyTo })).toBe('done');
    expect(replyTo.pendingCount).toBe(10_000);
    await vi.waitUntil(() => received.length === 10_000, 30_000);
    expect(received).toEqual(upTo(10_000));
  });

  test('a full port does not hold up the reply that its owner is blocked on', async () => {
    const { port } = await connected();
    const received = [];
    const replyTo = localPort(({ data }) => void received.push(data), { capacity: 500 });
    expect(port.requestSync({ id: Id.stream, data: 10_000, replyTo })).toBe('done');
    await vi.waitUntil(() => received.length === 10_000, 30_000);
    expect(received).toEqual(upTo(10_000));
  });

  test('one that is already invalid turns out so in the other process', async () => {
    const { server, port } = await connected();
    const replyTo = localPort();
    replyTo.invalidate();
    port.requestSync({ id: Id.watchReplyTo, replyTo });
    expect(await server.line()).toBe('replyTo invalid');
  });

  test('its invalidation reaches the other process', async () => {
    const { server, port } = await connected();
    const replyTo = localPort();
    port.requestSync({ id: Id.watchReplyTo, replyTo });
    replyTo.invalidate();
    expect(await server.line()).toBe('replyTo invalid');
  });
});

describe('a slow reader', () => {
  function sendUntilFull(port) {
    const padding = Buffer.alloc(MiB);
    for (let index = 0; index < 1000; index++) {
      try {
        port.send({ id: Id.record, data: { index, padding } });
      } catch (error) {
        expect(error.code).toBe('ERR_QUEUE_FULL');
        return index;
      }
    }
    throw new Error('The sender was never pushed back');
  }

  test('pushes back on the sender, and then gets all that was accepted', async () => {
    const { server, port } = await connected({ capacity: 4 });
    port.send({ id: Id.gate });
    await server.line();
    const accepted = sendUntilFull(port);
    expect(accepted).toBeLessThan(270);

    server.child.stdin.write('\n');
    const recorded = await port.request({ id: Id.recorded }, { sendTimeout: 30_000 });
    expect(recorded).toEqual(upTo(accepted));
  });

  test('that is stopped pushes back too, and holds up no other process', async () => {
    const { server, port } = await connected();
    await startServer('other');
    process.kill(server.child.pid, 'SIGSTOP');
    const flood = () => {
      for (let index = 0; index < 1_000_000; index++) port.send({ id: Id.record, data: index });
    };
    expect(thrownBy(flood).code).toBe('ERR_QUEUE_FULL');
    expect(lookup('server')).toBe(port);
    expect(lookup('other').requestSync({ id: Id.echo, data: 'unharmed' })).toBe('unharmed');
  });
});

describe('kill -9 in mid-request', () => {
  // The contract is 1 s. No timer is involved, so this holds on a loaded machine too.
  const PROMPTLY = 1000;

  test('of the server fails awaited requests and invalidates the port', async () => {
    const { server, port } = await connected();
    const outcome = port.request({ id: Id.hang }).catch((error) => error);
    const invalidated = invalidation(port);
    await server.line();
    await server.kill();
    const diedAt = performance.now();
    expect(await outcome).toMatchObject({ code: 'ERR_PORT_INVALID' });
    await invalidated;
    expect(performance.now() - diedAt).toBeLessThan(PROMPTLY);
    expect(thrownBy(() => port.send({ id: Id.echo })).code).toBe('ERR_PORT_INVALID');
  });

  test('of the server fails a blocked request', async () => {
    const { port } = await connected();
    port.requestSync({ id: Id.echo });
    const error = thrownBy(() => port.requestSync({ id: Id.die }, { timeout: PROMPTLY }));
    expect(error.code).toBe('ERR_PORT_INVALID');
    expect(error.message).toContain('"server"');
    expect(port.isValid).toBe(false);
  });

  test('of the client aborts the handler', async () => {
    const { server, port } = await connected();
    const client = start('client.js', 'hang');
    expect(await server.line()).toBe('hanging');
    await client.kill();
    const diedAt = performance.now();
    expect(await server.line()).toBe('aborted');
    expect(performance.now() - diedAt).toBeLessThan(PROMPTLY);
    expect(port.requestSync({ id: Id.echo, data: 1 })).toBe(1);
  });

  test("of the client fails the server's blocked request to it", async () => {
    const { server } = await connected();
    const client = start('client.js', 'dieWhenAsked');
    await client.line();
    await client.kill();
    const diedAt = performance.now();
    expect(await server.line()).toBe('ERR_PORT_INVALID');
    expect(performance.now() - diedAt).toBeLessThan(PROMPTLY);
  });
});

describe('lifetime', () => {
  test('a server lives until its port is invalid, answers the last request, and cleans up', async () => {
    const { server, port } = await connected();
    expect(port.requestSync({ id: Id.quit })).toBe('bye');
    expect(port.isValid).toBe(false);
    expect(await server.exited).toMatchObject({ code: 0, stderr: '' });
    expect(readdirSync(folder)).toEqual([]);
  });

  test("invalidating a looked-up port ends this process's use of it alone", async () => {
    const { port } = await connected();
    port.invalidate();
    expect(lookup('server').requestSync({ id: Id.echo, data: 1 })).toBe(1);
  });

  test.each([
    ['idle', 'true'],
    ['awaitReply', 'answered'],
  ])('a client exits by itself: %s', async (part, output) => {
    await startServer();
    const client = start('client.js', part);
    expect(await client.line()).toBe(output);
    expect(await client.exited).toMatchObject({ code: 0, stderr: '' });
  });

  test('a client stays for as long as a slow reader takes', async () => {
    const { server, port } = await connected({ capacity: 100 });
    port.send({ id: Id.gate });
    await server.line();
    const client = start('client.js', 'sendAndEnd');
    // Longer than an exiting process waits for its messages to go out.
    expect(await client.line()).toBe('sent');
    expect(await Promise.race([client.exited, setTimeout(2200, 'alive')])).toBe('alive');
    server.child.stdin.write('\n');
    expect(await client.exited).toMatchObject({ code: 0, stderr: '' });
    await vi.waitUntil(() => port.requestSync({ id: Id.recorded }).length === 20_000, 30_000);
  });

  test.each([
    ['sendAndEnd', 20_000],
    ['sendAndExit', 5000],
  ])('what a client sent outlives it: %s', async (part, count) => {
    const { port } = await connected();
    expect(await start('client.js', part).exited).toMatchObject({ code: 0, stderr: '' });
    const recorded = () => port.requestSync({ id: Id.recorded });
    await vi.waitUntil(() => recorded().length === count, 20_000);
    expect(recorded()).toEqual(upTo(count));
  });
});
