import { PackageBuild } from '../../scripts/package-build.mjs';

const build = new PackageBuild(import.meta.url);
build.compile();
await build.addCommonJs();
