// These speak the wire format as docs/wire-format.md gives it, with no help from the package.
import { once } from 'node:events';
import { unlinkSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { serialize } from 'node:v8';
import { lookup } from '@threadloop/ipc';
import fc from 'fast-check';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { Id } from './fixtures/protocol.js';
import { freshFolder, isWindows, socketIn, startServer } from './helpers.js';

const greeting = (version = 1) => Buffer.from([...Buffer.from('TLIP'), version, 0, 0, 0]);

function frame({
  kind,
  port = 1,
  call = 0,
  replyTo = 0,
  id = 0,
  payload = Buffer.alloc(0),
  length,
}) {
  const header = Buffer.alloc(36);
  header.writeUInt32LE(length ?? payload.length, 0);
  header.writeUInt32LE(kind, 4);
  header.writeUInt32LE(port, 8);
  header.writeUInt32LE(call, 12);
  header.writeInt32LE(replyTo, 16);
  header.writeDoubleLE(id, 20);
  header.writeDoubleLE(Infinity, 28);
  return Buffer.concat([header, payload]);
}

/** Node's `serialize(new Map([['a', Buffer.of(1)]]))`. That of Bun gives another format. */
const NODE_MAP = Buffer.from('ff0f3b2201615c0a01013a02', 'hex');

let folder;
let server;
beforeEach(async () => {
  folder = freshFolder();
  server = await startServer('server', { capacity: 1 });
});

/** Sends `parts`, and resolves with all that came back once the connection has closed. */
function exchange(parts, { end = false } = {}) {
  const socket = connect(socketIn(folder));
  const chunks = [];
  socket.on('data', (chunk) => chunks.push(chunk)).on('error', () => {});
  socket[end ? 'end' : 'write'](Buffer.concat(parts));
  return new Promise((resolve) => socket.on('close', () => resolve(Buffer.concat(chunks))));
}

test('a request made from the documentation is answered', async () => {
  const request = frame({ kind: 2, call: 9, id: Id.quit, payload: NODE_MAP });
  const answer = await exchange([greeting(), request]);
  expect(answer.subarray(0, 44)).toEqual(Buffer.concat([greeting(), frame({ kind: 8 })]));
  const result = answer.subarray(44);
  expect([result.readUInt32LE(4), result.readUInt32LE(12)]).toEqual([3, 9]);
  expect(JSON.parse(result.subarray(36))).toBe('bye');
});

test("a value comes back in Node's format, whatever the runtime", async () => {
  const echo = frame({ kind: 2, call: 1, id: Id.echo, payload: NODE_MAP });
  const answer = await exchange([greeting(), echo, frame({ kind: 2, call: 2, id: Id.quit })]);
  expect(answer.toString('hex')).toContain(NODE_MAP.toString('hex'));
});

const hang = frame({ kind: 2, call: 1, id: Id.hang });
test.each([
  ['another protocol', [Buffer.from('GET / HTTP/1.1\r\n\r\n')]],
  ['another version', [greeting(2)]],
  ['an unknown kind', [greeting(), frame({ kind: 10 })]],
  ['a length above the limit', [greeting(), frame({ kind: 1, length: 2 ** 28 + 1 })]],
  ['a payload where none belongs', [greeting(), frame({ kind: 5, length: 1 })]],
  ['a payload that is no value', [greeting(), frame({ kind: 1, payload: Buffer.from('junk') })]],
  ['a call number used twice', [greeting(), hang, hang]],
  ['negative credit', [greeting(), frame({ kind: 6, id: -1 })]],
])('%s drops that connection alone', async (_title, parts) => {
  const bystander = lookup('server');
  await exchange(parts);
  expect(bystander.requestSync({ id: Id.echo, data: 'fine' })).toBe('fine');
});

test('a peer that sends without credit is dropped', async () => {
  const bystander = lookup('server');
  bystander.send({ id: Id.gate });
  await server.line();
  const payload = Buffer.from(JSON.stringify('x'.repeat(600_000)));
  const message = frame({ kind: 1, id: Id.echo, payload });
  await exchange([greeting(), message, message, message, message]);
  server.child.stdin.write('\n');
  expect(await bystander.request({ id: Id.echo, data: 'fine' })).toBe('fine');
});

test('well-formed frames with arbitrary contents do not harm the server', async () => {
  const small = fc.nat(3);
  const payload = fc.oneof(
    fc.constant(Buffer.alloc(0)),
    fc.jsonValue().map((value) => serialize(value)),
    fc.uint8Array().map((bytes) => Buffer.from([0xff, 15, ...bytes])),
  );
  const arbitraryFrame = fc
    .record({ kind: fc.integer({ min: 1, max: 9 }), port: small, call: small, payload })
    .chain((fields) => fc.integer({ min: -3, max: 3 }).map((replyTo) => ({ ...fields, replyTo })))
    .map((fields) =>
      frame({ ...fields, id: Id.echo, payload: fields.kind > 4 ? undefined : fields.payload }),
    );
  for (const frames of fc.sample(fc.array(arbitraryFrame), { seed: 7, numRuns: 300 })) {
    await exchange([greeting(), ...frames], { end: true });
  }
  expect(lookup('server').requestSync({ id: Id.quit })).toBe('bye');
  expect(await server.exited).toMatchObject({ code: 0, stderr: '' });
});

test('a client names the version that it cannot speak', async () => {
  const path = socketIn(folder);
  await server.kill();
  if (!isWindows) unlinkSync(path);
  const future = createServer().listen(path);
  onTestFinished(() => future.close());
  await once(future, 'listening');

  const connection = once(future, 'connection');
  const outcome = lookup('server')
    .request({ id: Id.echo })
    .catch((error) => error);
  const [socket] = await connection;
  while (socket.bytesRead <= greeting().length) await once(socket, 'data');
  socket.write(greeting(2));
  expect(await outcome).toMatchObject({
    code: 'ERR_PORT_INVALID',
    message: expect.stringContaining('version 2'),
  });
});
