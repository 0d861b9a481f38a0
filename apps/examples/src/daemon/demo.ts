import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Plays a session with `program`, each command in a process of its own. */
export async function demo(program: string): Promise<void> {
  // Names of its own keep the session away from a daemon that is already running.
  const folder = mkdtempSync(join(tmpdir(), 'store-'));
  const env = { ...process.env, THREADLOOP_PORT_DIR: folder };

  console.log('$ daemon serve &');
  const daemon = spawn(process.execPath, [program, 'serve'], { env, stdio: ['ignore', 'pipe', 2] });
  const exited = once(daemon, 'exit');
  try {
    await Promise.race([exited, daemon.stdout && once(daemon.stdout, 'data')]);
    for (const line of ['set colour teal', 'set size 9', 'get colour', 'list', 'stop']) {
      console.log(`$ daemon ${line}`);
      execFileSync(process.execPath, [program, ...line.split(' ')], { env, stdio: 'inherit' });
    }
    const [code] = await exited;
    console.log(`the daemon exited with code ${code}`);
  } finally {
    daemon.kill();
    rmSync(folder, { recursive: true, force: true });
  }
}
