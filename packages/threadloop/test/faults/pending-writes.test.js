// Operations that a thread has begun are finished before it ends.
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import http from 'node:http';
import http2 from 'node:http2';
import net from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text as readText } from 'node:stream/consumers';
import tls from 'node:tls';
import { afterAll, afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { startProgram } from '../support/programs.js';
import { fileWriters, psk, tlsOptions } from './fixtures/writers.js';
import { range } from './harness/outcomes.js';
import { endThreads, fixture, startThread } from './harness/targets.js';

const folder = mkdtempSync(join(tmpdir(), 'pending-writes-'));
const newPath = () => join(mkdtempSync(join(folder, 'test-')), 'log');
const lines = (count, width) =>
  range(count)
    .map((line) => `${range(width).map((word) => (line * word * 7919) % 9973)}\n`)
    .join('');

afterEach(endThreads);
afterAll(() => rmSync(folder, { recursive: true }));

/** It answers a GET at once, and announces a POST. */
function createHttpServer() {
  const server = http.createServer((request, response) =>
    request.method === 'GET' ? response.end() : server.emit('post', request),
  );
  // Otherwise Deno's drops the unread part of a request whose client has gone.
  server.httpAllowHalfOpen = true;
  return server;
}

const endings = {
  'close()'(...args) {
    const thread = startThread('writers.js');
    thread.post.write(...args);
    return thread.close();
  },
  'the return of its entry': (...data) =>
    startThread('writers.js', { entry: 'writeAndReturn', data }).join(),
  async 'the end of the process'(...args) {
    const { child, ended } = startProgram(fixture('programs/leave-work.js'));
    child.stdin.end(JSON.stringify(args));
    const { code, stderr } = await ended;
    expect(stderr).toBe('');
    return { code };
  },
};

describe.for(Object.keys(endings))('before %s, a thread finishes', (ending) => {
  test.for(Object.keys(fileWriters))('%s', async (writer) => {
    const [path, text] = [newPath(), lines(100, 200)];
    expect(await endings[ending](writer, path, text)).toEqual({ code: 0 });
    expect(readFileSync(path, 'utf8')).toBe(text);
  });

  test.for([
    ['net', () => net.createServer(), 'connection'],
    ['net, unref()ed', () => net.createServer(), 'connection'],
    ['net, after DNS and crypto', () => net.createServer(), 'connection'],
    ['fetch', createHttpServer, 'post'],
    ['tls', () => tls.createServer({ ...tlsOptions, pskCallback: () => psk }), 'secureConnection'],
    ['http', createHttpServer, 'post'],
    ['http, queued in an agent', createHttpServer, 'post'],
    ['http2', () => http2.createServer({ maxSessionMemory: 100 }), 'stream'],
  ])('more than a socket holds: %s', async ([writer, createServer, event]) => {
    const server = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => server.close());
    await once(server, 'listening');
    const received = once(server, event).then(([stream]) => readText(stream));
    const text = lines(16, 200).repeat(1000);
    expect(await endings[ending](writer, server.address().port, text)).toEqual({ code: 0 });
    expect((await received).length).toBe(text.length);
  });
});

test('so does one that closes itself, for a joiner that is blocked', () => {
  const [path, text] = [newPath(), lines(100, 10)];
  const thread = startThread('writers.js');
  thread.post.writeAndClose('a chain of callbacks', path, text);
  expect(thread.joinSync()).toEqual({ code: 0 });
  expect(readFileSync(path, 'utf8')).toBe(text);
});

test('so does a thread whose spawner closes', async () => {
  const [path, text] = [newPath(), lines(100, 10)];
  const spawner = startThread('writers.js');
  spawner.post.writeOnChild('a chain of callbacks', path, text);
  await spawner.close();
  expect(readFileSync(path, 'utf8')).toBe(text);
});
