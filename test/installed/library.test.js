// The example library, as its users would install it.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { root } from '../../scripts/workspace.mjs';
import { countJestPasses } from '../support/jest.js';
import { useProject } from '../support/project.js';

const library = join(root, 'apps', 'sync-library');
const project = useProject();
cpSync(join(library, 'usage'), project.path(), { recursive: true });
for (const part of ['package.json', 'dist']) {
  cpSync(join(library, part), project.path('node_modules/load-config-sync', part), {
    recursive: true,
  });
}

test('a CommonJS app uses the library, and exits', async () => {
  expect(await project.output(['app.js'])).toBe('The port is 8080.');
});

test('a jest test uses the library', async () => {
  expect(await countJestPasses(project, 'jest', [])).toBe(2);
});

test('a jest test uses the library with threadloop inlined in it', async () => {
  const dist = project.path('node_modules/load-config-sync/dist');
  const entryPoints = [join(dist, 'index.js')];
  await build({ entryPoints, outdir: dist, allowOverwrite: true, bundle: true, platform: 'node' });
  rmSync(project.path('node_modules/threadloop'), { recursive: true });
  expect(await countJestPasses(project, 'jest', [])).toBe(2);
});
