// Every thread loads the runtime, and one file loads several times faster than fifty. So tsc
// checks the source and writes its declarations, and rolldown joins the code into one module.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const cwd = dirname(fileURLToPath(import.meta.url));
const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));

/** Importing a built-in module runs all its lazy getters, and so loads much that is never used. */
function withoutImports(imports) {
  const statement = /^import (?:([\w$]+),? )?(?:(\{.*\}) )?from (".*");$/gm;
  return imports.replace(statement, (_, whole, names = '{}', id) => {
    const module = `process.getBuiltinModule(${id})`;
    return `const ${whole ? `${whole} = ${module}, ` : ''}${names.replaceAll(' as ', ': ')} = ${module};`;
  });
}

/**
 * A thread can have only one runtime, but a file can be evaluated twice: tsx makes a CommonJS copy
 * for `require`, and test runners reset their modules. So the code between the imports and the
 * exports runs once for each URL. No line moves, which keeps the source map true.
 */
const evaluateOnce = {
  name: 'evaluate-once',
  renderChunk(code, { exports }) {
    if (exports.length === 0) return null;
    const [, imports, body, list] = /^((?:import .*\n)+)([\s\S]*)^export (\{.*\});$/m.exec(code);
    const instance = `(globalThis[Symbol.for("threadloop.instances")] ??= {})[import.meta.url]`;
    const object = list.replace(/(\S+) as (\w+)/g, '$2: $1');
    const opening = `export const { ${exports.join(', ')} } = ${instance} ??= (function () {`;
    return {
      code: `${withoutImports(imports.trimEnd())} ${opening}\n${body}return ${object}; })();`,
      map: null,
    };
  },
};

/** One wider character would have each thread decode the whole file, and keep it at twice the size. */
const asciiOnly = {
  name: 'ascii-only',
  // Not renderChunk, after which rolldown prints the code again and undoes the escapes.
  generateBundle(_, bundle) {
    const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(bundle)) {
      if (file.type === 'chunk') file.code = file.code.replace(/[\u0080-\uffff]/g, escaped);
    }
  },
};

execFileSync(process.execPath, [join(typescript, 'bin/tsc'), '--emitDeclarationOnly'], {
  cwd,
  stdio: 'inherit',
});

for (const input of ['src/index.ts', 'src/thread-entry.ts']) {
  await build({
    cwd,
    input,
    platform: 'node',
    external: ['./index.js'],
    plugins: [evaluateOnce, asciiOnly],
    output: { dir: 'dist', sourcemap: true, comments: false },
  });
}
