// A project that holds the tests, the manual's programs and the built packages. It has copies and no
// links, which Windows under wine would not resolve, and a space in its path.
import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { rolldown } from 'rolldown';
import { isProgram, pages, readCodeBlocks, writeBlock } from '../code-blocks.mjs';
import { packageFolders } from '../packing.mjs';
import { root } from '../workspace.mjs';

/** What the tests and the programs import, by the folder whose dependency it is. */
const LIBRARIES = {
  test: ['comlink', 'piscina', 'synckit', 'tinypool'],
  'packages/threadloop': [
    '@opentelemetry/api',
    '@opentelemetry/context-async-hooks',
    '@opentelemetry/sdk-trace-base',
    'fast-check',
  ],
};

const isNeeded = (path) => basename(path) !== 'node_modules' && !/\.d\.[cm]?ts$/.test(path);
const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

export async function stage(parent) {
  const project = join(parent, 'a project');
  for (const folder of packageFolders) {
    const source = join(root, 'packages', folder);
    copyPackage(source, project, ['package.json', 'dist']);
    for (const path of ['package.json', 'dist', 'test']) {
      cpSync(join(source, path), join(project, 'packages', folder, path), {
        recursive: true,
        filter: isNeeded,
      });
    }
  }
  for (const [folder, names] of Object.entries(LIBRARIES)) {
    for (const name of names) copyPackage(findPackage(name, join(root, folder)), project);
  }
  cpSync(join(root, 'test/platforms'), join(project, 'test/platforms'), { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }\n');
  await bundleVitest(join(project, 'node_modules/vitest'));
  writeManual(project);
  return project;
}

function findPackage(name, folder) {
  const path = join(folder, 'node_modules', name);
  if (existsSync(path)) return realpathSync(path);
  if (dirname(folder) === folder) throw new Error(`${name} is not installed`);
  return findPackage(name, dirname(folder));
}

function copyPackage(source, project, paths = ['.']) {
  const { name, dependencies = {} } = manifestIn(source);
  const target = join(project, 'node_modules', name);
  if (existsSync(target)) return;
  for (const path of paths)
    cpSync(join(source, path), join(target, path), { recursive: true, filter: isNeeded });
  for (const each of Object.keys(dependencies)) copyPackage(findPackage(each, source), project);
}

async function bundleVitest(folder) {
  const build = await rolldown({ input: join(root, 'test/platforms/vitest.js'), platform: 'node' });
  await build.write({ file: join(folder, 'index.js') });
  const manifest = { name: 'vitest', type: 'module', exports: './index.js' };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
}

function writeManual(project) {
  mkdirSync(join(project, 'manual'));
  const programs = pages.flatMap((page) =>
    readCodeBlocks(join(root, page))
      .filter(isProgram)
      .map((block) => {
        const folder = join(project, 'manual', `${page.replace(/\W/g, '-')}-${block.line}`);
        const path = relative(project, writeBlock(block, folder));
        const imports = Array.from(
          block.code.matchAll(/ from '(?!node:)(.*)'/g),
          ([, name]) => name,
        );
        return [
          `${page}:${block.line}, with ${imports.join(' and ')}`,
          { path, output: block.output },
        ];
      }),
  );
  writeFileSync(join(project, 'manual/programs.json'), JSON.stringify(programs));
}
