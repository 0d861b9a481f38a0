// Loading a spawned thread's module, whatever it is written in.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const TYPESCRIPT = /\.([cm]?ts|tsx)$/;
const NO_LOADER = [
  'ERR_UNKNOWN_FILE_EXTENSION',
  'ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX',
  'ERR_UNSUPPORTED_NODE_MODULES_TYPE_STRIPPING',
];

export async function loadModule(url: string): Promise<Record<string, unknown>> {
  const isTypeScript = url.startsWith('file:') && TYPESCRIPT.test(new URL(url).pathname);
  const tsxFlag = process.execArgv.find((flag) => /(^|[=/\\])tsx($|[/\\])/.test(flag));
  const stripsTypes = Boolean(Reflect.get(process.features, 'typescript')) && !process.env.VITEST;
  if (tsxFlag !== undefined || (isTypeScript && !stripsTypes)) await registerTsx(url, tsxFlag);
  try {
    return await import(url);
  } catch (cause) {
    if (!isTypeScript || !NO_LOADER.includes(Object(cause).code)) throw cause;
    throw new Error(
      `Nothing here can load the TypeScript module ${url}. Install tsx (npm install --save-dev tsx) and start Node with --import tsx, or compile the module to JavaScript.`,
      { cause },
    );
  }
}

/** `--import tsx` does not reach Workers, so each thread registers it, if it can be found. */
async function registerTsx(url: string, flag: string | undefined): Promise<void> {
  for (const base of [flag?.replace(/^--[a-z-]+=/, ''), url, join(process.cwd(), 'index.js')]) {
    const folder = base === undefined ? undefined : resolveFrom(base, 'tsx/package.json');
    if (folder === undefined) continue;
    const { exports } = createRequire(folder)(folder);
    const api = new URL(exports['./esm/api'].import.default, pathToFileURL(folder));
    (await import(api.href)).register();
    createRequire(folder)('tsx/cjs/api').register();
    return;
  }
}

function resolveFrom(base: string, specifier: string): string | undefined {
  try {
    return createRequire(base).resolve(specifier);
  } catch {
    return undefined;
  }
}
