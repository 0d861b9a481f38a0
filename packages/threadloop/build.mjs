// Every thread loads the runtime, and one file loads several times faster than fifty. So tsc
// checks the source and writes its declarations, and rolldown joins the code into one module.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const cwd = dirname(fileURLToPath(import.meta.url));
const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));

execFileSync(process.execPath, [join(typescript, 'bin/tsc'), '--emitDeclarationOnly'], {
  cwd,
  stdio: 'inherit',
});

for (const input of ['src/index.ts', 'src/thread-entry.ts']) {
  await build({
    cwd,
    input,
    platform: 'node',
    external: ['./index.js'],
    output: { dir: 'dist', sourcemap: true, comments: false },
  });
}
