// What the builds of all the published packages share.
//
// Each entry point is there as an ES module (.js) and as CommonJS (.cjs). Node takes the ES module
// for `require` too, by the `module-sync` condition. The CommonJS is for tools such as jest.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));

/** True for the name of a package or built-in module, which a package's own files leave outside. */
export const isBareSpecifier = (id) => !id.startsWith('.') && !isAbsolute(id);

/**
 * For the end of a CommonJS entry point. On Node 20, @vercel/nft follows `require` to that file
 * while Node takes the ES module, so the one must lead to the other.
 */
export function pointToModule({ isEntry, name }) {
  const path = `\`\${__dirname}/${posix.basename(name)}.js\``;
  return isEntry
    ? `// For file tracers. It is never called.\nvoid function () { return ${path}; };\n`
    : '';
}

export class PackageBuild {
  /** `script` is the URL of a file in the package's folder. It empties the package's dist/. */
  constructor(script) {
    this.folder = dirname(fileURLToPath(script));
    this.manifest = JSON.parse(readFileSync(join(this.folder, 'package.json'), 'utf8'));
    /** The entry points that package.json exports, as paths in src/ or dist/ with no extension. */
    this.entries = Object.values(this.manifest.exports)
      .filter((target) => target.import !== undefined)
      .map((target) => posix.relative('dist', target.import.default).slice(0, -'.js'.length))
      .filter((entry) => existsSync(join(this.folder, 'src', `${entry}.ts`)));
    rmSync(join(this.folder, 'dist'), { recursive: true, force: true });
  }

  write(file, text) {
    const path = join(this.folder, 'dist', file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }

  bundle(options) {
    return build({ cwd: this.folder, platform: 'node', ...options });
  }

  /**
   * Runs tsc. The declarations are written once, as CommonJS, which both kinds of module can
   * import. So a `Thread` from a CommonJS library has the same type as one from an ES module.
   */
  compile(...flags) {
    const args = [join(typescript, 'bin/tsc'), '--declarationDir', 'dist/types', ...flags];
    const { status } = spawnSync(process.execPath, args, { cwd: this.folder, stdio: 'inherit' });
    if (status !== 0) process.exit(1);
    this.write('types/package.json', '{ "type": "commonjs" }\n');
    for (const entry of this.entries) {
      const path = posix.relative(posix.dirname(entry), `types/${entry}.js`);
      const text = `export * from '${path.startsWith('.') ? path : `./${path}`}';\n`;
      for (const extension of ['d.ts', 'd.cts']) this.write(`${entry}.${extension}`, text);
    }
  }

  /** Puts a .cjs file beside each .js file, so that paths from one file to another hold for both. */
  addCommonJs(output = {}) {
    return this.bundle({
      input: Object.fromEntries(this.entries.map((entry) => [entry, `src/${entry}.ts`])),
      external: isBareSpecifier,
      output: {
        dir: 'dist',
        format: 'cjs',
        strict: true,
        preserveModules: true,
        preserveModulesRoot: 'src',
        entryFileNames: '[name].cjs',
        comments: false,
        postFooter: pointToModule,
        ...output,
      },
    });
  }
}
