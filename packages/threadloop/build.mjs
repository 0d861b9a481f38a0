// Every thread loads the runtime, and one file loads several times faster than a hundred. So tsc
// only checks the source and writes its declarations, and rolldown makes these files in dist/:
//
//   runtime.cjs        all of the runtime
//   runtime-text.cjs   the same as a string, which is what a bundler inlines
//   index.cjs          loads the runtime, unless this thread has it already
//   index.js           the same exports, as an ES module
//   thread-entry.cjs   what a spawned thread starts from
//   group/, pool/, testing/   the entry points that load on demand
import { createHash } from 'node:crypto';
import { createRequire, isBuiltin } from 'node:module';
import { isBareSpecifier, PackageBuild, pointToModule } from '../../scripts/package-build.mjs';

const require = createRequire(import.meta.url);
const build = new PackageBuild(import.meta.url);

/**
 * Takes what is imported from a built-in module through `process.getBuiltinModule`. An `import`
 * would run all the module's lazy getters, and a `require` fails once it is inlined in an ES module.
 */
const builtInModules = {
  name: 'built-in-modules',
  resolveId: (id) => (isBuiltin(id) ? `\0${id}` : null),
  load(id) {
    if (!id.startsWith('\0node:')) return null;
    const name = id.slice(1);
    return [
      `const builtIn = process.getBuiltinModule('${name}');`,
      'export { builtIn as default };',
      ...Object.keys(require(name)).map(
        (key) => `export const ${key} = /* @__PURE__ */ Reflect.get(builtIn, '${key}');`,
      ),
    ].join('\n');
  },
};

/** One wider character would have each thread decode the whole file, and keep it at twice the size. */
const charset = 'ascii';

function commonJs(input, file, buildName, output) {
  return {
    input,
    external: ['./runtime-text.cjs'],
    makeAbsoluteExternalsRelative: false,
    plugins: [builtInModules],
    transform: { define: { THREADLOOP_BUILD: JSON.stringify(buildName) } },
    optimization: { inlineConst: { mode: 'all' } },
    output: {
      file: `dist/${file}`,
      format: 'cjs',
      strict: true,
      charset,
      comments: false,
      ...output,
    },
  };
}

async function draft(options) {
  return (await build.bundle({ ...options, write: false })).output[0];
}

build.compile('--emitDeclarationOnly');

// Copies of the package share one instance if their code is the same, whatever their versions say.
const unnamed = await draft(commonJs('src/runtime.ts', 'runtime.cjs', 'unnamed'));
const digest = createHash('sha256').update(unnamed.code).digest('hex').slice(0, 12);
const name = `threadloop@${build.manifest.version}+${digest}`;

const runtime = await build.bundle(
  commonJs('src/runtime.ts', 'runtime.cjs', name, { sourcemap: true, postBanner: `// ${name}` }),
);
build.write('runtime-text.cjs', `module.exports = ${JSON.stringify(runtime.output[0].code)};\n`);
await build.bundle(commonJs('src/thread-entry.ts', 'thread-entry.cjs', name));
await build.bundle(
  commonJs('src/commonjs-entry.ts', 'index.cjs', name, {
    exports: 'default',
    postFooter: pointToModule({ isEntry: true, name: 'index' }),
  }),
);

const { exports } = await draft(commonJs('src/index.ts', 'index.js', name));
build.write(
  'index.js',
  `import threadloop from './index.cjs';\n\nexport const { ${exports.join(', ')} } = threadloop;\n`,
);

const core = await draft(commonJs('src/core.ts', 'core.js', name));
const CORE = '\0core';

/** Has an entry point take what it imports from core.ts from the runtime, which `loadRuntime` gives it. */
function coreFrom(loadRuntime) {
  return {
    name: 'core',
    resolveId: (id) => (id === '../core.js' ? CORE : null),
    load(id) {
      if (id !== CORE) return null;
      return [
        loadRuntime,
        "const core = threadloop[Symbol.for('threadloop.core')];",
        ...core.exports.map(
          (key) => `export const ${key} = /* @__PURE__ */ Reflect.get(core, '${key}');`,
        ),
      ].join('\n');
    },
  };
}

// A group brings this code with it to other threads, which may have no file to load it from.
const groupCode = await draft({
  input: 'src/group/group.ts',
  external: (id) => id !== CORE && isBareSpecifier(id),
  plugins: [coreFrom("const threadloop = require('threadloop');")],
  output: { format: 'cjs', strict: true, charset, comments: false },
});

// The other entry points load only where they are imported. They reach the runtime by a path, since
// the package's name may lead elsewhere, or nowhere, once it is linked.
const RUNTIME = '../index.cjs';
for (const entry of build.entries.filter((each) => each !== 'index')) {
  for (const [loadRuntime, output] of [
    [`import threadloop from '${RUNTIME}';`, { format: 'esm' }],
    [
      `const threadloop = require('${RUNTIME}');`,
      { format: 'cjs', strict: true, entryFileNames: '[name].cjs', postFooter: pointToModule },
    ],
  ]) {
    await build.bundle({
      input: { [entry]: `src/${entry}.ts` },
      external: (id) => id === RUNTIME || (id !== CORE && isBareSpecifier(id)),
      makeAbsoluteExternalsRelative: false,
      plugins: [coreFrom(loadRuntime)],
      transform: { define: { GROUP_CODE: JSON.stringify(groupCode.code) } },
      output: { dir: 'dist', charset, comments: false, sourcemap: true, ...output },
    });
  }
}
