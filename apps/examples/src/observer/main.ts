// An observer logs each step of the passes that fire a timer, on a thread of its own.
import { detachNewThreadSelector } from '@threadloop/corefoundation';

await detachNewThreadSelector('watchPasses', new URL('./worker.js', import.meta.url)).join();
