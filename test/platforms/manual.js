// The manual's programs run, and print what it says. scripts/platforms/stage.mjs has written them out.
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { withoutLateStop } from '../../packages/threadloop/test/support/platform.js';
import { runProgram } from '../../packages/threadloop/test/support/programs.js';

test.each(JSON.parse(readFileSync('manual/programs.json', 'utf8')))(
  '%s',
  async (_, { path, output }) => {
    const cwd = resolve(dirname(path));
    const env = { THREADLOOP_PORT_DIR: join(cwd, 'ports') };
    const ended = await runProgram(pathToFileURL(path), [], { cwd, env });
    const terminates = readFileSync(path, 'utf8').includes('.terminate()');
    const result = terminates ? withoutLateStop(ended) : ended;
    expect(result.code, result.stderr).toBe(0);
    if (output !== undefined) expect(result).toMatchObject({ stdout: output, stderr: '' });
  },
);
