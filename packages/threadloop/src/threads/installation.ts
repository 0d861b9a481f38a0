// How copies of the package live together on one thread.
//
// Copies of one build share an instance, which the first of them leaves under a global symbol. Other
// builds keep apart, since the build's name is in every key that they could meet under. None of
// those keys is one of version 0.1.0, which throws if it finds `Symbol.for('threadloop')` taken.

/** The version and a digest of the code, such as `threadloop@1.2.3+0a1b2c`. The build fills it in. */
declare const THREADLOOP_BUILD: string;

export const BUILD: string = THREADLOOP_BUILD;

/** What another thread can load the same runtime from. */
export interface Origin {
  /** The runtime's code, as a function expression. */
  text: string;
  entryFile?: string;
  /** That code as V8 has compiled it. */
  codeCache?(): Uint8Array;
}

/** What the runtime leaves for the entry files of every copy. */
export interface Installation {
  exports: object;
  startThread(): void;
  /** Set by whatever loaded the runtime, as soon as it has. */
  origin?: Origin;
}

export function findInstallation(): Installation | undefined {
  return Reflect.get(globalThis, Symbol.for(BUILD));
}

export function install(installation: Installation): void {
  Object.defineProperty(globalThis, Symbol.for(BUILD), { value: installation });
}
