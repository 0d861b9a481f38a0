import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { useProject } from '../support/project.js';

const project = useProject({ fixture: 'habits' });

test("a call keeps its caller's AsyncLocalStorage context, and a callout gets nobody's", async () => {
  const seen = (id) => ({
    afterAwait: id,
    inThen: id,
    inCatch: id,
    afterBlocking: id,
    inCallout: null,
  });
  expect(JSON.parse(await project.output(['context.js']))).toEqual([seen('a'), seen('b')]);
});

test('a main thread that has only exposed selectors answers its first caller', async () => {
  expect(await project.output(['first-caller.js'])).toBe('heard');
});

test("the inspector shows a thread's name, or else its module's", async () => {
  const titles = (await project.output(['inspector.js'])).split('\n').sort();
  expect(titles).toEqual([
    expect.stringMatching(/ indexer$/),
    expect.stringMatching(/ worker\.js$/),
  ]);
});

test('handles print as their class and state, on any thread and after their end', async () => {
  const { own, remote, ended } = JSON.parse(await project.output(['printing.js']));
  expect(own).toEqual([
    "Thread { id: 1, name: 'indexer', isAlive: true }",
    expect.stringMatching(/^RunLoop \{ thread: Thread \{ id: 1, name: 'indexer'/),
    'Source { order: 2, isValid: true }',
    'CommandSource { order: 0, isValid: true }',
    'Timer { nextFireTime: 5000, interval: 10, isValid: true }',
    "Observer { activities: [ 'exit' ], order: 0, isValid: true }",
    "Port { name: 'jobs', isRemote: false, isValid: true }",
  ]);
  for (const [index, text] of own.entries()) {
    const kind = text.split(' ')[0];
    expect(remote[index]).toMatch(new RegExp(`^${kind} \\{ .*is(Alive|Valid): true`));
    expect(ended[index]).toMatch(new RegExp(`^${kind} \\{ .*is(Alive|Valid): false`));
  }
});

describe('source maps', () => {
  const compiled = useProject({ fixture: 'typescript' });

  test('map the frames of the worker, the caller and the runtime', async () => {
    await build({
      entryPoints: [compiled.path('stack.ts'), compiled.path('compiled.ts')],
      outdir: compiled.path('out'),
      bundle: true,
      packages: 'external',
      format: 'esm',
      minify: true,
      sourcemap: true,
    });
    const stack = await compiled.output(['--enable-source-maps', 'out/stack.js']);
    expect(stack).toMatch(/compiled\.ts:11:[\s\S]*messaging.\S+\.ts:[\s\S]*stack\.ts:5:/);
  });
});
