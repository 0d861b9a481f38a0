// The names that this process has published, and those that it has looked up.

import { createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { type Port, ThreadLoopError } from 'threadloop';
import { quote, warn } from '../text.js';
import { claims } from './claims.js';
import { Connection } from './connection.js';
import { keepAlive } from './keep-alive.js';
import { clientLabels, ownerLabels } from './labels.js';
import { watch } from './watch.js';

/** How long `lookup` keeps trying an owner that has too many connections waiting. */
const BUSY_OWNER_PATIENCE = 1000;
const BUSY_OWNER_RETRY = 10;

interface Publication {
  port: Port;
  withdraw(): void;
}

const publications = new Map<string, Publication>();
/** By claim. One connection serves every lookup of a name, which keeps their messages in order. */
const remotePorts = new Map<string, Port>();

export async function publish(folder: string, name: string, port: Port): Promise<void> {
  const key = keyOf(folder, name);
  if (publishedHere(key)) throw nameTaken(name);

  const server = createServer((socket) => new Connection(socket, ownerLabels(name)).offer(port));
  const freeName = await claims.claim(folder, name, server).catch((error: unknown) => {
    server.close();
    throw error;
  });
  if (!freeName) {
    server.close();
    throw nameTaken(name);
  }
  server.on('error', (error) => warn(`cannot accept a client of ${quote(name)}: ${error.message}`));

  const withdraw = () => {
    unwatch();
    publications.delete(key);
    try {
      freeName();
    } catch (error) {
      warn(`cannot free the name ${quote(name)}: ${(error as Error).message}`);
    }
    server.close();
    keepAlive(server, false);
  };
  const unwatch = watch(port, withdraw);
  publications.set(key, { port, withdraw });
  keepAlive(server, true);
}

export async function lookup(folder: string, name: string): Promise<Port | undefined> {
  const local = publishedHere(keyOf(folder, name));
  if (local) return local;

  const deadline = performance.now() + BUSY_OWNER_PATIENCE;
  do {
    // Dialled even if a connection is open, whose end this thread may not have noticed yet.
    const owner = await claims.findOwner(folder, name);
    if (!owner) return undefined;
    const known = remotePorts.get(owner.claimId);
    if (known?.isValid) {
      owner.socket?.destroy();
      return known;
    }
    if (owner.socket) {
      return remember(
        owner.claimId,
        new Connection(owner.socket, clientLabels(name)).publishedPort(),
      );
    }
    await setTimeout(BUSY_OWNER_RETRY);
  } while (performance.now() < deadline);
  throw new ThreadLoopError(
    'ERR_TIMEOUT',
    `The process that published ${quote(name)} takes no connections. It may be stopped: resume or end it, and look the name up again.`,
  );
}

export function withdrawAll(): void {
  for (const publication of publications.values()) publication.withdraw();
}

/** A name is free once `invalidate` has returned, though this thread may not have been told yet. */
function publishedHere(key: string): Port | undefined {
  const publication = publications.get(key);
  if (publication?.port.isValid) return publication.port;
  publication?.withdraw();
  return undefined;
}

function remember(claimId: string, port: Port): Port {
  remotePorts.set(claimId, port);
  watch(port, () => {
    if (remotePorts.get(claimId) === port) remotePorts.delete(claimId);
  });
  return port;
}

function keyOf(folder: string, name: string): string {
  return `${folder}\0${name}`;
}

function nameTaken(name: string): ThreadLoopError {
  return new ThreadLoopError(
    'ERR_NAME_TAKEN',
    `A living process has published ${quote(name)}. Look it up, or choose another name.`,
  );
}
