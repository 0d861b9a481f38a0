import { type MessagePort, parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import { nodeEndpoint } from '../peers/comlink-adapter.js';
import { add, echo } from './operations.js';

expose({ add, echo }, nodeEndpoint(parentPort as MessagePort));
