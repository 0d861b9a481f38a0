// Functions that cross threads as source text.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { quote, ThreadLoopError } from '../base/errors.js';
import { isNativeSource } from '../codec/host-objects.js';
import { self } from '../links/peer.js';
import { isCompilerHelper } from '../loading/compiler-helpers.js';
import { type Home, helpersFor } from '../loading/injected-helpers.js';
import { poseAs } from '../node/modules.js';
import { spawnData } from '../threads/own-slot.js';
import { type Selector, selectors } from './selectors.js';

type AnyFunction = (...args: unknown[]) => unknown;

/** What the thread's module would have in scope, were the function written there. */
interface Scope extends Home {
  compile(...parametersThenBody: string[]): AnyFunction;
}

export function sourceOf(fn: object): string {
  const source = Function.prototype.toString.call(fn);
  if (!isNativeSource(source)) return source;
  throw new ThreadLoopError(
    'ERR_NOT_CLONEABLE',
    `Cannot send the function ${quote(String((fn as AnyFunction).name))}: a bound or native function has no source. Wrap it in an arrow function that names only globals, and pass values in args.`,
  );
}

/** A selector with the same name and source is the same function, and has its module's scope. */
export function receiveFunction(name: string, source: string): Selector {
  const selector = selectors.find(name);
  if (selector && Function.prototype.toString.call(selector.fn) === source) return selector;
  const fn = compile(source);
  const explain = (error: unknown): never => {
    throw explainMissingName(error, name, source);
  };
  const guarded = (...args: unknown[]): unknown => {
    try {
      const result = fn(...args);
      return result instanceof Promise ? result.catch(explain) : result;
    } catch (error) {
      return explain(error);
    }
  };
  return { fn: guarded, owner: undefined };
}

let scope: Scope | undefined;

function createScope(): Scope {
  const isFile = spawnData?.module?.startsWith('file:');
  const file = isFile ? fileURLToPath(spawnData?.module as string) : join(process.cwd(), '[eval]');
  const { construct, load } = poseAs(file);
  // In a sandbox, this `Function` gives the code the sandbox's globals, and the module's would not.
  return { file, load, compile: (...parts) => construct(Function, parts) };
}

function compile(source: string): AnyFunction {
  scope ??= createScope();
  const { compile: compileInScope } = scope;
  const helpers = helpersFor(source, scope);
  const evaluate = (expression: string): unknown =>
    compileInScope(
      ...helpers.keys(),
      `'use strict'; return (${expression}\n);`,
    )(...helpers.values());
  try {
    return evaluate(source) as AnyFunction;
  } catch (cause) {
    if (cause instanceof EvalError) throw cannotCompile(cause);
    try {
      // A method is valid only inside an object.
      return Object.values(evaluate(`{${source}\n}`) as object)[0].bind(undefined);
    } catch {
      throw new ThreadLoopError(
        'ERR_CAPTURED_VARIABLE',
        `A function sent to ${self.label} does not stand on its own (${cause}). It cannot use import.meta, super or private members: pass what it needs in args.`,
        { cause },
      );
    }
  }
}

const USE_A_SELECTOR =
  "Make it a selector: export it from the thread's module or pass it to expose(), and call it by name.";

function cannotCompile(cause: EvalError): ThreadLoopError {
  return new ThreadLoopError(
    'ERR_NOT_CLONEABLE',
    `A function cannot be sent to ${self.label}: it travels as text, and --disallow-code-generation-from-strings forbids compiling that. ${USE_A_SELECTOR}`,
    { cause },
  );
}

function explainMissingName(error: unknown, functionName: string, source: string): unknown {
  const name = error instanceof ReferenceError && /^(\S+) is not defined$/.exec(error.message)?.[1];
  if (!name || !source.split(/[^\p{ID_Continue}$]+/u).includes(name)) return error;
  const subject = `The function${functionName && ` ${quote(functionName)}`} sent to ${self.label}`;
  if (isCompilerHelper(name, source)) {
    return new ThreadLoopError(
      'ERR_NOT_CLONEABLE',
      `${subject} uses ${quote(name)}, a helper that a compiler or bundler added to its module and that cannot be supplied here. ${USE_A_SELECTOR}`,
      { cause: error },
    );
  }
  return new ThreadLoopError(
    'ERR_CAPTURED_VARIABLE',
    `${subject} uses ${quote(nameAsWritten(name, source))}, which is outside it and so stayed behind. Pass the value in args, or load it with await import().`,
    { cause: error },
  );
}

/** vitest and tsc turn an imported or exported name into a property: `fs_1.open`, `exports.limit`. */
function nameAsWritten(name: string, source: string): string {
  const isHolder = /^(__vi\w*import_\d+__|\w+_1|exports)$/.test(name);
  const property = isHolder ? RegExp(`\\b${name}\\.([\\w$]+)`).exec(source)?.[1] : undefined;
  return property === undefined || property === 'default' ? name : property;
}
