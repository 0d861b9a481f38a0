// Runs a fixture program in a process of its own, for tests of output, exit and memory.
import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { PATIENCE } from './gates.js';

/**
 * Starts the program at a file URL. `output` fills as it writes, and `ended` resolves to
 * `{ code, signal, stdout, stderr }`. A program that outlasts `timeout` is killed with SIGKILL.
 */
export function startProgram(url, args = [], { execArgv = [], cwd, env, timeout = PATIENCE } = {}) {
  const child = spawn(process.execPath, [...execArgv, fileURLToPath(url), ...args.map(String)], {
    cwd,
    env: { ...process.env, ...env },
    timeout,
    killSignal: 'SIGKILL',
  });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text;
    });
  }
  const ended = new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (code, signal) => resolve({ code, signal, ...output }));
  });
  return { child, output, ended };
}

/** Runs a program to its end, whatever that is. */
export const runProgram = (url, args, options) => startProgram(url, args, options).ended;

/** Runs a program that must exit by itself with code 0, and returns its standard output. */
export async function outputOf(url, args, options) {
  const { code, signal, stdout, stderr } = await runProgram(url, args, options);
  if (code !== 0) throw new Error(`${url} ended with ${signal ?? code}\n${stdout}${stderr}`);
  return stdout;
}
