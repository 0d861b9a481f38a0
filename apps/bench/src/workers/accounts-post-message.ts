import { parentPort } from 'node:worker_threads';
import { admit, find, request, save } from './accounts.js';

const operations = { admit, find, save };

export type Request = [id: number, name: keyof typeof operations, value: unknown, context?: string];

parentPort?.on('message', ([id, name, value, context]: Request) => {
  const operation = operations[name] as (value: unknown) => unknown;
  const result = context === undefined ? operation(value) : request.run(context, operation, value);
  parentPort?.postMessage([id, result]);
});
