// The file that a spawned thread starts from. A preload may have loaded the runtime before it.
import { loadRuntime } from './load-runtime.js';

loadRuntime().startThread();
