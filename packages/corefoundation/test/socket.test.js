import { once } from 'node:events';
import { connect } from 'node:net';
import { buffer, text } from 'node:stream/consumers';
import * as CF from '@threadloop/corefoundation/ipc';
import { expect, test } from 'vitest';
import { unixAddress } from '../../ipc/test/helpers.js';
import { fresh, PATIENCE, temporary, until } from './support.js';

const loop = CF.CFRunLoopGetCurrent();
const { kCFSocketAcceptCallBack: ACCEPT, kCFSocketDataCallBack: DATA } = CF;
const { kCFSocketConnectCallBack: CONNECT, kCFSocketWriteCallBack: WRITE } = CF;

function schedule(socket, mode) {
  CF.CFRunLoopAddSource(loop, CF.CFSocketCreateRunLoopSource(null, socket, 0), mode);
  return temporary(socket);
}

const create = (...callBacks) =>
  temporary(CF.CFSocketCreate(null, CF.PF_INET, CF.SOCK_STREAM, CF.IPPROTO_TCP, ...callBacks));

/** Listens in `mode`, and gives each connection the callbacks `types` there. */
function serve(mode, types, callout, address = { port: 0 }) {
  const accept = (_listener, _type, _peer, native) =>
    schedule(CF.CFSocketCreateWithNative(null, native, types, callout, null), mode);
  const listener = schedule(create(ACCEPT, accept, null), mode);
  expect(CF.CFSocketSetAddress(listener, address)).toBe(CF.kCFSocketSuccess);
  return CF.CFSocketCopyAddress(listener);
}

const echo = (socket, _type, _peer, bytes) =>
  bytes.length > 0 && CF.CFSocketSendData(socket, null, bytes, 0);

function runUntil(mode, condition) {
  const deadline = performance.now() + PATIENCE;
  while (!condition() && performance.now() < deadline) CF.CFRunLoopRunInMode(mode, 0.1, true);
  expect(condition()).toBe(true);
}

test.each([
  ['TCP', () => ({ port: 0 })],
  ['Unix', unixAddress],
])('a %s client and an echo server talk under one blocking run', (_kind, where) => {
  const mode = fresh('mode');
  const address = serve(mode, DATA, echo, where());
  const events = [];
  const callout = (socket, type, _peer, data, info) => {
    info.push([type, data?.toString() ?? null]);
    if (type === WRITE) CF.CFSocketSendData(socket, null, Buffer.from('x'), 0);
    if (type === DATA) CF.CFSocketGetNative(socket).end();
  };
  const client = schedule(create(CONNECT | WRITE | DATA, callout, { info: events }), mode);
  expect(CF.CFSocketConnectToAddress(client, address, -1)).toBe(CF.kCFSocketSuccess);
  runUntil(mode, () => !CF.CFSocketIsValid(client));
  expect(events).toEqual([
    [CONNECT, null],
    [WRITE, null],
    [DATA, 'x'],
    [DATA, ''],
  ]);
  expect(CF.CFSocketGetContext(client).info).toBe(events);
  expect(CF.CFSocketSendData(client, null, 'late', 0)).toBe(CF.kCFSocketError);
  expect(CF.CFSocketCreateRunLoopSource(null, client, 0)).toBeNull();
});

test('a blocking connect returns connected, and data waits for the mode of the socket', () => {
  const [serverMode, clientMode] = [fresh('mode'), fresh('mode')];
  let hasGreeted = false;
  const address = serve(serverMode, WRITE, (socket) => {
    hasGreeted = CF.CFSocketSendData(socket, null, 'x', 0) === CF.kCFSocketSuccess;
  });
  const received = [];
  const callout = (_socket, _type, peer, bytes) => received.push([peer.port, String(bytes)]);
  const client = CF.CFSocketCreateConnectedToSocketSignature(
    null,
    { address },
    DATA,
    callout,
    null,
    30,
  );
  expect(CF.CFSocketCopyPeerAddress(client)).toMatchObject({ port: address.port });
  schedule(client, clientMode);
  runUntil(serverMode, () => hasGreeted);
  expect(received).toEqual([]);
  runUntil(clientMode, () => received.length > 0);
  expect(received).toEqual([[address.port, 'x']]);
});

test('a connect that fails is a status, or else an error for the callback', () => {
  const mode = fresh('mode');
  const nowhere = unixAddress();
  expect(CF.CFSocketConnectToAddress(create(0, null), nowhere, 30)).toBe(CF.kCFSocketError);

  const errors = [];
  const callout = (_socket, _type, _peer, error) => errors.push(error.code);
  CF.CFSocketConnectToAddress(schedule(create(CONNECT, callout), mode), nowhere, -1);
  expect(CF.CFRunLoopRunInMode(mode, 30, false)).toBe(CF.kCFRunLoopRunFinished);
  expect(errors).toEqual(['ENOENT']);
});

test('an address in use is an error, and a datagram socket is refused', () => {
  const address = serve(fresh('mode'), DATA, echo);
  expect(CF.CFSocketSetAddress(create(ACCEPT, echo), address)).toBe(CF.kCFSocketError);
  expect(CF.CFSocketCreateWithSocketSignature(null, { address }, ACCEPT, echo, null)).toBeNull();
  expect(() => CF.CFSocketCreate(null, CF.PF_INET, 2, 0, 0, null)).toThrow(/SOCK_STREAM/);
  expect(() => CF.CFSocketCreateWithNative(null, 3, DATA, echo)).toThrow(/"native" must be/);
});

test('what is sent just before invalidation still arrives', async () => {
  const bytes = Buffer.alloc(8 << 20, 'x');
  const address = serve(CF.kCFRunLoopDefaultMode, WRITE, (socket) => {
    CF.CFSocketSendData(socket, null, bytes, 0);
    CF.CFSocketInvalidate(socket);
  });
  expect((await buffer(connect(address))).length).toBe(bytes.length);
});

test('without its flag, a callback waits to be enabled again', async () => {
  const accepted = [];
  const accept = (_listener, _type, _peer, native) => accepted.push(native);
  const listener = CF.CFSocketCreateWithSocketSignature(
    null,
    { address: { port: 0 } },
    ACCEPT,
    accept,
  );
  schedule(listener, CF.kCFRunLoopDefaultMode);
  const flags = CF.CFSocketGetSocketFlags(listener);
  CF.CFSocketSetSocketFlags(listener, flags & ~CF.kCFSocketAutomaticallyReenableAcceptCallBack);
  const clients = [1, 2].map(() => connect(CF.CFSocketCopyAddress(listener)));
  await Promise.all(clients.map((client) => once(client, 'connect')));
  await until(() => accepted.length > 0);
  CF.CFRunLoopRunInMode(CF.kCFRunLoopDefaultMode, 0.05, false);
  expect(accepted).toHaveLength(1);

  CF.CFSocketEnableCallBacks(listener, ACCEPT);
  await until(() => accepted.length === 2);
  for (const native of accepted) native.end('bye');
  expect(await Promise.all(clients.map(text))).toEqual(['bye', 'bye']);
});

test('data that comes while its callback is disabled is held, not lost', () => {
  const mode = fresh('mode');
  let echoed = 0;
  const address = serve(mode, DATA, (...event) => {
    echoed += event[3].length;
    echo(...event);
  });
  let received = '';
  const callout = (_socket, _type, _peer, bytes) => {
    received += bytes;
  };
  const client = schedule(create(DATA, callout), mode);
  CF.CFSocketDisableCallBacks(client, DATA);
  CF.CFSocketConnectToAddress(client, address, 30);
  CF.CFSocketSendData(client, null, 'held', 0);
  runUntil(mode, () => echoed === 4);
  CF.CFRunLoopRunInMode(mode, 0.05, false);
  expect(received).toBe('');
  CF.CFSocketEnableCallBacks(client, DATA);
  runUntil(mode, () => received === 'held');
});
