// What tsc, esbuild, Babel and SWC call where they have compiled `import()`, `async` and the like
// for an older target. The common helpers have stand-ins here, and the rest are known by their names.

type Coroutine = (this: unknown, ...args: unknown[]) => Generator;

/** A required module, as `import * as` would give it. */
function asNamespace(module: { __esModule?: boolean }): object {
  if (module?.__esModule) return module;
  // A built-in module has getters that load more, so they are not read until they are used.
  const namespace = Object.create(null);
  for (const key of Object.keys(Object(module))) {
    const get = (): unknown => Reflect.get(module, key);
    if (key !== 'default') Object.defineProperty(namespace, key, { get, enumerable: true });
  }
  return Object.assign(namespace, { default: module });
}

/** Runs an async function that has been compiled to a generator, with `yield` for `await`. */
async function runAsync(coroutine: Coroutine, self: unknown, args: unknown[] | null | undefined) {
  const generator = coroutine.apply(self, args ?? []);
  let step = generator.next();
  while (!step.done) {
    step = await Promise.resolve(step.value).then(
      (value) => generator.next(value),
      (error) => generator.throw(error),
    );
  }
  return step.value;
}

function toAsyncFunction(coroutine: Coroutine) {
  return function (this: unknown, ...args: unknown[]) {
    return runAsync(coroutine, this, args);
  };
}

function withoutKeys(object: object, keys: PropertyKey[]): object {
  const rest = { ...object };
  for (const key of keys) Reflect.deleteProperty(rest, key);
  return rest;
}

const FROM_TSC = {
  __importStar: asNamespace,
  __awaiter: (self: unknown, args: unknown[] | undefined, _: unknown, coroutine: Coroutine) =>
    runAsync(coroutine, self, args),
  __rest: withoutKeys,
};

export const STAND_INS: Record<string, unknown> = {
  ...FROM_TSC,
  __toESM: asNamespace,
  __async: (self: unknown, args: unknown[] | null, coroutine: Coroutine) =>
    runAsync(coroutine, self, args),
  _interopRequireWildcard: asNamespace,
  _asyncToGenerator: toAsyncFunction,
  _interop_require_wildcard: asNamespace,
  _async_to_generator: toAsyncFunction,
  // With `importHelpers`, tsc takes its helpers from this module.
  tslib_1: new Proxy(FROM_TSC, {
    get(helpers, name) {
      if (name in helpers) return Reflect.get(helpers, name);
      throw new ReferenceError(`${String(name)} is not defined`);
    },
  }),
};

/** Babel and SWC use one underscore, as people do, so theirs are told by their first words. */
const FROM_BABEL_OR_SWC =
  /^_(async|class|create_?class|define_?property|extends|object|regenerator|sliced|to_?consumable|ts_|using|wrap)/i;

/** Whether `name`, which the function `source` could not find, was put there by a compiler. */
export function isCompilerHelper(name: string, source: string): boolean {
  if (name.startsWith('__webpack_') || isMinifiedLoader(name, source)) return true;
  const isCalled = source.includes(`${name}(`);
  return isCalled && (name.startsWith('__') || FROM_BABEL_OR_SWC.test(name));
}

/** webpack compiles `import()` to calls of `__webpack_require__` with a module's number. */
function isMinifiedLoader(name: string, source: string): boolean {
  const loads = /\.then\((?:\(\)=>)?([\w$]{1,2})(?:\.t)?(?:\(|\.bind\(\1,)\d/g;
  return Array.from(source.matchAll(loads), ([, loader]) => loader).includes(name);
}
