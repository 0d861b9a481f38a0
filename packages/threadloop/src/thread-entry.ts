// The file that a spawned thread starts from. `startThread` is no public export, so it is reached
// through threads/installation.ts.
import './index.js';

Reflect.get(globalThis, Symbol.for('threadloop')).startThread();
