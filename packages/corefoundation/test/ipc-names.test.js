import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import * as local from '@threadloop/corefoundation';
import * as CF from '@threadloop/corefoundation/ipc';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { fixture, fresh, outputOf, runProgram, startProgram, temporary, until } from './support.js';

const folder = mkdtempSync(join(tmpdir(), 'cf-'));
process.env.THREADLOOP_PORT_DIR = folder;
afterAll(() => rmSync(folder, { recursive: true, force: true }));

async function startPublisher() {
  const name = fresh('published');
  const program = startProgram(fixture('published.js'), [name]);
  onTestFinished(() => program.child.kill('SIGKILL'));
  await until(() => program.output.stdout === 'published\n');
  return { name, ...program };
}

const isTaken = async (name) => (await outputOf(fixture('published.js'), [name])) === 'taken\n';

test('a port of another process answers, only for those who opt in', async () => {
  const { name, child, ended } = await startPublisher();
  expect(local.CFMessagePortCreateRemote(null, name)).toBeNull();
  const remote = CF.CFMessagePortCreateRemote(null, name);
  expect([CF.CFMessagePortIsRemote(remote), CF.CFMessagePortGetName(remote)]).toEqual([true, name]);
  const reply = {};
  expect(CF.CFMessagePortSendRequest(remote, 1, 'hello', 1, 30, 'reply', reply)).toBe(0);
  expect(reply.value).toBe(`hello from ${child.pid}`);

  const message = new CF.NSPortMessage(CF.NSMessagePortNameServer.portForName(name));
  expect(message.sendBeforeDate(new Date())).toBe(true);
  expect(await ended).toMatchObject({ code: 0, stderr: '' });
  await until(() => !CF.CFMessagePortIsValid(remote));
});

test('a process that dies in mid-request gives kCFMessagePortBecameInvalidError', async () => {
  const remote = CF.CFMessagePortCreateRemote(null, (await startPublisher()).name);
  const status = CF.CFMessagePortSendRequest(remote, 9, null, 1, 30, 'reply', null);
  expect(status).toBe(CF.kCFMessagePortBecameInvalidError);
});

test('a name that another process has is refused, and not kept here either', async () => {
  const { name } = await startPublisher();
  expect(CF.CFMessagePortCreateLocal(null, name, () => null)).toBeNull();
  const port = temporary(CF.NSPort.port());
  expect(CF.registerPort(port, name)).toBe(false);
  expect(port.name).toBeUndefined();
});

test('a published port keeps its name, in this process too', async () => {
  const name = fresh('published');
  const port = temporary(CF.CFMessagePortCreateLocal(null, name, () => null));
  expect(local.CFMessagePortCreateRemote(null, name)).toBe(port);
  expect(CF.CFMessagePortSetName(port, name)).toBe(true);
  expect(CF.CFMessagePortSetName(port, 'other')).toBe(false);
  expect(CF.removePortForName(name)).toBe(false);
  expect(await isTaken(name)).toBe(true);
});

test('the main entry point loads where @threadloop/ipc is not installed', async () => {
  const inPackage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
  const copy = join(folder, 'copy');
  for (const path of ['dist', 'package.json']) {
    cpSync(inPackage(path), join(copy, path), { recursive: true });
    cpSync(inPackage(`../threadloop/${path}`), join(copy, 'node_modules/threadloop', path), {
      recursive: true,
    });
  }
  const load = (entry) => runProgram(pathToFileURL(join(copy, 'dist', entry)));
  expect(await load('index.js')).toMatchObject({ code: 0, stderr: '' });
  let missing = "Cannot find package '@threadloop/ipc'";
  if (process.versions.bun) missing = "Cannot find module '@threadloop/ipc'";
  if (process.versions.deno) missing = 'Could not resolve "@threadloop/ipc"';
  expect((await load('ipc/index.js')).stderr).toContain(missing);
});
