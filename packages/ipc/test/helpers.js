import { execFileSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { Port, RunLoop } from 'threadloop';
import { onTestFinished, vi } from 'vitest';

const PIPES = '\\\\.\\pipe\\';

export const fixture = (name) => new URL(`./fixtures/${name}`, import.meta.url);

/** Gives the running test, and the processes it starts, a port folder of their own. */
export function freshFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'ipc-'));
  process.env.THREADLOOP_PORT_DIR = folder;
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 20 }));
  return folder;
}

export const isWindows = process.platform === 'win32';

/** A path at which a server can listen. */
export const socketPath = (folder) =>
  isWindows ? PIPES + basename(folder) : join(folder, 'socket');

/** An address that only the running test has. */
export const unixAddress = () => ({ path: socketPath(freshFolder()) });

/** The socket of the one name in `folder`. */
export function socketIn(folder, name = 'server') {
  const hash = (text) => createHash('sha256').update(text, 'utf16le').digest('hex').slice(0, 24);
  if (isWindows) return `${PIPES}threadloop-${hash(folder)}-${hash(name)}`;
  const [place] = readdirSync(folder);
  return join(folder, place, readdirSync(join(folder, place))[0]);
}

/** Runs a fixture as a process, which is killed when the test ends. */
export function start(program, ...args) {
  const child = spawn(process.execPath, [fileURLToPath(fixture(program)), ...args], {
    stdio: ['pipe', 'pipe', 'pipe'],
  });
  let stderr = '';
  child.stderr.on('data', (chunk) => {
    stderr += chunk;
  });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const exited = once(child, 'close').then(([code, signal]) => ({ code, signal, stderr }));
  const kill = () => {
    child.kill('SIGKILL');
    return exited;
  };
  onTestFinished(kill);
  const line = async () => {
    const { value, done } = await lines.next();
    if (done) throw new Error(`${program} ended: ${JSON.stringify(await exited)}`);
    return value;
  };
  return { child, exited, kill, line };
}

/** Starts fixtures/server.js and waits until it has published `name`. */
export async function startServer(name = 'server', options = {}) {
  const server = start('server.js', JSON.stringify({ name, ...options }));
  await server.line();
  return server;
}

/** Stops a process, and waits until it has stopped: a signal takes effect some time after it is sent. */
export async function stop({ child }) {
  // Not `child.kill`, which on Deno sends only one signal ever.
  process.kill(child.pid, 'SIGSTOP');
  const threads = process.platform === 'linux' ? ['-L'] : [];
  const states = () =>
    execFileSync('ps', [...threads, '-o', 'stat=', '-p', child.pid], { encoding: 'utf8' });
  await vi.waitUntil(() => !/^\s*[^T\s]/m.test(states()), 20_000);
}

/** A port in this thread's default mode, until the test ends. */
export function localPort(receive = () => {}, options = {}) {
  const port = new Port(receive, options);
  RunLoop.current.add(port);
  onTestFinished(() => port.invalidate());
  return port;
}

export const invalidation = (port) => new Promise((resolve) => port.onInvalidate(resolve));

/** What `action` throws. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}
