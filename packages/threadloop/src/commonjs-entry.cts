// What `import` and `require` both come to. The thread may have this build of the runtime already:
// from another copy of the package, from a bundle, or from before a test runner reset its modules.
import type { Installation } from './threads/installation.js';

declare const THREADLOOP_BUILD: string;

const key = Symbol.for(THREADLOOP_BUILD);
if (!(key in globalThis)) require('./runtime.cjs');
const installation: Installation = Reflect.get(globalThis, key);

module.exports = installation.exports;
