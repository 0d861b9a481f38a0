import { spawn } from 'threadloop';
import type * as worker from '../workers/threadloop.js';
import { type Client, workerUrl } from './client.js';

export function connect(): Partial<Client> {
  const thread = spawn<typeof worker>(workerUrl('threadloop'));
  return {
    add: (a, b) => thread.call.add(a, b),
    addSync: (a, b) => thread.callSync.add(a, b),
    echo: (value) => thread.call.echo(value),
    echoAfter: (micros, value) => thread.call.echoAfter(micros, value),
    put: (key, value) => thread.call.put(key, value),
    putSync: (key, value) => thread.callSync.put(key, value),
    get: (key) => thread.call.get(key),
    getSync: (key) => thread.callSync.get(key),
    post: (amount) => thread.post.count(amount),
    async openPort() {
      const port = await thread.call.openPort();
      return (amount) => port.send({ id: 1, data: amount });
    },
    async openCommands() {
      const commands = await thread.call.openCommands();
      return (amount) => commands.send(amount);
    },
    takeTally: () => thread.call.takeTally(),
  };
}
