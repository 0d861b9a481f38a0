// Lints, then runs every test. The build before it has checked the types. Arguments go to vitest.
import { tool } from './workspace.mjs';

const lint = tool('biome', ['check', '--error-on-warnings', '.']);
const tests = tool('vitest', ['run', ...process.argv.slice(2)]);
process.exitCode = lint.status === 0 && tests.status === 0 ? 0 : 1;
