// Loading a thread's modules, whatever they are written in.
import { existsSync } from 'node:fs';
import {
  createViteImporter,
  findTsxFlag,
  type Importer,
  importWithNode,
  type Namespace,
  registerTsx,
} from './typescript-tools.js';

const TYPESCRIPT = /\.([cm]?ts|tsx)$/;
const NO_LOADER = [
  'ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX',
  'ERR_UNSUPPORTED_NODE_MODULES_TYPE_STRIPPING',
];

let typeScriptImporter: Promise<Importer> | undefined;

export async function loadModule(requested: string): Promise<Namespace> {
  const url = sourceBehind(requested);
  // Under tsx, a JavaScript module may import TypeScript too.
  const needsTools = isTypeScript(url) || findTsxFlag() !== undefined;
  if (needsTools) typeScriptImporter ??= chooseImporter(url);
  const importer = needsTools ? await (typeScriptImporter as Promise<Importer>) : importWithNode;
  try {
    return await importer(url);
  } catch (cause) {
    if (!isForWantOfLoader(cause)) throw cause;
    throw new Error(
      `Nothing here can load the TypeScript of ${url}. Install tsx (npm install --save-dev tsx) and start Node with --import tsx, or compile it to JavaScript.`,
      { cause },
    );
  }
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
