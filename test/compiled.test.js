// Programs that a compiler has turned into CommonJS.
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { packageFolders } from '../scripts/packing.mjs';
import { toolPath, useProject } from './support/project.js';

const project = useProject({
  fixture: 'compiled',
  packages: packageFolders,
  tools: ['@types/node', 'comlink'],
});

function tsc(compiler, args) {
  const common = ['--outDir', 'out', '--strict', '--types', 'node', '--lib', 'es2023,dom'];
  return project.output([toolPath(compiler, 'bin/tsc'), ...common, ...args.split(' ')]);
}

test.each(['typescript', 'typescript-5'])(
  '%s --module node16 gives both kinds of module every package, with the same types',
  async (compiler) => {
    await tsc(compiler, '--module node16 --target es2022 every-package.ts across.mts');
    const expected = 'true\nfunction function function function\ntrue';
    expect(await project.output(['out/across.mjs'])).toBe(expected);
  },
);

describe('sent functions', () => {
  const outcomes = async (...flags) => JSON.parse(await project.output([...flags, 'out/main.js']));
  const compile = (flags) => tsc('typescript-5', `--module commonjs --noCheck ${flags} main.ts`);
  const SURVIVORS = { imports: '/', importsByName: '/', catches: 'caught' };
  const missing = (helper) =>
    expect.stringMatching(
      `^ERR_NOT_CLONEABLE.*"${helper}\\w*", a helper that a compiler.*selector`,
    );

  test.each([
    ['es2022', 1],
    ['es2016', missing('__classPrivateField')],
  ])("survive tsc's CommonJS for %s", async (target, needsHelper) => {
    await compile(`--esModuleInterop --target ${target}`);
    const captures = expect.stringMatching(/^ERR_CAPTURED_VARIABLE.* uses "EOL"/);
    expect(await outcomes()).toEqual({ ...SURVIVORS, captures, needsHelper });
  });

  test("survive esbuild's CommonJS for an old target", async () => {
    await build({
      entryPoints: [project.path('main.ts')],
      outdir: project.path('out'),
      format: 'cjs',
      target: 'es2016',
    });
    expect(await outcomes()).toMatchObject({ ...SURVIVORS, needsHelper: missing('__private') });
  });

  test('fail with the cause under --disallow-code-generation-from-strings', async () => {
    await compile('--target es2022');
    const { catches } = await outcomes('--disallow-code-generation-from-strings');
    expect(catches).toMatch(
      /^ERR_NOT_CLONEABLE.*--disallow-code-generation-from-strings.*selector/,
    );
  });
});
