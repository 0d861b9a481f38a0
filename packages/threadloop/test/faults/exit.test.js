import { test } from 'vitest';
import { runProgram } from '../support/programs.js';
import { scriptNames } from './fixtures/programs/exit.js';
import { fixture } from './harness/targets.js';

test.concurrent.for(scriptNames)(
  'a script exits by itself, with its work done, when it leaves %s',
  async (name, { expect }) => {
    const result = await runProgram(fixture('programs/exit.js'), [], {
      env: { EXIT_SCRIPT: name },
    });
    expect(result).toEqual({ code: 0, signal: null, stdout: 'done\n', stderr: '' });
  },
);
