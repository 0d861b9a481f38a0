// The file that a spawned thread starts from. A preload may have loaded the runtime before it.
import type { Installation } from './threads/installation.js';

declare const THREADLOOP_BUILD: string;

const key = Symbol.for(THREADLOOP_BUILD);
if (!(key in globalThis)) require('./runtime.cjs');
const installation: Installation = Reflect.get(globalThis, key);

installation.startThread();
