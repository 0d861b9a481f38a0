// Starts the server in a process of its own, on a new file and a free port.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { until } from '../../../packages/threadloop/test/support/gates.js';
import { startProgram } from '../../../packages/threadloop/test/support/programs.js';

export const MAIN = new URL('../dist/main.js', import.meta.url);

export function newFile() {
  const folder = mkdtempSync(join(tmpdir(), 'threadloop-server-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return join(folder, 'bank.db');
}

export async function startServer(flags = [], main = MAIN) {
  const file = newFile();
  const args = ['--port', 0, '--db', file, '--seed', 10, '--rate', 1e6, ...flags];
  const { child, output, ended } = startProgram(main, args, { timeout: 55_000 });
  onTestFinished(() => child.kill('SIGKILL') && ended);
  const logs = (event) =>
    output.stdout
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line))
      .filter((line) => line.event === event);
  const untilLogged = async (event, count = 1) => {
    await until(() => logs(event).length >= count, `"${event}" is logged`);
    return logs(event)[count - 1];
  };
  const { url } = await untilLogged('listening');

  async function ask(path, body, headers) {
    const json = typeof body === 'string' ? body : JSON.stringify(body);
    const method = body === undefined ? 'GET' : 'POST';
    const response = await fetch(url + path, { method, body: json, headers });
    const id = response.headers.get('x-request-id');
    return { status: response.status, body: await response.json(), id };
  }
  return { ask, child, ended, file, logs, untilLogged, url };
}
