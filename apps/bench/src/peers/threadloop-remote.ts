import { spawn } from 'threadloop';
import type * as worker from '../workers/remote-object.js';
import { type Client, workerUrl } from './client.js';

export function connect(): Partial<Client> {
  const adder = spawn<typeof worker>(workerUrl('remote-object')).callSync.openAdder();
  return {
    add: (a, b) => adder.call.add(a, b),
    addSync: (a, b) => adder.callSync.add(a, b),
  };
}
