import { PackageBuild } from '../../scripts/package-build.mjs';

const build = new PackageBuild(import.meta.url);
build.compile();
// A tool that needs CommonJS cannot load comlink's ES module build, and nor can the program in it.
await build.addCommonJs({ paths: { 'comlink/dist/esm/comlink.mjs': 'comlink' } });
