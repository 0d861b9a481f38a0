// Joins the code that must be one file: the page's script, which is inlined, and the two probes,
// which a thread loads synchronously, even while it is loading or blocked.
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const cwd = dirname(fileURLToPath(import.meta.url));

for (const [input, file, format] of [
  ['src/viewer/main.ts', 'dist/viewer.js', 'iife'],
  ['src/timeline/probe.ts', 'dist/timeline-probe.cjs', 'cjs'],
  ['src/watchdog/probe.ts', 'dist/watchdog-probe.cjs', 'cjs'],
]) {
  await build({ cwd, input, platform: 'node', output: { file, format, comments: false } });
}
