import { PackageBuild } from '../../scripts/package-build.mjs';

const build = new PackageBuild(import.meta.url);
build.compile();
await build.addCommonJs();

// Joins the code that must be one file: the page's script, which is inlined, and the two probes,
// which a thread loads synchronously, even while it is loading or blocked.
for (const [input, file, format] of [
  ['src/viewer/main.ts', 'dist/viewer.js', 'iife'],
  ['src/timeline/probe.ts', 'dist/timeline-probe.cjs', 'cjs'],
  ['src/watchdog/probe.ts', 'dist/watchdog-probe.cjs', 'cjs'],
]) {
  await build.bundle({ input, output: { file, format, comments: false } });
}
