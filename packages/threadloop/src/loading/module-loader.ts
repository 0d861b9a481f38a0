// Loading a thread's modules, whatever they are written in.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { findPnpFile, hasRequireHook } from '../node/modules.js';
import {
  createViteImporter,
  findTsxFlag,
  type Importer,
  importWithNode,
  importWithRequire,
  isUnderTsNode,
  type Namespace,
  registerTsNode,
  registerTsx,
} from './typescript-tools.js';

/** What loads a spawner's modules, and may not reach its threads through Node's flags. */
export interface Loaders {
  pnpFile: string | undefined;
  /** The module for which to find ts-node, if that compiles for the spawner. */
  tsNodeFor: string | undefined;
}

const TYPESCRIPT = /\.([cm]?ts|tsx)$/;
const NO_LOADER = [
  'ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX',
  'ERR_UNSUPPORTED_NODE_MODULES_TYPE_STRIPPING',
];

let typeScriptImporter: Promise<Importer> | undefined;

/** For a thread that is about to spawn `module`. */
export function findLoaders(module: string | undefined): Loaders {
  const isFile = module?.startsWith('file:') === true;
  const from = isFile ? module : undefined;
  return {
    pnpFile: findPnpFile(from === undefined ? `${process.cwd()}/` : new URL(from)),
    tsNodeFor: isUnderTsNode() ? from : undefined,
  };
}

/** For the new thread, before it loads anything. */
export function adoptLoaders({ pnpFile, tsNodeFor }: Loaders): void {
  if (pnpFile !== undefined && process.versions.pnp === undefined) {
    createRequire(pnpFile)(pnpFile).setup();
  }
  if (tsNodeFor !== undefined && !isUnderTsNode()) registerTsNode(tsNodeFor);
}

export async function loadModule(requested: string): Promise<Namespace> {
  const url = sourceBehind(requested);
  if (isForRequire(url)) return importWithRequire(url);
  // Under tsx, a JavaScript module may import TypeScript too.
  const needsTools = isTypeScript(url) || findTsxFlag() !== undefined;
  if (needsTools) typeScriptImporter ??= chooseImporter(url);
  const importer = needsTools ? await (typeScriptImporter as Promise<Importer>) : importWithNode;
  try {
    return await importer(url);
  } catch (cause) {
    if (!isForWantOfLoader(cause)) throw withoutImporter(cause);
    throw new Error(
      `Nothing here can load the TypeScript of ${url}. Install tsx (npm install --save-dev tsx) and start Node with --import tsx, or compile it to JavaScript.`,
      { cause },
    );
  }
}

/** Whether it is a CommonJS module that only a hook of `require` can load. */
function isForRequire(url: string): boolean {
  if (!url.startsWith('file:') || findTsxFlag() !== undefined) return false;
  const file = fileURLToPath(url);
  const isHooked = isTypeScript(url)
    ? isTypeScriptForRequire()
    : process.versions.pnp !== undefined;
  return isHooked && existsSync(file) && isCommonJs(file);
}

function isTypeScriptForRequire(): boolean {
  if (isUnderTsNode()) return true;
  return (
    hasRequireHook('.ts') && !process.env.VITEST && !Reflect.get(process.features, 'typescript')
  );
}

function isCommonJs(file: string): boolean {
  if (/\.[cm][jt]s$/.test(file)) return extname(file)[1] === 'c';
  for (let folder = dirname(file); ; folder = dirname(folder)) {
    const manifest = join(folder, 'package.json');
    if (existsSync(manifest)) return JSON.parse(readFileSync(manifest, 'utf8')).type !== 'module';
    if (folder === dirname(folder)) return true;
  }
}

/** Node says which file imported a module that it could not load. For a thread's module no file did. */
function withoutImporter(error: unknown): unknown {
  const file = `${process.execPath}.cjs`;
  const importers = [file, `'${pathToFileURL(file)}'`].map((each) => ` imported from ${each}`);
  for (const key of ['stack', 'message']) {
    const text: unknown = Object(error)[key];
    if (typeof text !== 'string') continue;
    const importer = importers.find((each) => text.includes(each));
    if (importer === undefined) continue;
    Reflect.set(error as object, key, text.replaceAll(importer, ''));
  }
  return error;
}

/** Whatever loads the spawner's TypeScript should load the thread's, and else whatever can. */
async function chooseImporter(url: string): Promise<Importer> {
  const isUnderTsx = findTsxFlag() !== undefined;
  // Vite runs ES modules only.
  if (!isUnderTsx && process.env.VITEST && !url.endsWith('.cts')) {
    const importer = await createViteImporter(url);
    if (importer !== undefined) return importer;
  }
  if (isUnderTsx || !Reflect.get(process.features, 'typescript')) await registerTsx(url);
  return importWithNode;
}

/** TypeScript names `worker.ts` as `worker.js`, which exists only after a build. */
function sourceBehind(url: string): string {
  if (!/^file:.*\.[cm]?js$/.test(url) || existsSync(new URL(url))) return url;
  const source = url.replace(/js$/, 'ts');
  return existsSync(new URL(source)) ? source : url;
}

function isTypeScript(url: string): boolean {
  return url.startsWith('file:') && TYPESCRIPT.test(new URL(url).pathname);
}

function isForWantOfLoader(error: unknown): boolean {
  const { code, message } = Object(error);
  if (code === 'ERR_UNKNOWN_FILE_EXTENSION') return TYPESCRIPT.test(message);
  return NO_LOADER.includes(code);
}
