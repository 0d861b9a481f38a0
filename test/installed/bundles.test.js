import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { useProject } from '../support/project.js';

const project = useProject({ fixture: 'bundle' });
const external = ['threadloop'];
let bundles = 0;

/** Returns the path of the bundle. It is called index, like the runtime's own file. */
async function bundle(entry, options) {
  const outfile = project.path(
    `out-${++bundles}`,
    options.format === 'esm' ? 'index.js' : 'index.cjs',
  );
  const entryPoints = [project.path(entry)];
  await build({
    entryPoints,
    outfile,
    bundle: true,
    platform: 'node',
    logLevel: 'error',
    ...options,
  });
  return outfile;
}

describe.each(['esm', 'cjs'])('an esbuild bundle in %s', (format) => {
  test.each([{}, { minify: true }, { keepNames: true }, { minify: true, keepNames: true }])(
    'works with threadloop external and %j',
    async (settings) => {
      const options = { format, external, ...settings };
      const files = [await bundle('main.js', options), await bundle('worker.js', options)];
      expect(await project.output(files)).toBe('3 bundled\n42\nERR_CAPTURED_VARIABLE');
    },
  );

  test.each([
    ['the program', { external: [] }, { external }],
    ['the worker', { external }, { external: [] }],
    ['both', { external: [] }, { external: [] }],
  ])('works with threadloop inlined in %s', async (_, forMain, forWorker) => {
    const options = { format, minify: true, keepNames: true };
    const main = await bundle('main.js', { ...options, ...forMain });
    const worker = await bundle('worker.js', { ...options, ...forWorker });
    expect(await project.output([main, worker])).toBe('3 bundled\n42\nERR_CAPTURED_VARIABLE');
  });

  test.each([
    ['external', external],
    ['inlined', []],
  ])('runs a pool and a group with threadloop %s', async (_, external) => {
    const options = { format, minify: true, keepNames: true, external };
    const files = [await bundle('many.js', options), await bundle('worker.js', options)];
    expect(await project.output(files)).toBe('pooled-0 3');
  });

  test('runs a loop with threadloop inlined, where no thread is spawned', async () => {
    const main = await bundle('loop-only.js', { format, minify: true });
    expect(await project.output([main])).toBe('fired\nfinished');
  });
});
