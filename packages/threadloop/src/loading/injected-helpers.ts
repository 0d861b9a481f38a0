// Stand-ins for the helpers that compilers and test runners write into a function's text. The real ones
// live at the top of its module, and so stay behind when the function is sent.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { STAND_INS } from './compiler-helpers.js';
import { loadModule } from './module-loader.js';

/** Where a sent function finds itself. */
export interface Home {
  readonly file: string;
  /** `import()`, as written in that file. */
  load(specifier: string, options?: unknown): Promise<unknown>;
}

/** Istanbul, one of vitest's coverage providers, writes `cov_1a2b3c().s[0]++` before each statement. */
const COVERAGE_COUNTERS = /\bcov_[a-z\d]+(?=\(\)\.[bfs]\[)/g;

/** Has every property at every depth, each of which counts as 0 and stays so. */
const uncounted: object = new Proxy(
  {},
  { get: (_target, key) => (key === Symbol.toPrimitive ? () => 0 : uncounted), set: () => true },
);

/** The helpers that `source` may use, by name. */
export function helpersFor(source: string, home: Home): Map<string, unknown> {
  const helpers = new Map<string, unknown>();
  helpers.set('__vite_ssr_dynamic_import__', (specifier: unknown, options?: unknown) => {
    const file = fileBehindViteUrl(String(specifier), home);
    return file ? loadModule(pathToFileURL(file).href) : home.load(specifier as string, options);
  });
  for (const name in STAND_INS) if (source.includes(name)) helpers.set(name, STAND_INS[name]);
  // In CommonJS output, this is what has become of `import()`.
  for (const name of ['require', '__require']) {
    if (source.includes(`${name}(`)) helpers.set(name, createRequire(home.file));
  }
  for (const name of possibleNamers(source)) helpers.set(name, namerCalled(name));
  for (const name of source.match(COVERAGE_COUNTERS) ?? []) helpers.set(name, () => uncounted);
  return helpers;
}

/** Vite resolves a specifier as it compiles: to a path from its root, or to `/@fs/` and a whole one. */
function fileBehindViteUrl(url: string, home: Home): string | undefined {
  if (!url.startsWith('/')) return undefined;
  const path = url.replace(/\?v=\w+$/, '');
  if (path.startsWith('/@fs/')) return path.replace(/^\/@fs(\/(?=[A-Za-z]:))?/, '');
  // Nothing tells a thread that root, but it is nearly always one of these.
  const roots = [process.cwd(), ...foldersAbove(home.file)];
  return roots.map((root) => join(root, path)).find(existsSync);
}

function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

/** `keepNames` wraps inner functions in `__name(fn, "name")`, and a minifier shortens `__name`. */
function possibleNamers(source: string): string[] {
  if (!/,\s*"[^"]*"\)/.test(source)) return [];
  const calls = source.matchAll(/(?<![\w$.#])(__name\d*|[A-Za-z_$][\w$]?)\(/g);
  const names = Array.from(calls, ([, name]) => name);
  return names.filter((name) => !['do', 'if', 'in'].includes(name) && !(name in globalThis));
}

/** Called in any other way, the name was a captured variable after all. */
function namerCalled(name: string): (...args: unknown[]) => unknown {
  return (target, value, ...rest) => {
    if (typeof target !== 'function' || typeof value !== 'string' || rest.length > 0) {
      throw new ReferenceError(`${name} is not defined`);
    }
    return Object.defineProperty(target, 'name', { value, configurable: true });
  };
}
