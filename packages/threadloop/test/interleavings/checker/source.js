// Compiles src/shared-memory/ for the scheduler, as it is or with edits.
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import { rolldown } from 'rolldown';
import { Platform } from './platform.js';

const MODULES = [
  'bell',
  'cells',
  'link-counters',
  'name-table',
  'poller',
  'ring',
  'shared-text',
  'slot',
  'slot-set',
  'wake-word',
];
const ENTRY = '\0shared-memory';

const pathOf = (module) =>
  fileURLToPath(new URL(`../../../src/shared-memory/${module}.ts`, import.meta.url));

function applyEdit(text, { file, from, to }) {
  const matches = text.split(from).length - 1;
  if (matches !== 1) {
    throw new Error(
      `An edit of ${file} must match once, but matches ${matches} times. Bring it up to date with the source:\n${from}`,
    );
  }
  return text.replace(from, () => to);
}

async function bundle(edits) {
  const unused = new Set(edits);
  const entry = MODULES.map((module) => `export * from ${JSON.stringify(pathOf(module))};`);
  const plugin = {
    name: 'edits',
    resolveId: (id) => (id === ENTRY ? id : null),
    load: (id) => (id === ENTRY ? entry.join('\n') : null),
    transform(text, id) {
      const own = edits.filter(({ file }) => file === basename(id));
      for (const edit of own) unused.delete(edit);
      // The one change that is always made: `#field` becomes `$field`, so that checkpoints can read it.
      return own.reduce(applyEdit, text).replace(/#(?=[a-z])/gi, '$');
    },
  };
  const build = await rolldown({ input: ENTRY, platform: 'node', plugins: [plugin] });
  try {
    const { output } = await build.generate({ format: 'cjs', strict: true });
    for (const { file } of unused) throw new Error(`There is no ${file} to edit`);
    return output[0].code;
  } finally {
    await build.close();
  }
}

/**
 * Each edit is `{ file, from, to }`, and must match exactly once. Returns a function that makes a new
 * instance for `explore`. Its `code` has the folder's exports, and what a scenario needs for
 * shared memory of its own.
 */
export async function compile(edits = []) {
  const text = await bundle(edits);
  return () => {
    const platform = new Platform();
    const { globals, buffers } = platform;
    const createBuffer = (bytes) => new globals.SharedArrayBuffer(bytes);
    const createWords = (length) => new globals.Int32Array(createBuffer(length * 4));
    const code = { atomics: globals.Atomics, buffers, createBuffer, createWords };
    const load = compileFunction(text, ['exports', 'require', ...Object.keys(globals)]);
    platform.setUp(() => load(code, createRequire(import.meta.url), ...Object.values(globals)));
    return { code, platform };
  };
}
