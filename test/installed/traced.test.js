// Which of a package's files Node takes, and so which must be traced, differs between its versions.
import { cpSync } from 'node:fs';
import { nodeFileTrace } from '@vercel/nft';
import { describe, expect, test } from 'vitest';
import { useProject } from '../support/project.js';

const packages = ['threadloop', 'corefoundation', 'ipc', 'trace'];
const project = useProject({ fixture: 'traced', packages });

describe.each(['main.js', 'main.cjs', 'add-ons.cjs'])('%s', (program) => {
  const deployment = useProject({ packages: [] });

  test('runs from only the files that @vercel/nft traces', async () => {
    const { fileList } = await nodeFileTrace([project.path(program)], { base: project.path() });
    for (const file of fileList) cpSync(project.path(file), deployment.path(file));
    const env = { THREADLOOP_PORT_DIR: deployment.path('ports') };
    expect(await deployment.run([program], { env })).toEqual({
      code: 0,
      stdout: '3\n',
      stderr: '',
    });
  });
});
