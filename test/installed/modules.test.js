import { cpSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { useProject } from '../support/project.js';

const project = useProject({ fixture: 'modules' });
const EVERY_FORM = 'a URL 3\na file: string 3\nan absolute path 3\na relative path 3';

test('import and require give one instance', async () => {
  expect(await project.output(['require.cjs'])).toBe('true 3');
});

test.each(['require', 'import'])('a pool and a group work by %s, on that instance', async (way) => {
  expect(await project.output(['many.cjs', way])).toBe('3 7 true');
});

describe('a worker module', () => {
  test.each(['esm.js', 'assigned.cjs', 'named.cjs'])(
    '%s loads, however it is named',
    async (file) => {
      expect(await project.output(['main.js', file])).toBe(EVERY_FORM);
    },
  );

  test.each(['esm.js', 'assigned.cjs'])(
    '%s loads where the whole project has an odd path',
    async (file) => {
      const odd = makeOddCopy();
      cpSync(project.path(file), `${odd}/é #1 100% ${file}`);
      expect(await project.output(['main.js', `é #1 100% ${file}`], { cwd: odd })).toBe(EVERY_FORM);
    },
  );

  function makeOddCopy() {
    const odd = project.path('my café #2');
    for (const part of ['main.js', 'node_modules']) {
      cpSync(project.path(part), `${odd}/${part}`, { recursive: true });
    }
    return odd;
  }
});

describe("the parent's flags do not break spawn", () => {
  const program = "import('./flags.js')";

  test.each([
    [['--max-old-space-size=512', '--stack-size=900', '--expose-gc', '--title=app', 'flags.js']],
    [['-e', program]],
    [['-p', `void ${program}`]],
    [['--input-type=module', '-e', `await ${program}`]],
    [['--input-type', 'commonjs', '--max-old-space-size=512', '--eval', program]],
  ])('%j', async (args) => {
    expect(await project.output(args)).toMatch(/^(undefined\n)?3 3 3(\nundefined)?$/);
  });

  test('a program on standard input', async () => {
    expect(await project.output(['--input-type=module'], { input: program })).toBe('3 3 3');
  });

  test.each(['--max-old-space-size=512', '--input-type=module'])(
    'NODE_OPTIONS=%s',
    async (flag) => {
      expect(await project.output(['-e', program], { env: { NODE_OPTIONS: flag } })).toBe('3 3 3');
    },
  );
});
