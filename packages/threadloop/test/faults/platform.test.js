// Pins undocumented behaviour of Node that lets a blocked thread see another's death.
import { once } from 'node:events';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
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
