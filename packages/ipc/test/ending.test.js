import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { lookup } from '@threadloop/ipc';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { Id } from './fixtures/protocol.js';
import { freshFolder, socketPath, start, startServer, stop } from './helpers.js';

const SOCKET_BYTES = 4 * 2 ** 20;
const upTo = (count) => Array.from({ length: count }, (_, index) => index);

let folder;
beforeEach(() => {
  folder = freshFolder();
});

/** All that the server has recorded, once it has `count` or more. */
async function recorded(count) {
  const port = lookup('server');
  for (;;) {
    const all = await port.request({ id: Id.recorded });
    if (all.length >= count) return all;
  }
}

test.for([
  ['sendAtEnd', 0],
  ['sendAtCrash', 1],
  ['sendWithEmitRestored', 0],
])('what an exit listener sends is written: %s', async ([part, code]) => {
  await startServer();
  expect(await start('leaver.js', part).exited).toMatchObject({ code });
  expect(await recorded(5000)).toEqual(upTo(5000));
});

describe('process.exit()', () => {
  test('keeps writing to a port for as long as it is read', async () => {
    await startServer('server', { capacity: 1 });
    const client = start('leaver.js', 'exitBeforeSlowReader');
    expect(await client.exited).toMatchObject({ code: 0, stderr: '' });
    expect(await recorded(4400)).toEqual(upTo(4400));
  });

  test('says how many messages a stuck port did not get', async () => {
    const server = await startServer('server', { capacity: 1 });
    lookup('server').send({ id: Id.gate });
    await server.line();
    const { code, stderr } = await start('leaver.js', 'exitBeforeStuckReader').exited;
    expect(code).toBe(0);
    expect(stderr).toMatch(
      /^@threadloop\/ipc: dropped \d+ messages for .*"server"\. .*exiting.*\n$/,
    );

    server.child.stdin.write('\n');
    const arrived = 10_000 - Number(stderr.match(/\d+/));
    expect(await recorded(arrived)).toEqual(upTo(arrived));
  });

  test('writes what an exit listener sends', async () => {
    await startServer();
    const client = start('leaver.js', 'sendFromExitListener');
    expect(await client.exited).toMatchObject({ code: 0, stderr: '' });
    expect(await recorded(5000)).toEqual(upTo(5000));
  });

  test('does not wait for a thread that keeps sending', async () => {
    await startServer();
    expect(await start('leaver.js', 'exitDuringFlood').exited).toMatchObject({ code: 0 });
  });

  async function socketWriter() {
    const path = socketPath(folder);
    const server = createServer({ pauseOnConnect: true }).listen(path);
    onTestFinished(() => server.close());
    const { exited } = start('leaver.js', 'exitBeforeSocketReader', path);
    const [socket] = await once(server, 'connection');
    return { socket, exited };
  }

  test('keeps writing to a socket for as long as it is read', async () => {
    const { socket, exited } = await socketWriter();
    let received = 0;
    // At this pace the one write takes longer than an exit waits for a reader that is stuck.
    for await (const chunk of socket) {
      received += chunk.length;
      await setTimeout((3000 * chunk.length) / SOCKET_BYTES);
    }
    expect(received).toBe(SOCKET_BYTES);
    expect(await exited).toMatchObject({ code: 0, stderr: '' });
  });

  test('says how many bytes a stuck socket did not get', async () => {
    const { socket, exited } = await socketWriter();
    const [, dropped] = (await exited).stderr.match(/dropped (\d+) bytes written to a socket to "/);
    const received = Buffer.concat(await socket.toArray()).length;
    expect(received + Number(dropped)).toBe(SOCKET_BYTES);
  });
});

test('a client that has invalidated the port of a stopped process exits', async () => {
  await stop(await startServer());
  const parts = ['invalidateAfterAbort', 'invalidateWithReplyPort', 'invalidateWithRequest'];
  const [afterAbort, withReplyPort, withRequest] = parts.map((part) => start('leaver.js', part));
  const dropped = {
    code: 0,
    stderr: expect.stringMatching(/^[^\n]*dropped 1 message .*"server".*\n$/),
  };
  expect(await afterAbort.exited).toMatchObject(dropped);
  expect(await withReplyPort.exited).toMatchObject(dropped);
  expect(await withRequest.line()).toBe('ERR_PORT_INVALID');
  expect(await withRequest.exited).toMatchObject({ code: 0, stderr: '' });
});
