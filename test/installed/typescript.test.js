import { describe, expect, test } from 'vitest';
import { toolPath, useProject } from '../support/project.js';

const stripsTypes = Boolean(process.features.typescript);
const MAIN_OUTPUT = '3\n1 2\nBox-double-8';

describe('with tsx installed', () => {
  const project = useProject({ fixture: 'typescript', tools: ['tsx'] });
  const command = toolPath('tsx', 'dist/cli.mjs');

  describe.each([
    ['the tsx command', [command]],
    ['node --import tsx', ['--import', 'tsx']],
  ])('%s', (_, flags) => {
    const output = (...args) => project.output([...flags, ...args]);

    test('calls a .ts module and sends it functions', async () => {
      expect(await output('main.ts')).toBe(MAIN_OUTPUT);
    });

    test('finds a module by its .js name, and maps the stacks of both threads', async () => {
      expect(await output('stack.ts')).toMatch(/compiled\.ts:11:[\s\S]*stack\.ts:5:/);
    });
  });

  test('a CommonJS project has one runtime on each thread', async () => {
    expect(await project.output([command, 'commonjs/main.ts'])).toBe('true /\ntrue');
  });

  test('a JavaScript module imports TypeScript, with tsx in NODE_OPTIONS', async () => {
    const env = { NODE_OPTIONS: '--import=tsx' };
    expect(await project.output(['add.js', 'imports-typescript.js'], { env })).toBe('3');
  });

  test('plain node loads a .ts module', async () => {
    expect(await project.output(['add.js', 'erasable.ts'])).toBe('3');
  });

  test('await using closes a thread', async () => {
    expect(await project.output(['--import', 'tsx', 'using.ts'])).toBe('3 true\nfalse');
  });
});

describe('with nothing installed', () => {
  const project = useProject({ fixture: 'typescript' });

  test.runIf(stripsTypes)("Node's type stripping loads a .ts module", async () => {
    expect(await project.output(['main.ts'])).toBe(MAIN_OUTPUT);
  });

  test('the tsx command works from outside the project', async () => {
    expect(await project.output([toolPath('tsx', 'dist/cli.mjs'), 'add.js', 'enum.ts'])).toBe('3');
  });

  const noStripping = stripsTypes ? ['--no-experimental-strip-types'] : [];
  test.each([
    ['enum.ts', []],
    ['erasable.ts', noStripping],
    ['imports-typescript.js', noStripping],
  ])('the error for %s says what to install', async (module, flags) => {
    const { code, stderr } = await project.run([...flags, 'add.js', module]);
    expect(code).toBe(1);
    expect(stderr).toContain('npm install --save-dev tsx');
  });
});
