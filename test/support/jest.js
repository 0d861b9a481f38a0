import { toolPath } from './project.js';

/** Runs jest in a project, and resolves to its count of passed tests. It must pass, and exit by itself. */
export async function countJestPasses(project, jest, args, nodeFlags = []) {
  const own = ['--json', '--no-watchman', `--cacheDirectory=${project.path('.jest-cache')}`];
  const command = [...nodeFlags, toolPath(jest, 'bin/jest.js'), ...own, ...args];
  const { code, stdout, stderr } = await project.run(command);
  if (
    code !== 0 ||
    /failed to exit|open handle|torn down|DeprecationWarning|threadloop:/.test(stderr)
  ) {
    throw new Error(`jest ended with ${code}\n${stderr}`);
  }
  return JSON.parse(stdout).numPassedTests;
}
