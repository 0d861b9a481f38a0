import { parentPort, workerData } from 'node:worker_threads';
import { clientOf } from '../peers/post-message-rpc.js';
import { keepCalling, type Shift } from './crowd-member.js';

const { add, addSync } = clientOf(workerData);

parentPort?.on('message', async (shift: Shift) => {
  parentPort?.postMessage(await keepCalling(shift.isBlocking ? addSync : add, shift));
});
