import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { describe, expect, test } from 'vitest';
import { linkedPaths } from '../scripts/manual.mjs';
import { packageFolders, tarballName } from '../scripts/packing.mjs';
import { root } from '../scripts/workspace.mjs';
import { toolPath, useProject } from './support/project.js';

const project = useProject({ packages: packageFolders });

describe.each(packageFolders)('the tarball of %s', (folder) => {
  const tarball = project.path(tarballName(folder));
  const name = folder === 'threadloop' ? folder : `@threadloop/${folder}`;
  const read = (file) => readFileSync(project.path('node_modules', name, file), 'utf8');

  test('is clean for publint', async () => {
    const bytes = new Uint8Array(readFileSync(tarball));
    const { messages } = await publint({ pack: { tarball: bytes.buffer } });
    expect(messages.filter(({ type }) => type !== 'suggestion')).toEqual([]);
  });

  test('is clean for are-the-types-wrong', async () => {
    const attw = toolPath('@arethetypeswrong/cli', 'dist/index.js');
    expect(await project.output([attw, tarball])).toContain('No problems found');
  });

  test('has a README and the licence', () => {
    expect(read('README.md')).toContain(`# ${name}\n`);
    expect(read('LICENSE')).toContain('MIT License');
  });

  test("has every file that its README's links lead to, however far they are followed", () => {
    const installed = project.path('node_modules', name);
    const paths = new Set(linkedPaths(join(installed, 'README.md')));
    for (const path of paths) {
      expect(path.startsWith(installed) && existsSync(path), path).toBe(true);
      if (path.endsWith('.md')) for (const linked of linkedPaths(path)) paths.add(linked);
    }
    expect(paths).toContain(join(installed, 'manual', 'README.md'));
  });

  test('brings no runtime of its own', () => {
    const { dependencies = {}, peerDependencies = {} } = JSON.parse(read('package.json'));
    if (name === 'threadloop') expect({ ...dependencies, ...peerDependencies }).toEqual({});
    else
      expect([dependencies.threadloop, peerDependencies.threadloop]).toEqual([
        undefined,
        expect.any(String),
      ]);
  });
});

describe('the pack script', () => {
  const script = join(root, 'scripts', 'pack.mjs');

  test('writes every tarball into a new folder', async () => {
    await project.output([script, 'my tarballs']);
    expect(readdirSync(project.path('my tarballs')).sort()).toEqual(
      packageFolders.map(tarballName).sort(),
    );
  });

  test.each([
    [[], 'Usage'],
    [['package.json'], 'Cannot make the folder'],
  ])('refuses %j', async (args, message) => {
    const { code, stderr } = await project.run([script, ...args]);
    expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringContaining(message) });
  });
});
