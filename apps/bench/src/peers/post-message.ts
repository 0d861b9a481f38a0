import { Worker } from 'node:worker_threads';
import { type Client, workerUrl } from './client.js';
import { clientOf, type Line, openLine, portsOf } from './post-message-rpc.js';

export function startServer(lines: Line[]): Worker {
  const transferList = lines.flatMap(portsOf);
  return new Worker(workerUrl('post-message'), { workerData: lines, transferList });
}

export function connect(): Partial<Client> {
  const [client, server] = openLine();
  startServer([server]);
  return clientOf(client);
}
