import { expect, test } from 'vitest';
import { toolPath, useProject } from '../support/project.js';

const project = useProject({ fixture: 'vitest', tools: ['vitest'] });

test.each(['forks', 'threads'])("a user's tests pass in the %s pool, without tsx", async (pool) => {
  const args = ['run', `--pool=${pool}`, '--testTimeout=40000', '--reporter=json'];
  const report = JSON.parse(await project.output([toolPath('vitest', 'vitest.mjs'), ...args]));
  expect(report).toMatchObject({ success: true, numPassedTests: 16 });
});
