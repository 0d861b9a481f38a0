// Loading the runtime, once for each thread.
//
// It is compiled here from its text, and not required, for two reasons. A `vm.Script` gives its
// compiled code, which saves each thread a sixth of its start. And a bundler that inlines the package
// then carries that text as it is, for threads to start from, and cannot miscompile it.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';
import { workerData } from 'node:worker_threads';
import { isSandboxed } from './node/sandbox.js';
import { BUILD, findInstallation, type Installation, type Origin } from './threads/installation.js';

/** jest gives this to each CommonJS module that it loads, and node/sandbox.ts needs it. */
declare const jest: unknown;

interface Source {
  filename: string;
  code: string;
  entryFile?: string;
}

/** The thread may have it already: from another copy, or from before a test runner reset its modules. */
export function loadRuntime(): Installation {
  const earlier = findInstallation();
  if (earlier !== undefined) return earlier;
  const origin = evaluate(
    readOwnFiles() ?? { filename: BUILD, code: require('./runtime-text.cjs') },
  );
  return Object.assign(findInstallation() as Installation, { origin });
}

/** Beside a bundle there is no such file, or it is someone else's. Ours starts with the build's name. */
function readOwnFiles(): Source | undefined {
  try {
    // File tracers understand paths of this form.
    const filename = `${__dirname}/runtime.cjs`;
    const entryFile = `${__dirname}/thread-entry.cjs`;
    const code = readFileSync(filename, 'latin1');
    return code.startsWith(`// ${BUILD}\n`) ? { filename, code, entryFile } : undefined;
  } catch {
    return undefined;
  }
}

function evaluate({ filename, code, entryFile }: Source): Origin {
  const text = `(function (jest) {${code}\n})`;
  const start = { text, entryFile };
  if (isSandboxed) {
    // The sandbox's own `require`, under a name that bundlers do not follow.
    if (entryFile !== undefined) Reflect.get(module, 'require').call(module, filename);
    else evaluateInSandbox(text);
    return start;
  }
  // Node reads the source maps only of what it has loaded itself.
  if (process.sourceMapsEnabled && entryFile !== undefined) {
    createRequire(filename)(filename);
    return start;
  }
  // V8 ignores a cache that does not suit this thread's flags.
  let cachedData: Uint8Array | undefined = workerData?.[BUILD]?.codeCache;
  const script = new Script(text, { filename, cachedData });
  script.runInThisContext()();
  const codeCache = (): Uint8Array => {
    cachedData ??= inSharedMemory(script.createCachedData());
    return cachedData;
  };
  return { ...start, codeCache };
}

/** Only for a bundle, since V8's cache of evaluated code can keep a finished sandbox in memory. */
function evaluateInSandbox(text: string): void {
  new Function(`return ${text}`)()(typeof jest === 'object' ? jest : undefined);
}

function inSharedMemory(bytes: Uint8Array): Uint8Array {
  const copy = new Uint8Array(new SharedArrayBuffer(bytes.length));
  copy.set(bytes);
  return copy;
}
