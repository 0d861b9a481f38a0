// Code that resolves `import()` as a given file would.
import Module from 'node:module';

export interface PosingModule {
  load(specifier: string, options?: unknown): Promise<Record<string, unknown>>;
  /** `new maker(...parts)`. A function that is made so resolves `import()` as its maker's caller does. */
  construct(maker: FunctionConstructor, parts: string[]): (...args: unknown[]) => unknown;
}

export function poseAs(file: string): PosingModule {
  const module = new Module(file) as Module & { _compile(code: string, file: string): void };
  module._compile(
    'exports.construct = (maker, parts) => new maker(...parts); exports.load = (name, options) => import(name, options);',
    `${file}.cjs`,
  );
  return module.exports;
}
