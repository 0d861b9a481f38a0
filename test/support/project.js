// A user's project, outside the checkout, with the packed packages in it.
import { execFile, execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { makeEmptyProject, pack, userEnv } from '../../scripts/packing.mjs';
import { root } from '../../scripts/workspace.mjs';

const PATIENCE = 50_000;

/** The folder of a tool that the tests or the workspace depend on. */
export function toolPath(name, ...inside) {
  const places = [join(root, 'test', 'node_modules', name), join(root, 'node_modules', name)];
  return join(places.find(existsSync), ...inside);
}

/**
 * Makes a project that lasts as long as the current suite. It starts as a copy of
 * `test/fixtures/<fixture>`, has `packages` unpacked from their tarballs, and sees only `tools`.
 */
export function useProject({ fixture, packages = ['threadloop'], tools = [] } = {}) {
  const folder = makeEmptyProject();
  afterAll(() => rmSync(folder, { recursive: true }));
  if (fixture) cpSync(join(root, 'test', 'fixtures', fixture), folder, { recursive: true });
  for (const each of packages) unpack(each, folder);
  for (const name of tools) link(toolPath(name), folder, name);

  const path = (...parts) => join(folder, ...parts);
  const run = (args, options) => runNode(args, { cwd: folder, ...options });
  return { path, run, output: async (args, options) => outputOf(await run(args, options)) };
}

function unpack(packageFolder, project) {
  const source = join(root, 'packages', packageFolder);
  const { name, dependencies = {} } = JSON.parse(readFileSync(join(source, 'package.json')));
  const target = join(project, 'node_modules', name);
  mkdirSync(target, { recursive: true });
  execFileSync('tar', ['-xzf', pack(packageFolder, project), '-C', target, '--strip-components=1']);
  for (const each of Object.keys(dependencies))
    link(join(source, 'node_modules', each), target, each);
}

function link(source, folder, name) {
  const target = join(folder, 'node_modules', name);
  mkdirSync(dirname(target), { recursive: true });
  symlinkSync(source, target, 'junction');
}

/** Runs the Node that runs this test, and resolves to `{ code, stdout, stderr }` however it ends. */
function runNode(args, { cwd, env, input = '' }) {
  const options = { cwd, env: { ...userEnv, ...env }, timeout: PATIENCE, killSignal: 'SIGKILL' };
  return new Promise((resolve) => {
    const child = execFile(process.execPath, args, options, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
    if (input === '') child.stdin.destroy();
    else child.stdin.end(input);
  });
}

function outputOf({ code, stdout, stderr }) {
  if (code !== 0) throw new Error(`The program ended with ${code}\n${stdout}${stderr}`);
  return stdout.trimEnd();
}
