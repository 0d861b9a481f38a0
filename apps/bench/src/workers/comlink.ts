import { type MessagePort, parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import { nodeEndpoint } from '../peers/comlink-adapter.js';
import { add, echo, echoAfter, get, put } from './operations.js';

expose({ add, echo, echoAfter, get, put }, nodeEndpoint(parentPort as MessagePort));
