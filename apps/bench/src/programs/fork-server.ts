import { add } from '../workers/operations.js';

process.on('message', ([a, b]: [number, number]) => process.send?.(add(a, b)));
process.send?.('ready');
