import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import net from 'node:net';
import { join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { connect, listen } from '@threadloop/ipc';
import { Mode, RunLoop, Source, spawn, Thread } from 'threadloop';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fixture, freshFolder, start, thrownBy, unixAddress } from './helpers.js';

const MiB = 2 ** 20;
const loop = RunLoop.current;
const families = [
  ['TCP', () => ({ port: 0 })],
  ['Unix', unixAddress],
];

function added(source, mode) {
  loop.add(source, mode);
  onTestFinished(() => source.invalidate());
  return source;
}

function runUntil(mode, isDone) {
  while (!isDone()) {
    expect(loop.run({ mode, timeout: 20_000, returnAfterSourceHandled: true })).toBe(
      'handledSource',
    );
  }
}

/** A plain Node server, and its first connection. */
async function nodeServer() {
  const address = unixAddress();
  const server = net.createServer({ allowHalfOpen: true }).listen(address.path);
  onTestFinished(() => server.close());
  await once(server, 'listening');
  return { address, connection: once(server, 'connection').then(([socket]) => socket) };
}

describe.each(families)('%s', (_family, makeAddress) => {
  test('every callout comes in order under a blocking run', () => {
    const served = [];
    const dialled = [];
    const listener = added(
      listen(makeAddress(), {
        listen: () => served.push('listen'),
        accept(socket) {
          served.push('accept');
          expect(socket.localAddress).toEqual(listener.address);
          listener.invalidate();
        },
        data(socket, bytes) {
          served.push(`data ${bytes}`);
          socket.write(`${bytes}`.toUpperCase());
        },
        close: (_socket, error) => served.push(`close ${error}`),
      }),
      'net',
    );
    const client = added(
      connect(listener.address, {
        connect(socket) {
          dialled.push('connect');
          socket.end('é');
        },
        data: (_socket, bytes) => dialled.push(`data ${bytes}`),
        end: () => dialled.push('end'),
        close: (_socket, error) => dialled.push(`close ${error}`),
      }),
      'net',
    );
    expect(client).toBeInstanceOf(Source);
    expect(loop.run({ mode: 'net', timeout: 20_000 })).toBe('finished');
    expect(served).toEqual(['listen', 'accept', 'data é', 'close undefined']);
    expect(dialled).toEqual(['connect', 'data É', 'end', 'close undefined']);
    expect(client.remoteAddress).toEqual(listener.address);
    expect(thrownBy(() => client.write('x')).code).toBe('ERR_PORT_INVALID');
  });

  test("an echo server on a worker's blocking run returns 8 MiB, and ends with its thread", async () => {
    const worker = spawn(fixture('worker.js'), { entry: 'echoServer', data: makeAddress() });
    const address = await (await worker.waitForCheckIn()).request({ id: 0 });
    const sent = randomBytes(8 * MiB);
    expect(sent.equals(await buffer(net.connect(address).end(sent)))).toBe(true);

    const idle = net.connect(address);
    idle.write('x');
    await once(idle, 'data');
    const closed = once(idle, 'close');
    await worker.terminate();
    await closed;
    await vi.waitFor(() => listen(address).invalidate(), 20_000);
  });

  test('a running listener serves a burst of 1,500 connections', async () => {
    const { address } = added(
      listen(makeAddress(), { data: (socket, bytes) => socket.write(bytes) }),
    );
    // This thread can accept none of them until it has made them all.
    const replies = Array.from({ length: 1500 }, () => text(net.connect(address).end('hi')));
    expect(new Set(await Promise.all(replies))).toEqual(new Set(['hi']));
  });

  test('an address is in use until its listener is invalidated', () => {
    const first = listen(makeAddress());
    expect(thrownBy(() => listen(first.address)).code).toBe('EADDRINUSE');
    first.invalidate();
    listen(first.address).invalidate();
  });
});

test('a listener whose mode does not run keeps 511 connections, and serves those later', async () => {
  const listener = added(listen(unixAddress(), { accept: (socket) => socket.end('hi') }), 'later');
  const replies = Array.from({ length: 520 }, () => text(net.connect(listener.address)));
  expect(await Promise.all(replies.slice(511))).toEqual(Array(9).fill(''));
  loop.add(listener);
  expect(await Promise.all(replies.slice(0, 511))).toEqual(Array(511).fill('hi'));
  expect(await text(net.connect(listener.address))).toBe('hi');
});

test('listening defaults to loopback', () => {
  expect(added(listen({ port: 0 })).address).toEqual({
    host: '127.0.0.1',
    port: expect.any(Number),
  });
});

test('bad arguments are named', () => {
  expect(() => listen({})).toThrow(/either/);
  expect(() => listen({ port: 70_000 })).toThrow(/address.port/);
  expect(() => listen({ port: 0, host: '' })).toThrow(/address.host/);
  expect(() => listen({ port: 0 }, () => {})).toThrow(/`callouts` must be an object/);
  expect(() => connect(unixAddress(), { data: 1 })).toThrow(/callouts.data/);
  expect(() => added(connect(unixAddress()), 'net').write(5)).toThrow(/`data` must be/);
});

test("a Unix socket's path has a limit", () => {
  expect(thrownBy(() => listen({ path: join(freshFolder(), 'x'.repeat(120)) })).code).toBe(
    'ERR_LIMIT',
  );
});

test('a failed connection closes with its error', () => {
  const close = vi.fn();
  const socket = added(connect(unixAddress(), { close }), 'net');
  expect(loop.run({ mode: 'net', timeout: 20_000 })).toBe('finished');
  expect(close.mock.calls).toEqual([[socket, expect.objectContaining({ code: 'ENOENT' })]]);
});

test("an accepted socket enters its listener's modes, and follows its own from then on", () => {
  const modes = [];
  let accepted;
  const listener = listen(unixAddress(), {
    accept(socket) {
      accepted = socket;
    },
    data: () => modes.push(loop.currentMode),
  });
  added(listener, 'first');
  added(listener, Mode.common);
  const client = added(connect(listener.address), 'client');
  runUntil('first', () => accepted);
  expect(loop.contains(accepted, Mode.common)).toBe(true);

  added(accepted, 'second');
  loop.remove(accepted, 'first');
  client.write('x');
  expect(loop.run({ mode: 'first', timeout: 50 })).toBe('timedOut');
  runUntil('second', () => modes.length > 0);
  expect(modes).toEqual(['second']);
});

test('reading pauses while the mode is not running, and the writer gets drain afterwards', () => {
  let received = 0;
  const drain = vi.fn();
  const listener = listen(unixAddress(), {
    accept: (socket) => added(socket, 'reader'),
    data(_socket, bytes) {
      received += bytes.length;
    },
  });
  added(listener, 'reader');
  const writer = added(connect(listener.address, { drain }), 'writer');
  writer.write('x');
  runUntil('reader', () => received === 1);

  expect(writer.write(Buffer.alloc(16 * MiB))).toBe(false);
  expect(loop.run({ mode: 'writer', timeout: 200 })).toBe('timedOut');
  expect([received, writer.bufferedBytes, drain.mock.calls.length]).toEqual([1, 16 * MiB, 0]);
  expect(thrownBy(() => writer.write(Buffer.allocUnsafe(241 * MiB))).code).toBe('ERR_QUEUE_FULL');

  runUntil('reader', () => received === 16 * MiB + 1);
  runUntil('writer', () => drain.mock.calls.length === 1);
  expect(writer.bufferedBytes).toBe(0);
});

test('a paused socket holds its input and its end, in order', async () => {
  const { address, connection } = await nodeServer();
  const seen = [];
  const socket = connect(address, {
    data: (_socket, bytes) => seen.push(`${bytes}`),
    end: () => seen.push('end'),
    close: () => seen.push('close'),
  });
  added(socket, 'net').pause();
  socket.end();
  await once((await connection).end('held').resume(), 'close');
  expect(loop.run({ mode: 'net', timeout: 50 })).toBe('timedOut');
  expect(seen).toEqual([]);
  socket.resume();
  expect(loop.run({ mode: 'net', timeout: 20_000 })).toBe('finished');
  expect(seen).toEqual(['held', 'end', 'close']);
});

test('invalidate still sends what was written, and makes no callout', async () => {
  const { address, connection } = await nodeServer();
  const callout = vi.fn();
  const socket = added(connect(address, { connect: callout, drain: callout, close: callout }));
  socket.write(new Uint8Array(4 * MiB).subarray(MiB));
  socket.invalidate();
  expect((await buffer(await connection)).length).toBe(3 * MiB);
  expect(callout).not.toHaveBeenCalled();
});

test('what a thread wrote goes out though the thread has ended', async () => {
  const { address, connection } = await nodeServer();
  const data = { address, size: 4 * MiB };
  await spawn(fixture('worker.js'), { entry: 'writeAndEnd', data }).join();
  expect((await buffer(await connection)).length).toBe(4 * MiB);
});

test('a socket closes with an error if the I/O thread is terminated', async () => {
  const { address } = await nodeServer();
  const closed = new Promise((resolve) =>
    added(connect(address, { close: (_, error) => resolve(error) })),
  );
  await Thread.all.find(({ name }) => name === 'threadloop-io').terminate();
  expect(await closed).toMatchObject({ code: 'ERR_THREAD_EXITED' });
});

test('an open socket keeps its process alive, until it closes', async () => {
  const { address, connection } = await nodeServer();
  const program = start('socket-lifetime.js', 'connect', address.path);
  const socket = (await connection).resume();
  socket.write('first');
  expect(await program.line()).toBe('first');
  socket.end('second');
  expect(await program.line()).toBe('second');
  expect(await program.exited).toMatchObject({ code: 0, stderr: '' });
});

test('after unref a listener does not', async () => {
  const { path } = unixAddress();
  expect(await start('socket-lifetime.js', 'unref', path).exited).toMatchObject({
    code: 0,
    stderr: '',
  });
  expect(existsSync(path)).toBe(false);
});
