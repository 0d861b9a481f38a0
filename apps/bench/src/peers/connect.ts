// One face for every library. Each is a module in this folder, with its worker in ../workers.
import { expectResult } from '../measures/timing.js';
import type { Client } from './client.js';

interface Peer {
  connect(): Partial<Client>;
}

const PEERS: Record<string, () => Promise<Peer>> = {
  threadloop: () => import('./threadloop.js'),
  'threadloop+trace': () => import('./threadloop.js'),
  'threadloop+remote': () => import('./threadloop-remote.js'),
  'threadloop+group': () => import('./threadloop-group.js'),
  'comlink+threadloop': () => import('./comlink-threadloop.js'),
  postMessage: () => import('./post-message.js'),
  comlink: () => import('./comlink.js'),
  piscina: () => import('./piscina.js'),
  tinypool: () => import('./tinypool.js'),
  synckit: () => import('./synckit.js'),
  floor: () => import('./floor.js'),
};

/** Starts a worker. The list of jobs asks of each contender only what it can do. */
export async function connect(contender: string): Promise<Client> {
  return (await PEERS[contender]()).connect() as Client;
}

/** Starts a worker and waits for its first answer, so that its start is no part of a measure. */
export async function ready(contender: string): Promise<Client> {
  const client = await connect(contender);
  expectResult(await client.add(1, 2), 3);
  return client;
}

/** Like `ready`, for a job of blocking calls. */
export async function readyToBlock(contender: string): Promise<Client> {
  const client = await connect(contender);
  expectResult(client.addSync(1, 2), 3);
  return client;
}
