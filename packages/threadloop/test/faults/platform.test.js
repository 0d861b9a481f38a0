// Pins undocumented behaviour of Node that a blocked thread relies on.
import { once } from 'node:events';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { closeAtOnce, isPortClosed } from '../../src/node/internals.ts';
import { blockFor, blockUntilOpen, makeGate, open, PATIENCE } from '../support/gates.js';
import { smallHeap } from '../support/memory.js';
import { fixture } from './harness/targets.js';

test.for([
  ['terminate()', (worker) => worker.terminate()],
  ['running out of memory', (_, gates) => open(gates.exhaustMemory)],
])('postMessage returns undefined once the close by %s has been consumed', async ([, kill]) => {
  const { port1: near, port2: far } = new MessageChannel();
  const gates = { started: makeGate(), exhaustMemory: makeGate() };
  const worker = new Worker(fixture('plain-worker.js'), {
    workerData: { ...gates, far },
    transferList: [far],
    resourceLimits: smallHeap,
  });
  const ended = once(worker, 'exit').catch((error) => error);
  const probe = () => {
    expect(receiveMessageOnPort(near)).toBeUndefined();
    return near.postMessage(0);
  };

  // This thread's event loop gets no turn from here until the last assertion.
  blockUntilOpen(gates.started);
  expect(probe()).toBe(true);
  kill(worker, gates);
  const deadline = performance.now() + PATIENCE;
  while (probe() === true && performance.now() < deadline) blockFor(2);
  expect(probe()).toBeUndefined();

  await ended;
});

test('a port is seen to be closed, and its twin is sent nothing until then', async () => {
  const { port1: near, port2: far } = new MessageChannel();
  expect([isPortClosed(near), isPortClosed(near)]).toEqual([false, false]);
  expect(receiveMessageOnPort(far)).toBeUndefined();

  const gates = { started: makeGate(), exhaustMemory: makeGate() };
  const workerData = { ...gates, far };
  const worker = new Worker(fixture('plain-worker.js'), { workerData, transferList: [far] });
  blockUntilOpen(gates.started);
  const ended = worker.terminate();
  const deadline = performance.now() + PATIENCE;
  while (!isPortClosed(near) && performance.now() < deadline) {
    receiveMessageOnPort(near);
    blockFor(2);
  }
  expect(isPortClosed(near)).toBe(true);
  await ended;
});

test('a BroadcastChannel can leave with no turn of the event loop, and then is sent nothing', () => {
  const [sender, receiver, leaver] = [1, 2, 3].map(() => new BroadcastChannel('leaving'));
  // Node sends a Blob only where there is one member to receive it.
  expect(() => sender.postMessage(new Blob([]))).toThrow('Message could not be posted.');
  closeAtOnce(leaver);
  sender.postMessage(new Blob([]));
  expect(receiveMessageOnPort(receiver).message).toBeInstanceOf(Blob);
  for (const channel of [sender, receiver]) channel.close();
});
