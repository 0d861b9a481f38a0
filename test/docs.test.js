// The manual is true: its programs run and print what it says, its JavaScript files parse, its
// TypeScript type-checks, and its links lead somewhere. Each code block has a folder of its own, with
// the files that its page has named so far.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { transform } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  isProgram,
  pages,
  readCodeBlocks,
  readProse,
  writeBlock,
} from '../scripts/code-blocks.mjs';
import { packageFolders } from '../scripts/packing.mjs';
import { root } from '../scripts/workspace.mjs';
import { toolPath, useProject } from './support/project.js';

const project = useProject({
  packages: packageFolders,
  tools: ['@types/node', 'comlink', 'piscina', 'synckit', 'tinypool'],
});

const blocks = pages
  .flatMap((page) => readCodeBlocks(join(root, page)).map((block) => ({ ...block, page })))
  .map((block, index) => ({ ...block, folder: project.path(`block-${index}`) }));
const titled = (list) => list.map((block) => [`${block.page}:${block.line}`, block]);

test('no script escapes these checks under another name for its language', () => {
  const strays = blocks.filter(({ language }) =>
    /^((java|type)script|[cm][jt]s|[jt]sx)$/.test(language),
  );
  expect(titled(strays).map(([title]) => title)).toEqual([]);
});

test.each(titled(blocks.filter(isProgram)))('%s runs', async (_, block) => {
  const env = { THREADLOOP_PORT_DIR: join(block.folder, 'ports') };
  const result = await project.run([writeBlock(block, block.folder)], { cwd: block.folder, env });
  expect(result.code, result.stderr).toBe(0);
  if (block.output === undefined) return;
  expect(result.stdout).toBe(block.output);
  expect(result.stderr).toBe('');
});

test('each stated output follows a program, and each program of the guide states one', () => {
  const isUnchecked = (block) =>
    block.output === undefined
      ? isProgram(block) && block.page === 'docs/guide.md'
      : !isProgram(block);
  expect(titled(blocks.filter(isUnchecked)).map(([title]) => title)).toEqual([]);
});

const files = blocks.filter(({ language, name }) => language === 'js' && name !== undefined);
test.each(titled(files))('%s parses', async (_, { code }) => {
  expect((await transform(code)).warnings).toEqual([]);
});

describe('TypeScript', () => {
  const typed = blocks.filter(({ language }) => language === 'ts');
  const compilerOptions = {
    target: 'es2023',
    module: 'nodenext',
    moduleDetection: 'force',
    types: ['node'],
    strict: true,
    exactOptionalPropertyTypes: true,
    allowJs: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
  };
  let result;

  beforeAll(async () => {
    const paths = typed.map((block) => writeBlock(block, block.folder));
    writeFileSync(project.path('tsconfig.json'), JSON.stringify({ compilerOptions, files: paths }));
    result = await project.run([toolPath('typescript', 'bin/tsc'), '--pretty', 'false']);
  });

  test.each(titled(typed))('%s type-checks', (_, { folder }) => {
    const prefix = `${basename(folder)}/`;
    expect(result.stdout.split('\n').filter((line) => line.startsWith(prefix))).toEqual([]);
  });

  test('the compiler ends without an error', () => {
    expect(result.code, result.stdout + result.stderr).toBe(0);
  });
});

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(path) {
  return Array.from(readProse(path).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

test.each(pages)('each relative link in %s leads to a file or a heading', (page) => {
  const source = join(root, page);
  const links = Array.from(readProse(source).matchAll(/\]\(([^\s:)]+)\)/g), ([, link]) => link);
  const isBroken = (link) => {
    const [path, anchor] = link.split('#');
    const target = path === '' ? source : join(dirname(source), path);
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  };
  expect(links.filter(isBroken)).toEqual([]);
});

test.each(['threadloop', 'threadloop/group', 'threadloop/pool', 'threadloop/testing'])(
  'docs/api.md names each export of %s',
  async (id) => {
    const script = `console.log(Object.keys(await import('${id}')).join())`;
    const names = (await project.output(['--input-type=module', '-e', script])).split(',');
    const reference = readFileSync(join(root, 'docs/api.md'), 'utf8');
    expect(names[0]).not.toBe('');
    expect(names.filter((name) => !new RegExp(`\`(new )?${name}\\b`).test(reference))).toEqual([]);
  },
);
