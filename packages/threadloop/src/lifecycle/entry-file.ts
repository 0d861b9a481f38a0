// What a spawned thread starts from: the package's own file, or else the text of the runtime.
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker, type WorkerOptions } from 'node:worker_threads';
import { isSandboxed } from '../base/sandbox.js';
import { BUILD } from '../threads/installation.js';
import { mainKey, ownSlot, type SpawnData, spawnData } from '../threads/own-slot.js';
import { passOnTables } from '../threads/tables.js';

interface Start {
  entry: URL;
  runtimeText?: string;
}

/** Does what thread-entry.cjs does. As a string, it is out of a bundler's reach. */
const START_FROM_TEXT = `
  const build = ${JSON.stringify(BUILD)};
  const { workerData } = process.getBuiltinModule('node:worker_threads');
  const Module = process.getBuiltinModule('node:module');
  const file = process.getBuiltinModule('node:path').resolve('[threadloop].cjs');
  const key = Symbol.for(build);
  if (!(key in globalThis)) new Module(file)._compile(workerData[build].runtimeText, file);
  globalThis[key].startThread();`;

let start: Start | undefined;

export function startWorker(data: SpawnData, options: WorkerOptions): Worker {
  start ??= startFromFile() ?? startFromText();
  // A sandbox on this thread may have left tables of its own since.
  passOnTables(mainKey, ownSlot.key);
  const workerData = { [BUILD]: { ...data, runtimeText: start.runtimeText } };
  // A sandbox has a `process.env` of its own, which Node does not know of.
  const env = options.env ?? (isSandboxed ? process.env : undefined);
  return new Worker(start.entry, { ...options, env, workerData });
}

/** In a bundle, `__filename` is missing, is the bundle's, or names a file that was left behind. */
function startFromFile(): Start | undefined {
  if (typeof __filename !== 'string' || basename(__filename) !== 'runtime.cjs') return undefined;
  // File tracers understand a path of this form.
  const file = `${__dirname}/thread-entry.cjs`;
  if (!existsSync(file)) return undefined;
  const url = pathToFileURL(file);
  // A Worker inherits --input-type, and then refuses to start from a file.
  const hasInputType = /--input-type/.test(`${process.execArgv} ${process.env.NODE_OPTIONS}`);
  return { entry: hasInputType ? moduleFrom(`import ${JSON.stringify(url.href)}`) : url };
}

function startFromText(): Start {
  const runtimeText: string = spawnData?.runtimeText ?? require('./runtime-text.cjs');
  return { entry: moduleFrom(START_FROM_TEXT), runtimeText };
}

function moduleFrom(source: string): URL {
  return new URL(`data:text/javascript,${encodeURIComponent(source)}`);
}
