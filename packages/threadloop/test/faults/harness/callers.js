// Declares a test once, and runs it from main and from a worker. The worker imports the same test
// file, where the same declarations then only collect the bodies. So bodies use node:assert.
import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { isMainThread } from 'node:worker_threads';
import { spawn } from 'threadloop';
import { makeGate, open, PATIENCE } from '../../support/gates.js';
import { scaled } from '../../support/scale.js';
import { watched } from '../../support/watchdog.js';
import { forms } from './forms.js';
import { endThreads } from './targets.js';

const vitest = isMainThread ? await import('vitest') : undefined;
const timeout = scaled(2 * PATIENCE, 20 * PATIENCE);
const bodies = new Map();
let worker;

async function runHere(body) {
  try {
    await body();
  } finally {
    await endThreads();
  }
}

/** Main stays blocked outside the runtime throughout, so nothing can lean on its help. */
async function runInWorker(file, name) {
  if (!worker?.isAlive) worker = spawn(new URL(import.meta.url), { name: 'caller' });
  const done = makeGate();
  const verdict = worker.call.runDeclared(pathToFileURL(file).href, name, done);
  if (Atomics.wait(done, 0, 0, timeout) === 'timed-out') worker.terminate();
  assert.equal(await verdict, 'passed');
}

/** The worker's selector. It returns a failure as text, because thrown errors are under test. */
export async function runDeclared(file, name, done) {
  try {
    await import(file);
    await runHere(bodies.get(name));
    return 'passed';
  } catch (error) {
    return `${error?.code ?? ''} ${error?.stack ?? error}`;
  } finally {
    open(done);
  }
}

function declare(name, run, skip = false) {
  vitest?.test(name, { timeout, skip }, ({ task }) =>
    watched(name, 1.5 * timeout, () => run(task.file.filepath)),
  );
}

export function fromMain(name, body, { skip } = {}) {
  declare(name, () => runHere(body), skip);
}

export function fromEveryThread(name, body) {
  assert.ok(!bodies.has(name), `Two tests are named "${name}"`);
  bodies.set(name, body);
  fromMain(`${name}, from main`, body);
  declare(`${name}, from a worker`, (file) => runInWorker(file, name));
}

/** Runs `body(form)` from each thread, for each form that passes all the filters. */
export function fromEveryCaller(name, body, ...filters) {
  for (const form of forms.filter((form) => filters.every((filter) => filter(form)))) {
    fromEveryThread(`${name}: ${form.name}`, () => body(form));
  }
}
