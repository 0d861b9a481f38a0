// What Linux can show of macOS: see fixtures/like-macos.cjs.
import { once } from 'node:events';
import { mkdirSync, readdirSync, renameSync, utimesSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { fixture, freshFolder, socketIn, start, startServer, stop } from './helpers.js';

let folder;

function nameUser() {
  const user = start('name-user.js');
  return (action) => {
    user.child.stdin.write(`${action}\n`);
    return user.line();
  };
}

async function fillListenQueue(path) {
  for (;;) {
    const socket = connect(path);
    onTestFinished(() => socket.destroy());
    const [error] = await once(socket, 'connect').catch((refusal) => [refusal]);
    if (error) return;
    socket.on('error', () => {});
  }
}

describe.runIf(process.platform === 'linux')('on a system like macOS', () => {
  beforeEach(() => {
    folder = freshFolder();
    const preload = fileURLToPath(fixture('like-macos.cjs'));
    vi.stubEnv('NODE_OPTIONS', `--require ${JSON.stringify(preload)}`);
    return () => vi.unstubAllEnvs();
  });

  test.each([56, 200])('names work in a temporary folder of %i bytes', async (length) => {
    const temporary = join(folder, 'T').padEnd(length, 'T');
    mkdirSync(temporary);
    vi.stubEnv('TMPDIR', temporary);
    vi.stubEnv('THREADLOOP_PORT_DIR', '');
    await startServer();
    const user = nameUser();
    expect(await user('ask')).toBe('answered');
    expect(await user('publish')).toBe('ERR_NAME_TAKEN');
    expect(readdirSync(temporary)).toEqual([`threadloop-${process.geteuid()}`]);
  });

  test('an owner whose listen queue is full keeps its name', async () => {
    const server = await startServer();
    await stop(server);
    await fillListenQueue(socketIn(folder));
    const user = nameUser();
    expect(await user('ask')).toBe('ERR_TIMEOUT');
    expect(await user('publish')).toBe('ERR_NAME_TAKEN');
    server.child.kill('SIGCONT');
    expect(await user('ask')).toBe('answered');
  });

  test('the name of a crashed process is free', async () => {
    await (await startServer()).kill();
    const user = nameUser();
    expect(await user('ask')).toBe('nobody');
    expect(await user('publish')).toBe('published');
  });

  test('it is free though a later process has the same id', async () => {
    const server = await startServer();
    await server.kill();
    const socket = socketIn(folder);
    utimesSync(socket, 1, 1);
    renameSync(socket, socket.replace(`.${server.child.pid}.`, `.${process.pid}.`));
    expect(await nameUser()('publish')).toBe('published');
  });

  test('a process can publish again after its I/O thread was terminated', async () => {
    const user = nameUser();
    expect(await user('publish')).toBe('published');
    await user('endIoThread');
    expect(await user('publish')).toBe('published');
  });
});
