import { readFileSync } from 'node:fs';
import { publint } from 'publint';
import { describe, expect, test } from 'vitest';
import { packageFolders } from '../scripts/packing.mjs';
import { toolPath, useProject } from './support/project.js';

const project = useProject({ packages: packageFolders });

describe.each(packageFolders)('the tarball of %s', (folder) => {
  const tarball = project.path(`${folder}.tgz`);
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
