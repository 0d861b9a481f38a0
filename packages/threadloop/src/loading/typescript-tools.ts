// Borrowing the project's own tsx, ts-node or Vite to load TypeScript. The runtime depends on neither.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { type PosingModule, poseAs } from '../node/modules.js';

export type Namespace = Record<string, unknown>;
export type Importer = (url: string) => Promise<Namespace>;

// biome-ignore lint/suspicious/noExplicitAny: the tools are the project's, so their types are not here.
type Tool = Record<string, any>;

let importer: PosingModule | undefined;

/** The runtime is loaded as a script, which has no `import()` of its own. */
export const importWithNode: Importer = (url) => {
  importer ??= poseAs(process.execPath);
  return importer.load(url);
};

/** Tools that hook into `require` alone, as ts-node and an editor's Plug'n'Play do, are unseen by `import()`. */
export const importWithRequire: Importer = async (url) => {
  const file = fileURLToPath(url);
  const exports = createRequire(file)(file);
  return exports?.__esModule ? exports : { default: exports };
};

/** Whether ts-node compiles for this thread. Its command, unlike `--require`, does not reach Workers. */
export function isUnderTsNode(): boolean {
  return Symbol.for('ts-node.register.instance') in process;
}

export function registerTsNode(url: string): void {
  const manifest = findPackage('ts-node', [url, workingFile()]);
  if (manifest !== undefined) createRequire(manifest)('./register');
}

/** What Node was given to load tsx: its name or a path into it. */
export function findTsxFlag(): string | undefined {
  const flags = [...process.execArgv, ...(process.env.NODE_OPTIONS ?? '').split(' ')];
  return flags.find((flag) => /(^|[=/\\])tsx($|[/\\])/.test(flag))?.replace(/^--[a-z-]+=/, '');
}

/** On older Nodes `--import tsx` does not reach Workers, so the thread registers tsx itself. */
export async function registerTsx(url: string): Promise<void> {
  // A second loader would compile each module twice.
  if (await hasLoader(url)) return;
  const manifest = findPackage('tsx', [findTsxFlag(), url, workingFile()]);
  if (manifest === undefined) return;
  (await importEntry(manifest, './esm/api')).register();
  createRequire(manifest)('tsx/cjs/api').register();
}

/** Only a loader completes a missing extension, and only an ES module can ask it to. */
async function hasLoader(url: string): Promise<boolean> {
  const bare = url.replace(/\.\w+$/, '');
  const source = `export default import.meta.resolve(${JSON.stringify(bare)})`;
  return importWithNode(`data:text/javascript,${encodeURIComponent(source)}`).then(
    ({ default: resolved }) => resolved !== bare,
    // A loader has looked for it, and Node alone would not have.
    () => true,
  );
}

/** Compiles as vitest compiles the test, with the Vite behind it. Packages are left to Node. */
export async function createViteImporter(url: string): Promise<Importer | undefined> {
  const vitest = findPackage('vitest', [url, workingFile()]);
  const manifest = findPackage('vite', [vitest]);
  if (manifest === undefined) return undefined;
  const { createRunnableDevEnvironment, resolveConfig } = await importEntry(manifest, '.');
  if (createRunnableDevEnvironment === undefined) return undefined;
  // The project's config file stays unread: its plugins would start again on every thread.
  const settings = {
    configFile: false,
    envDir: false,
    logLevel: 'silent',
    mode: 'test',
    resolve: { tsconfigPaths: true },
    ssr: { external: true },
  };
  const config = await resolveConfig(settings, 'serve');
  const options = { hot: false, runnerOptions: { hmr: false } };
  const environment = createRunnableDevEnvironment('ssr', config, options);
  await environment.init();
  return (module) => environment.runner.import(fileURLToPath(module));
}

function workingFile(): string {
  return join(process.cwd(), 'index.js');
}

/** The package.json of `name`, as the first of the files that can see the package finds it. */
function findPackage(name: string, files: (string | undefined)[]): string | undefined {
  for (const file of files) {
    try {
      if (file !== undefined) return createRequire(file).resolve(`${name}/package.json`);
    } catch {
      // This one is no file, or does not see it.
    }
  }
  return undefined;
}

/** `require.resolve` would find the CommonJS build, and `import()` would search from here. */
function importEntry(manifest: string, subpath: string): Promise<Tool> {
  let target = createRequire(manifest)(manifest).exports[subpath];
  while (typeof target !== 'string') target = target.import ?? target.default;
  return importWithNode(new URL(target, pathToFileURL(manifest)).href);
}
