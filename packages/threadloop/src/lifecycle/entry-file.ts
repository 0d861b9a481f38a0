// What a spawned thread starts from: the package's own file, or else the text of the runtime.
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { Worker, type WorkerOptions } from 'node:worker_threads';
import { isSandboxed } from '../node/sandbox.js';
import { BUILD, findInstallation, type Origin } from '../threads/installation.js';
import { mainKey, ownSlot, type SpawnData } from '../threads/own-slot.js';
import { passOnTables } from '../threads/tables.js';

interface Start {
  entry: URL;
  text?: string;
}

/** Does what thread-entry.cjs does, where a bundle has left that file behind. */
const START_FROM_TEXT = `
  const build = ${JSON.stringify(BUILD)};
  const key = Symbol.for(build);
  if (!(key in globalThis)) {
    const { text, codeCache } = process.getBuiltinModule('node:worker_threads').workerData[build];
    const { Script } = process.getBuiltinModule('node:vm');
    new Script(text, { filename: build, cachedData: codeCache }).runInThisContext()();
    globalThis[key].origin = { text, codeCache: () => codeCache };
  }
  globalThis[key].startThread();`;

let start: Start | undefined;

export function startWorker(data: SpawnData, options: WorkerOptions): Worker {
  const origin = findInstallation()?.origin as Origin;
  start ??= chooseStart(origin);
  // A sandbox on this thread may have left tables of its own since.
  passOnTables(mainKey, ownSlot.key);
  // The thread takes this field out again as it loads the runtime.
  const own = { ...data, text: start.text, codeCache: origin.codeCache?.() };
  const workerData = { ...options.workerData, [BUILD]: own };
  // A sandbox has a `process.env` of its own, which Node does not know of.
  const env = options.env ?? (isSandboxed ? process.env : undefined);
  return new Worker(start.entry, { ...options, env, workerData });
}

function chooseStart({ entryFile, text }: Origin): Start {
  // Under Yarn's Plug'n'Play the file lies in an archive, which a new thread may be unable to read.
  if (entryFile === undefined || process.versions.pnp !== undefined || !existsSync(entryFile)) {
    return { entry: moduleFrom(START_FROM_TEXT), text };
  }
  const url = pathToFileURL(entryFile);
  // A Worker inherits --input-type, and then refuses to start from a file.
  const hasInputType = /--input-type/.test(`${process.execArgv} ${process.env.NODE_OPTIONS}`);
  return { entry: hasInputType ? moduleFrom(`import ${JSON.stringify(url.href)}`) : url };
}

function moduleFrom(source: string): URL {
  return new URL(`data:text/javascript,${encodeURIComponent(source)}`);
}
