// What the runtime needs from Node's module loaders, and from the tools that hook into them.
import Module, { createRequire } from 'node:module';

export interface PosingModule {
  load(specifier: string, options?: unknown): Promise<Record<string, unknown>>;
  /** `new maker(...parts)`. A function that is made so resolves `import()` as its maker's caller does. */
  construct(maker: FunctionConstructor, parts: string[]): (...args: unknown[]) => unknown;
}

/** Code that resolves `import()` as if it stood in `file`. */
export function poseAs(file: string): PosingModule {
  const module = new Module(file) as Module & { _compile(code: string, file: string): void };
  module._compile(
    'exports.construct = (maker, parts) => new maker(...parts); exports.load = (name, options) => import(name, options);',
    `${file}.cjs`,
  );
  return module.exports;
}

/** Whether a tool such as ts-node has taught `require` to compile files with this extension. */
export function hasRequireHook(extension: string): boolean {
  return extension in createRequire(process.execPath).extensions;
}

/** The `.pnp.cjs` through which Yarn's Plug'n'Play resolves names for `file`, if it is active here. */
export function findPnpFile(file: string | URL): string | undefined {
  if (process.versions.pnp === undefined) return undefined;
  const api = Reflect.get(Module, 'findPnpApi')?.(file);
  return api?.resolveRequest('pnpapi', null) ?? undefined;
}
