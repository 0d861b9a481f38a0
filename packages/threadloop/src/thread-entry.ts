// The file that a spawned thread starts from.
import './index.js';

Reflect.get(globalThis, Symbol.for('threadloop')).startThread();
