// The HTTP layer, for any back end.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Backend } from './backend.js';
import { log, requestId } from './log.js';
import { notNow, refusal } from './refusal.js';
import { route } from './routes.js';

const HOST = '127.0.0.1';
/** How long a close waits for the requests that are under way. */
const GRACE_MS = 5000;
const IDLE_SWEEP_MS = 20;

export interface Server {
  readonly url: string;
  /** Takes no more connections, and finishes the requests that it has. */
  close(): Promise<void>;
}

export async function listen(backend: Backend, port: number): Promise<Server> {
  const server = createServer((request, response) => {
    const id = randomUUID();
    response.setHeader('x-request-id', id);
    if (!server.listening) response.setHeader('connection', 'close');
    requestId.run(id, () => serve(backend, request, response).catch((e) => fail(response, e)));
  });
  await once(server.listen(port, HOST), 'listening');
  return {
    url: `http://${HOST}:${(server.address() as AddressInfo).port}`,
    async close() {
      // Node closes only the connections that are idle now, and not those that become so.
      const sweep = setInterval(() => server.closeIdleConnections(), IDLE_SWEEP_MS);
      const grace = setTimeout(() => server.closeAllConnections(), GRACE_MS);
      await once(server.close(), 'close');
      clearInterval(sweep);
      clearTimeout(grace);
    },
  };
}

async function serve(backend: Backend, request: IncomingMessage, response: ServerResponse) {
  const client = String(request.headers['x-api-key'] ?? request.socket.remoteAddress);
  if (!(await backend.admit(client))) throw notNow(429, 'Too many requests');
  const target = `http://${HOST}${request.url}`;
  if (!URL.canParse(target)) throw refusal(400, 'The path is not valid');
  const signal = (): AbortSignal => signalOf(response);
  const answer = await route({ backend, request, url: new URL(target), signal });
  if ('pages' in answer) await sendLines(response, answer.pages);
  else sendJson(response, answer.status, answer.body);
}

function signalOf(response: ServerResponse): AbortSignal {
  if (response.destroyed) return AbortSignal.abort();
  const controller = new AbortController();
  response.once('close', () => response.writableFinished || controller.abort());
  return controller.signal;
}

function sendJson(response: ServerResponse, status: number, body: unknown, headers = {}): void {
  const json = `${JSON.stringify(body)}\n`;
  const length = Buffer.byteLength(json);
  response.writeHead(status, {
    ...headers,
    'content-type': 'application/json',
    'content-length': length,
  });
  response.end(json);
}

/** It asks for a page only once the client has taken the last, and that holds up the query too. */
async function sendLines(response: ServerResponse, pages: AsyncIterable<unknown[]>): Promise<void> {
  const signal = signalOf(response);
  response.setHeader('content-type', 'application/x-ndjson');
  for await (const page of pages) {
    const lines = page.map((row) => `${JSON.stringify(row)}\n`).join('');
    if (!response.write(lines)) await once(response, 'drain', { signal });
  }
  response.end();
}

function fail(response: ServerResponse, error: unknown): void {
  if (response.destroyed) return;
  const { status, code, message, headers } = Object(error);
  if (status === undefined) log('request failed', { error: String(error) });
  // A listing that is cut short must not look complete.
  if (response.headersSent) response.destroy();
  else if (status !== undefined) sendJson(response, status, { error: message }, headers);
  else if (code === 'ERR_THREAD_EXITED' || code === 'ERR_REMOTE_INVALID') {
    const text = 'The request was interrupted. A write has been made in full or not at all.';
    sendJson(response, 503, { error: text }, { 'retry-after': '1' });
  } else sendJson(response, 500, { error: 'The server failed. Its log has the cause.' });
}
